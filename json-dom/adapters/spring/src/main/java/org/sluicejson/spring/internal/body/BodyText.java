package org.sluicejson.spring.internal.body;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.util.MimeType;

/** What a media type asks of JSON text: its charset, and whether a value must keep to one line. */
public final class BodyText {
  public static final MediaType ANY_JSON = new MediaType("application", "*+json");
  public static final List<MediaType> JSON_LINES =
      List.of(MediaType.APPLICATION_NDJSON, new MediaType("application", "jsonl"));

  private BodyText() {}

  /** Returns the media types of JSON, and after them those of JSON Lines. */
  public static MimeType[] jsonAndLines() {
    return Stream.concat(Stream.of(MediaType.APPLICATION_JSON, ANY_JSON), JSON_LINES.stream())
        .toArray(MimeType[]::new);
  }

  public static Charset charsetOf(@Nullable MimeType media) {
    Charset named = media == null ? null : media.getCharset();
    return named == null ? UTF_8 : named;
  }

  /** For reading. Clients that say ASCII often send UTF-8, of which it is a part. */
  public static boolean isUtf8(Charset charset) {
    return charset.equals(UTF_8) || charset.equals(US_ASCII);
  }

  public static boolean isJsonLines(@Nullable MimeType media) {
    for (MediaType lines : JSON_LINES) {
      if (lines.equalsTypeAndSubtype(media)) {
        return true;
      }
    }
    return false;
  }

  static boolean isLineBased(@Nullable MimeType media) {
    return isJsonLines(media) || MediaType.TEXT_EVENT_STREAM.equalsTypeAndSubtype(media);
  }

  /** Drops line breaks and the indentation after them, in place. No string holds a bare one. */
  static byte[] onOneLine(byte[] json) {
    int length = 0;
    boolean indentation = false;
    for (byte b : json) {
      indentation = b == '\n' || b == '\r' || (indentation && (b == ' ' || b == '\t'));
      if (!indentation) {
        json[length++] = b;
      }
    }
    return length == json.length ? json : Arrays.copyOf(json, length);
  }

  /** Converts JSON text to a charset. What that lacks can only be in a string, and is escaped. */
  public static byte[] encoded(byte[] utf8, Charset charset) {
    if (charset.equals(UTF_8)) {
      return utf8;
    }
    String json = new String(utf8, UTF_8);
    if (charset.name().startsWith("UTF-")) {
      return json.getBytes(charset);
    }
    CharsetEncoder encoder = charset.newEncoder();
    StringBuilder text = new StringBuilder(json.length());
    for (int i = 0; i < json.length(); i++) {
      char c = json.charAt(i);
      if (encoder.canEncode(c)) {
        text.append(c);
      } else {
        text.append("\\u").append(HexFormat.of().toHexDigits(c));
      }
    }
    return text.toString().getBytes(charset);
  }
}
