package org.sluicejson.core.internal.read;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonLocation;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.JsonToken;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.internal.Bytes;
import org.sluicejson.core.internal.RawText;
import org.sluicejson.core.internal.Swar;
import org.sluicejson.core.internal.number.Decimal;
import org.sluicejson.core.internal.number.Digits;
import org.sluicejson.core.internal.number.DoubleParser;

/**
 * Reads the value that its caller expects straight from a window on the input. It is what a {@link
 * org.sluicejson.core.JsonReader} and binding both run on. A read of the wrong kind takes nothing.
 */
public final class Cursor extends TextCursor {

  /** The state of the binding call that has lent this cursor to a codec, if one has. */
  public @Nullable Object lender;

  private @Nullable Marks marks;

  /** The depth at which a skip that timed out began, or -1. */
  private int skipDepth = -1;

  private long skipStoppedAt;

  private Cursor(JsonSource source, ParseOptions options) {
    super(source, options, CursorBuffers.borrow());
  }

  /** Opens a source. */
  public static Cursor open(JsonSource source, ParseOptions options) {
    Cursor cursor = new Cursor(source, options);
    cursor.loadFirst();
    return cursor;
  }

  /** Returns a cursor for one short document after another, each given by {@link #restart}. */
  static Cursor reusable(ParseOptions options) {
    Cursor cursor = open(JsonSource.of(Bytes.NONE), options);
    cursor.keepsBuffers = true;
    return cursor;
  }

  /** Starts on a short document. The one before must have been read to its end. */
  void restart(byte[] bytes, int from, int length) {
    if (marks != null) {
      marks = null;
      keepFrom = KEEP_NOTHING;
    }
    returnToStart();
    reload(bytes, from, length);
    if (window[0] == '{') {
      state = VALUE;
    }
  }

  @Override
  public boolean takeNull() {
    int c = valueByte();
    if (c == '{' || c == '[' || c == '"') {
      return false;
    } else if (c == 'n' && TokenEnds.endOfLiteral(window, pos) != TokenEnds.UNUSUAL) {
      passValue(pos + 4);
      return true;
    } else if ((c != 'n' && TokenEnds.beginsValue(c)) || peek() != JsonToken.NULL) {
      return false;
    }
    passValue(scalarEnd);
    return true;
  }

  /** Reads a null. */
  public void nextNull() {
    if (state != SCALAR || window[pos] != 'n') {
      expect(JsonToken.NULL);
    }
    passValue(scalarEnd);
  }

  /** Reads a boolean. */
  public boolean nextBoolean() {
    int c = state == SCALAR ? window[pos] : valueByte();
    int end = c == 't' || c == 'f' ? TokenEnds.endOfLiteral(window, pos) : TokenEnds.UNUSUAL;
    if (end == TokenEnds.UNUSUAL) {
      expect(JsonToken.BOOLEAN);
      c = window[pos];
      end = scalarEnd;
    }
    passValue(end);
    return c == 't';
  }

  /** Reads a number that is exactly an int. */
  public int nextInt() {
    return (int) nextInteger(Integer.MIN_VALUE, Integer.MAX_VALUE, "int");
  }

  /** Reads a number that is exactly a long. */
  public long nextLong() {
    return nextInteger(Long.MIN_VALUE, Long.MAX_VALUE, "long");
  }

  /** Reads a whole number in a range, which an error names by the given type. */
  public long nextInteger(long min, long max, String type) {
    int c = valueByte();
    byte[] bytes = window;
    int first = c == '-' ? pos + 1 : pos;
    long word = Swar.word(bytes, first);
    int run = Swar.firstMarked(Swar.notDigits(word));
    long value = Digits.appendFirst(0, word, run);
    int end = first + run;
    while (run == Long.BYTES) {
      word = Swar.word(bytes, end);
      run = Swar.firstMarked(Swar.notDigits(word));
      value = Digits.appendFirst(value, word, run);
      end += run;
    }
    int digits = end - first;
    value = c == '-' ? -value : value;
    if ((c == 0 && state != SCALAR)
        || digits == 0
        || digits > MOST_SAFE_DIGITS
        || digits >= numberLimit
        || (bytes[first] == '0' && digits > 1)
        || !TokenEnds.endsScalar(bytes[end])
        || value < min
        || value > max) {
      return nextOtherInteger(min, max, type);
    }
    passValue(end);
    return value;
  }

