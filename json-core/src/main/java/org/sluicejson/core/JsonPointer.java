package org.sluicejson.core;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.internal.Messages;

/**
 * The path to a value in a document, as RFC 6901 defines it. Immutable.
 *
 * <pre>{@code
 * JsonPointer name = JsonPointer.parse("/users/0/name");
 * JsonPointer same = JsonPointer.root().append("users").append(0).append("name");
 * }</pre>
 */
public final class JsonPointer implements Serializable {
  private static final long serialVersionUID = 1;
  private static final JsonPointer ROOT = new JsonPointer(List.of());

  /** What RFC 3986 allows in a fragment, besides letters and digits. */
  private static final String FRAGMENT_PUNCTUATION = "-._~!$&'()*+,;=:@/?";

  /** The keys and indexes, unescaped. */
  @SuppressWarnings("serial") // List.copyOf gives a serializable list
  private final List<String> tokens;

  private JsonPointer(List<String> tokens) {
    this.tokens = List.copyOf(tokens);
  }

  /** {@return the pointer to the whole document, whose text is empty} */
  public static JsonPointer root() {
    return ROOT;
  }

  /**
   * {@return the pointer with the given steps}
   *
   * @param tokens keys and indexes, unescaped
   */
  public static JsonPointer of(List<String> tokens) {
    return new JsonPointer(tokens);
  }

  /**
   * {@return the pointer that the text spells}
   *
   * @param text a pointer such as {@code /a~1b/0}, or its URI fragment, such as {@code #/a%20b}
   * @throws JsonDataException with {@link JsonError#INVALID_POINTER} if it is neither
   */
  public static JsonPointer parse(String text) {
    String path = text.startsWith("#") ? decodeFragment(text) : text;
    if (path.isEmpty()) {
      return ROOT;
    }
    if (path.charAt(0) != '/') {
      throw invalid(text, "it must be empty or start with '/'");
    }
    List<String> tokens = new ArrayList<>();
    for (String token : path.substring(1).split("/", -1)) {
      for (int at = token.indexOf('~'); at >= 0; at = token.indexOf('~', at + 1)) {
        if (!token.startsWith("~0", at) && !token.startsWith("~1", at)) {
          throw invalid(text, "'~' must be followed by 0 (for '~') or 1 (for '/')");
        }
      }
      tokens.add(token.replace("~1", "/").replace("~0", "~"));
    }
    return new JsonPointer(tokens);
  }

  private static String decodeFragment(String text) {
    try {
      ByteBuffer encoded = utf8(text.substring(1));
      ByteBuffer decoded = ByteBuffer.allocate(encoded.remaining());
      while (encoded.hasRemaining()) {
        byte b = encoded.get();
        decoded.put(b == '%' ? (byte) (hexDigit(encoded, text) << 4 | hexDigit(encoded, text)) : b);
      }
      return StandardCharsets.UTF_8.newDecoder().decode(decoded.flip()).toString();
    } catch (CharacterCodingException e) {
      throw invalid(text, "it does not spell UTF-8");
    }
  }

  private static int hexDigit(ByteBuffer encoded, String text) {
    int digit = encoded.hasRemaining() ? encoded.get() : -1;
    if (!HexFormat.isHexDigit(digit)) {
      throw invalid(text, "'%' must be followed by two hexadecimal digits");
    }
    return HexFormat.fromHexDigit(digit);
  }

  private static ByteBuffer utf8(String text) throws CharacterCodingException {
    return StandardCharsets.UTF_8.newEncoder().encode(CharBuffer.wrap(text));
  }

  private static JsonDataException invalid(String text, String why) {
    return new JsonDataException(
        JsonError.INVALID_POINTER, Messages.quote(text) + " is not a JSON Pointer: " + why);
  }

  /** {@return the keys and indexes from the root down, unescaped} */
  public List<String> tokens() {
    return tokens;
  }

  /** {@return whether this points to the whole document} */
  public boolean isRoot() {
    return tokens.isEmpty();
  }

  /**
   * {@return the pointer to the container of this one's value}
   *
   * @throws IllegalStateException if this is the root
   */
  public JsonPointer parent() {
    if (isRoot()) {
      throw new IllegalStateException("The root has no parent");
    }
    return new JsonPointer(tokens.subList(0, tokens.size() - 1));
  }

  /**
   * {@return the pointer to a member of this one's value}
   *
   * @param key the member's key, unescaped
   */
  public JsonPointer append(String key) {
    List<String> longer = new ArrayList<>(tokens);
    longer.add(key);
    return new JsonPointer(longer);
  }

  /**
   * {@return the pointer to an element of this one's value}
   *
   * @param index the element's index, from 0
   */
  public JsonPointer append(int index) {
    if (index < 0) {
      throw new IllegalArgumentException("An index cannot be negative: " + index);
    }
    return append(Integer.toString(index));
  }

  /**
   * {@return the pointer as a URI fragment, such as <code>#/a%20b</code>}
   *
   * @throws JsonDataException if a key holds a lone surrogate, which a URI cannot express
   */
  public String toUriFragment() {
    ByteBuffer bytes;
    try {
      bytes = utf8(toString());
    } catch (CharacterCodingException e) {
      throw new JsonDataException(
          JsonError.INVALID_UTF16, "A URI cannot express a lone surrogate", this, e);
    }
    StringBuilder fragment = new StringBuilder("#");
    while (bytes.hasRemaining()) {
      byte b = bytes.get();
      if (b > 0 && (Character.isLetterOrDigit(b) || FRAGMENT_PUNCTUATION.indexOf(b) >= 0)) {
        fragment.append((char) b);
      } else {
        HexFormat.of().withUpperCase().toHexDigits(fragment.append('%'), b);
      }
    }
    return fragment.toString();
  }

  /** {@return the pointer's text, such as <code>/a~1b/0</code>} */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (String token : tokens) {
      text.append('/').append(token.replace("~", "~0").replace("/", "~1"));
    }
    return text.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JsonPointer pointer && tokens.equals(pointer.tokens);
  }

  @Override
  public int hashCode() {
    return tokens.hashCode();
  }
}
