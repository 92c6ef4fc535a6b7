package org.sluicejson.core;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.internal.RawText;
import org.sluicejson.core.internal.number.Decimal;
import org.sluicejson.core.internal.number.Digits;
import org.sluicejson.core.internal.number.DoubleParser;
import org.sluicejson.core.internal.read.KeyMatches;
import org.sluicejson.core.internal.read.ReadPath;
import org.sluicejson.core.internal.read.TokenNames;
import org.sluicejson.core.internal.read.TokenQueue;
import org.sluicejson.core.internal.scan.Token;

/**
 * Reads JSON a token at a time, in bounded memory.
 *
 * <pre>{@code
 * try (JsonReader reader = JsonReader.of(file)) {
 *   reader.beginArray();
 *   while (reader.hasNext()) {
 *     sum += reader.nextLong();
 *   }
 *   reader.endArray();
 *   reader.endDocument();
 * }
 * }</pre>
 *
 * <p>Asking for what is not next throws a {@link JsonDataException} with the path, and consumes
 * nothing. Bad text throws a {@link JsonParseException}, and a failing stream an {@link
 * UncheckedIOException}, once the tokens before the fault have been read; both stick. The reader
 * waits only for input that the requested token needs. A key or a number must be shorter than 16
 * MiB, whatever the options allow. One thread at a time may use it.
 */
public final class JsonReader implements AutoCloseable {
  private final ParseOptions options;
  private final TokenQueue queue;
  private final ReadPath path;

  /** A value that a reader can return to. Marks of the same value are equal. */
  public static final class Mark {
    private final TokenQueue.Place place;

    private Mark(TokenQueue.Place place) {
      this.place = place;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Mark mark && place.equals(mark.place);
    }

    @Override
    public int hashCode() {
      return place.hashCode();
    }
  }

  private JsonReader(JsonSource source, ParseOptions options) {
    this.options = options;
    queue = new TokenQueue(source, options);
    path = queue.path;
  }

  /**
   * {@return a reader of strict JSON}
   *
   * @param text JSON text
   */
  public static JsonReader of(String text) {
    return of(JsonSource.of(text), ParseOptions.defaults());
  }

  /**
   * {@return a reader of strict JSON}
   *
   * @param bytes encoded JSON text
   */
  public static JsonReader of(byte[] bytes) {
    return of(JsonSource.of(bytes), ParseOptions.defaults());
  }

  /**
   * {@return a reader of strict JSON}
   *
   * @param stream gives encoded JSON text; the reader does not close it
   */
  public static JsonReader of(InputStream stream) {
    return of(JsonSource.of(stream), ParseOptions.defaults());
  }

  /**
   * {@return a reader of strict JSON}
   *
   * @param file holds encoded JSON text; close the reader when done
   */
  public static JsonReader of(Path file) {
    return of(JsonSource.of(file), ParseOptions.defaults());
  }

  /**
   * {@return a reader of any source}
   *
   * @param source the text
   * @param options what to accept
   */
  public static JsonReader of(JsonSource source, ParseOptions options) {
    return new JsonReader(source, options);
  }

  /** {@return what the reader accepts} */
  public ParseOptions options() {
    return options;
  }

  /** {@return what is next, without consuming it} */
  public JsonToken peek() {
    return TokenNames.token(nextTag());
  }

  /** {@return whether the current array, object or document has more to read} */
  public boolean hasNext() {
    int tag = nextTag();
    return !Token.closes(tag) && tag != Token.END_DOCUMENT;
  }

  /** Enters an object. */
  public void beginObject() {
    take(Token.BEGIN_OBJECT);
    path.enter(true);
  }

  /** Leaves an object whose members have all been read. */
  public void endObject() {
    take(Token.END_OBJECT);
    path.leave();
  }

  /** Enters an array. */
  public void beginArray() {
    take(Token.BEGIN_ARRAY);
    path.enter(false);
  }

  /** Leaves an array whose elements have all been read. */
  public void endArray() {
    take(Token.END_ARRAY);
    path.leave();
  }

  /**
   * Checks that the root value has been read and, outside a sequence, that only white space and
   * comments follow it.
   */
  public void endDocument() {
    expect(Token.END_DOCUMENT);
  }

  /**
   * Reads the input as a sequence, such as JSON Lines: call it before each document, and then read
   * or skip that document.
   *
   * @return whether a document follows
   * @throws IllegalStateException if the reader is inside a container
   */
  public boolean hasNextDocument() {
    return queue.hasNextDocument();
  }