  private long nextOtherInteger(long min, long max, String type) {
    expect(JsonToken.NUMBER);
    long value = Digits.integerOrNot(numberBytes(), numberFrom(), numberTo());
    if (value == Digits.NOT_SHORT || value < min || value > max) {
      try {
        value = decimal().toLong(min, max, type);
      } catch (JsonDataException e) {
        throw placed(e);
      }
    }
    passValue(scalarEnd);
    return value;
  }

  /** Reads a whole number from 0 to 2^64 - 1, as the bits of a long. */
  public long nextUnsignedLong() {
    return nextExact(Decimal::toUnsignedLong);
  }

  /** Reads a whole number. */
  public BigInteger nextBigInteger() {
    return nextExact(Decimal::toBigInteger);
  }

  /** Reads a number with its scale. */
  public BigDecimal nextBigDecimal() {
    if (!isShortNumber()) {
      return nextExact(Decimal::toBigDecimal);
    }
    BigDecimal value = BigDecimal.valueOf(window[pos] == '-' ? -digits : digits, scale);
    passValue(scalarEnd);
    return value;
  }

  private <T> T nextExact(Function<Decimal, T> conversion) {
    expect(JsonToken.NUMBER);
    try {
      T value = conversion.apply(decimal());
      passValue(scalarEnd);
      return value;
    } catch (JsonDataException e) {
      throw placed(e);
    }
  }

  private JsonDataException placed(JsonDataException failure) {
    return new JsonDataException(failure.error(), failure.reason(), path());
  }

  /** Reads a number as the nearest double. */
  public double nextDouble() {
    if (!isShortNumber()) {
      return nextOtherDouble();
    }
    double value = DoubleParser.toDouble(digits, -scale);
    value = window[pos] == '-' ? -value : value;
    passValue(scalarEnd);
    return value;
  }

  /** Checks that a number is next, and returns whether its digits and scale have been gathered. */
  private boolean isShortNumber() {
    int c = window[pos];
    if (state == VALUE && c >= '0' && c <= '9') {
      checked(endOfNumber(), JsonToken.NUMBER);
    } else if (state != SCALAR || c > '9') {
      expect(JsonToken.NUMBER);
    }
    return state == SCALAR && scale != NOT_SHORT;
  }

  /**
   * Reads a number as its digits without the point, which {@link #scale()} places. Returns {@link
   * Digits#NOT_SHORT}, and leaves the number, if they would not spell it.
   */
  public long nextDigits() {
    if (!isShortNumber() || (digits == 0 && window[pos] == '-')) {
      return Digits.NOT_SHORT;
    }
    long value = window[pos] == '-' ? -digits : digits;
    passValue(scalarEnd);
    return value;
  }

  /** Returns how many of the last {@link #nextDigits} follow the point. */
  public int scale() {
    return scale;
  }

  /** Reads a number as it is spelled, in ASCII. */
  public byte[] nextNumberBytes() {
    expect(JsonToken.NUMBER);
    byte[] text = Arrays.copyOfRange(numberBytes(), numberFrom(), numberTo());
    passValue(scalarEnd);
    return text;
  }

  private double nextOtherDouble() {
    return passRounded(DoubleParser.parse(numberBytes(), numberFrom(), numberTo()), "double");
  }

  /** Reads a number as the nearest float. */
  public float nextFloat() {
    expect(JsonToken.NUMBER);
    float value = DoubleParser.parseFloat(numberBytes(), numberFrom(), numberTo());
    return (float) passRounded(value, "float");
  }

  private double passRounded(double value, String type) {
    // The literal Infinity ends in a letter, and has not overflowed.
    if (Double.isInfinite(value) && numberBytes()[numberTo() - 1] <= '9') {
      throw new JsonDataException(
          JsonError.OUT_OF_RANGE, "The number is outside the range of " + type, path());
    }
    passValue(scalarEnd);
    return value;
  }

