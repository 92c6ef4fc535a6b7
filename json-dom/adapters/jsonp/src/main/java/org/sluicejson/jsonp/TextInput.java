package org.sluicejson.jsonp;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.JsonException;
import jakarta.json.stream.JsonLocation;
import jakarta.json.stream.JsonParsingException;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.JsonSource;

/**
 * The stream that a parser or a reader was given. A short one that lies in memory is taken whole,
 * because buffers for it would cost more than parsing it does.
 *
 * @param offsets turns an offset in UTF-8 into one in the stream's own bytes or chars
 */
record TextInput(JsonSource source, Closeable stream, LongUnaryOperator offsets) {
  private static final int LONGEST_SHORT = 8 << 10;

  /** Enough to learn the encoding from; longer reads bypass the buffer. */
  private static final int HEAD_SIZE = 512;

  static TextInput of(InputStream stream) {
    byte[] bytes = bytesIfShort(stream);
    return ofBytes(bytes != null ? JsonSource.of(bytes) : JsonSource.of(stream), stream);
  }

  /** Waits for the first bytes, since the API wants an unknown encoding to be refused at once. */
  static TextInput ofKnownEncoding(InputStream stream) {
    byte[] bytes = bytesIfShort(stream);
    if (bytes != null && bytes.length > 1) {
      return ofBytes(JsonSource.of(bytes), stream);
    }
    InputStream whole =
        bytes != null
            ? new ByteArrayInputStream(bytes)
            : new BufferedInputStream(stream, HEAD_SIZE);
    try {
      whole.mark(2);
      if (whole.read() == 0 && whole.read() < 0) {
        throw new JsonException("The encoding cannot be told from a single zero byte");
      }
      whole.reset();
    } catch (IOException e) {
      throw Errors.of(e);
    }
    return ofBytes(JsonSource.of(whole), stream);
  }

  static TextInput of(InputStream stream, Charset charset) {
    // A decoder of its own reports bad bytes, where the usual one replaces them.
    return charset.equals(UTF_8)
        ? of(stream)
        : of(new InputStreamReader(stream, charset.newDecoder()));
  }

  static TextInput of(Reader reader) {
    String text = textIfShort(reader);
    if (text != null) {
      return new TextInput(
          JsonSource.of(text), reader, offset -> CharCounter.charsIn(text, offset));
    }
    CharCounter counter = new CharCounter(reader);
    return new TextInput(JsonSource.of(counter), reader, counter::charOffset);
  }

  private static TextInput ofBytes(JsonSource source, InputStream stream) {
    return new TextInput(source, stream, LongUnaryOperator.identity());
  }

  private static byte @Nullable [] bytesIfShort(InputStream stream) {
    return stream.getClass() == ByteArrayInputStream.class
            && stream instanceof ByteArrayInputStream memory
            && memory.available() <= LONGEST_SHORT
        ? memory.readAllBytes()
        : null;
  }

  private static @Nullable String textIfShort(Reader reader) {
    if (reader.getClass() != StringReader.class) {
      return null;
    }
    try {
      // Only by skipping, which also goes backwards, does a StringReader tell what it has left.
      reader.mark(0);
      long length = reader.skip(LONGEST_SHORT + 1);
      reader.reset();
      if (length > LONGEST_SHORT) {
        return null;
      }
      char[] chars = new char[(int) length];
      return new String(chars, 0, Math.max(reader.read(chars), 0));
    } catch (IOException e) {
      throw Errors.of(e);
    }
  }

  JsonLocation locate(org.sluicejson.core.JsonLocation place) {
    return new Location(place.line(), place.column(), offsets.applyAsLong(place.offset()));
  }

  /** Returns the API's form of a failure to read this input. */
  RuntimeException translate(RuntimeException failure) {
    return failure instanceof JsonParseException bad
        ? new JsonParsingException(bad.getMessage(), bad, locate(bad.location()))
        : Errors.of(failure);
  }

  void close() {
    Errors.close(stream);
  }
}