  /** {@return the next key} */
  public String nextKey() {
    takeKey();
    return queue.droppedKey();
  }

  /**
   * Reads the next key without making a string of it.
   *
   * @param keys the keys of interest
   * @return its index among them, or -1 for another key, which {@link #lastKey()} can name
   */
  public int nextKey(JsonKeys keys) {
    long key = takeKey();
    int index =
        Token.isForetold(key)
            ? queue.matches.get(queue.droppedShape(), keys.id)
            : KeyMatches.UNKNOWN;
    return index != KeyMatches.UNKNOWN ? index : lookUp(key, keys);
  }

  private int lookUp(long key, JsonKeys keys) {
    int index =
        keys.indexOf(
            queue.bytes, Token.textFrom(key), Token.textTo(key), Token.traits(Token.tag(key)));
    if (Token.isForetold(key)) {
      queue.matches.put(queue.droppedShape(), keys.id, index);
    }
    return index;
  }

  private long takeKey() {
    long key = peekText(Token.KEY);
    queue.drop();
    path.key(key);
    return key;
  }

  private long peekText(int which) {
    long token = queue.peek();
    if (!Token.isText(Token.tag(token), which)) {
      throw mismatch(TokenNames.describe(which), Token.tag(token));
    }
    return token;
  }

  /**
   * {@return the key that was read last in the current object}
   *
   * @throws IllegalStateException if there is none
   */
  public String lastKey() {
    String key = path.lastKey(queue.bytes);
    if (key == null) {
      throw new IllegalStateException("No key has been read in the current container");
    }
    return key;
  }

  /** {@return the next string} */
  public String nextString() {
    long token = queue.peek();
    if (!Token.isText(Token.tag(token), Token.STRING)) {
      return joinString();
    }
    takeValue();
    return Token.decode(token, queue.bytes);
  }

  private String joinString() {
    StringBuilder whole = new StringBuilder();
    nextString(whole);
    return whole.toString();
  }

  /**
   * Reads the next string in pieces, so that one of any size needs little memory. A failure of
   * {@code out} sticks, since part of the string is then lost.
   *
   * @param out takes the pieces, none of which splits a character
   */
  public void nextString(Appendable out) {
    while (Token.isText(nextTag(), Token.STRING_PART)) {
      takePiece(queue.peek(), out);
    }
    takePiece(peekText(Token.STRING), out);
    path.advance();
  }

  private void takePiece(long piece, Appendable out) {
    queue.drop();
    int traits = Token.traits(Token.tag(piece));
    try {
      RawText.decode(queue.bytes, Token.textFrom(piece), Token.textTo(piece), traits, out);
    } catch (IOException e) {
      throw queue.fail(new UncheckedIOException(e));
    } catch (RuntimeException e) {
      throw queue.fail(e);
    }
  }

  /** {@return the next boolean} */
  public boolean nextBoolean() {
    int tag = nextTag();
    if (tag != Token.TRUE && tag != Token.FALSE) {
      throw mismatch(TokenNames.describe(Token.TRUE), tag);
    }
    takeValue();
    return tag == Token.TRUE;
  }

  /** Reads the next value, which is {@code null}. */
  public void nextNull() {
    expect(Token.NULL);
    takeValue();
  }

  /** {@return the next number, which must be exactly an int, as 2 and 2.0 are} */
  public int nextInt() {
    return (int) nextInteger(Integer.MIN_VALUE, Integer.MAX_VALUE, "int");
  }

  /** {@return the next number, which must be exactly a long, as 2 and 2.0 are} */
  public long nextLong() {
    return nextInteger(Long.MIN_VALUE, Long.MAX_VALUE, "long");
  }

  private long nextInteger(long min, long max, String type) {
    long value = nextTag() == Token.INTEGER ? queue.value() : plainInteger();
    if (value == Digits.NOT_SHORT || value < min || value > max) {
      return nextExact(exact -> exact.toLong(min, max, type));
    }
    takeValue();
    return value;
  }

  private long plainInteger() {
    long number = peekNumber();
    return Digits.integerOrNot(queue.bytes, Token.offset(number), Token.end(number));
  }

  /** {@return the next number, which must be an integer from 0 to 2^64 - 1, as unsigned bits} */
  public long nextUnsignedLong() {
    return nextExact(Decimal::toUnsignedLong);
  }