  /** Reads a number as it is spelled. */
  public String nextNumberText() {
    expect(JsonToken.NUMBER);
    String text = RawText.ascii(numberBytes(), numberFrom(), numberTo());
    passValue(scalarEnd);
    return text;
  }

  private Decimal decimal() {
    return Decimal.of(numberBytes(), numberFrom(), numberTo());
  }

  private byte[] numberBytes() {
    return state == SCALAR ? window : unusual().number;
  }

  private int numberFrom() {
    return state == SCALAR ? pos : 0;
  }

  private int numberTo() {
    return state == SCALAR ? scalarEnd : unusual().number.length;
  }

  /** Checks and passes the next value, or the rest of one whose skipping timed out. */
  public void skipValue() {
    int end = skipDepth < 0 && state == VALUE ? endOfPlainScalar() : TokenEnds.UNUSUAL;
    if (end != TokenEnds.UNUSUAL) {
      passValue(end);
    } else {
      skipAnyValue();
    }
  }

  private int endOfPlainScalar() {
    int c = window[pos];
    if (c == '"') {
      int length = peekPlainText();
      return length < 0 ? TokenEnds.UNUSUAL : pos + length + 2;
    }
    return c == 'n' || c == 't' || c == 'f'
        ? TokenEnds.endOfLiteral(window, pos)
        : TokenEnds.UNUSUAL;
  }

  private void skipAnyValue() {
    if (skipDepth >= 0 && skipStoppedAt == offset()) {
      skipOutTo(skipDepth);
      return;
    }
    int level = depth;
    JsonToken first = expectValue();
    if (marks == null || !marks.jumpOverContainer()) {
      skipToken(first);
      if (depth > level) {
        skipOutTo(level);
      }
    }
  }

  /** Passes what is left of the current member of the object that is open at a depth. */
  public void skipRestOfMember(int level) {
    skipOutTo(level);
    if (hasNext() && peek() != JsonToken.KEY) {
      skipValue();
    }
  }

  /** Checks and passes all that is left of the containers deeper than a level. */
  private void skipOutTo(int level) {
    skipDepth = level;
    try {
      while (depth > level) {
        skipToken(peek());
      }
      skipDepth = -1;
    } finally {
      skipStoppedAt = offset();
    }
  }

  /** Passes the token that {@link #peek} found. */
  void skipToken(JsonToken token) {
    if (token == JsonToken.KEY) {
      skipKey();
    } else if (token == JsonToken.STRING) {
      nextString(null);
    } else if (token == JsonToken.BEGIN_OBJECT) {
      beginObject();
    } else if (token == JsonToken.BEGIN_ARRAY) {
      beginArray();
    } else if (state == CLOSER) {
      leave();
    } else {
      passValue(scalarEnd);
    }
  }

  /** Returns the place reached, in a way that does not depend on where the input was split. */
  public JsonLocation settledLocation() {
    try {
      if (state == COLON || state == VALUE) {
        advance(); // reading a key passes its colon only if that is in the window
      }
    } catch (JsonParseException e) {
      return e.location(); // it sticks, so the next read throws it
    }
    return state == HELD && unusual().failure instanceof JsonParseException e
        ? e.location()
        : location();
  }

  /** Reads the next value as its own text. If the input times out, nothing has been read. */
  public String nextRawValue() {
    Place value = marks().mark();
    int length = (int) (value.end - value.offset);
    String text = new String(window, indexOf(value.offset), length, StandardCharsets.UTF_8);
    skipValue();
    return text;
  }

  /** Returns the places that the cursor can go back to. */
  public Marks marks() {
    if (marks == null) {
      marks = new Marks(this);
    }
    return marks;
  }

  /** Forgets what was under way, because the cursor goes back to before it. */
  void abandonReads() {
    skipDepth = -1;
    abandonToken();
  }

  @Override
  void beforeSliding() {
    super.beforeSliding();
    if (marks != null) {
      marks.beforeSliding();
    }
  }
}