  /** {@return the next number, which must be an integer} */
  public BigInteger nextBigInteger() {
    return nextExact(Decimal::toBigInteger);
  }

  /** {@return the next number, exactly and with its scale} */
  public BigDecimal nextBigDecimal() {
    return nextExact(Decimal::toBigDecimal);
  }

  private <T> T nextExact(Function<Decimal, T> conversion) {
    long number = peekNumber();
    try {
      T value = conversion.apply(Decimal.of(queue.bytes, Token.offset(number), Token.end(number)));
      takeValue();
      return value;
    } catch (JsonDataException e) {
      throw new JsonDataException(e.error(), e.reason(), path());
    }
  }

  /** {@return the double nearest to the next number, which must not overflow} */
  public double nextDouble() {
    int tag = nextTag();
    if (tag != Token.DECIMAL && tag != Token.INTEGER) {
      return nextLongDouble();
    }
    long value = queue.value();
    takeValue();
    return tag == Token.DECIMAL ? Double.longBitsToDouble(value) : (double) value;
  }

  private double nextLongDouble() {
    long number = peekNumber();
    return takeRounded(
        DoubleParser.parse(queue.bytes, Token.offset(number), Token.end(number)), "double");
  }

  /** {@return the float nearest to the next number, which must not overflow} */
  public float nextFloat() {
    long number = peekNumber();
    float value = DoubleParser.parseFloat(queue.bytes, Token.offset(number), Token.end(number));
    return (float) takeRounded(value, "float");
  }

  private double takeRounded(double value, String type) {
    // The literal Infinity ends in a letter, and has not overflowed.
    if (Double.isInfinite(value) && queue.bytes[Token.end(queue.peek()) - 1] <= '9') {
      throw new JsonDataException(
          JsonError.OUT_OF_RANGE, "The number is outside the range of " + type, path());
    }
    takeValue();
    return value;
  }

  /** {@return the next number, as it was written} */
  public String nextNumberText() {
    long number = peekNumber();
    takeValue();
    return RawText.ascii(queue.bytes, Token.offset(number), Token.end(number));
  }

  private long peekNumber() {
    long token = queue.peek();
    if (!Token.isNumber(Token.tag(token))) {
      throw mismatch(TokenNames.describe(Token.NUMBER), Token.tag(token));
    }
    return token;
  }

  /** Skips the next value, however large, but still checks it. */
  public void skipValue() {
    expectValue();
    queue.dropValue();
    path.advance();
  }

  /**
   * Marks the next value, so that it can be read more than once: to find a member that tells its
   * type, for example. The value is held in memory until the reader leaves it. A mark or a {@link
   * #skipValue()} inside a marked value takes constant time.
   *
   * @return the mark, for {@link #rewind}
   */
  public Mark mark() {
    expectValue();
    return new Mark(queue.mark());
  }

  /**
   * Returns to the start of a marked value, from inside it or straight after it.
   *
   * @param mark what {@link #mark()} gave
   * @throws IllegalStateException if the reader has gone on, even by a {@link #peek()}
   */
  public void rewind(Mark mark) {
    queue.rewind(mark.place);
  }

  /** {@return the path of the next value; in an object, that of the key read last} */
  public JsonPointer path() {
    return path.pointer(queue.bytes, false);
  }

  /** {@return the path of the value read last, for an error that shows only once it is read} */
  public JsonPointer lastPath() {
    return path.pointer(queue.bytes, true);
  }

  /**
   * Closes the file that the reader opened, if any. A stream that it was given stays open. Only
   * {@link #endDocument()} checks the rest of the input.
   */
  @Override
  public void close() {
    queue.close();
  }

  private void take(int type) {
    expect(type);
    queue.drop();
  }

  private void takeValue() {
    queue.drop();
    path.advance();
  }

  private int nextTag() {
    return Token.tag(queue.peek());
  }

  private void expect(int wanted) {
    int tag = nextTag();
    if (tag != wanted) {
      throw mismatch(TokenNames.describe(wanted), tag);
    }
  }

  void expectValue() {
    int tag = nextTag();
    if (!hasNext() || Token.isText(tag, Token.KEY)) {
      throw mismatch("a value", tag);
    }
  }

  private JsonDataException mismatch(String expected, int tag) {
    String found = TokenNames.describe(tag);
    return new JsonDataException(
        JsonError.WRONG_KIND, "Expected " + expected + " but found " + found, path());
  }
}
