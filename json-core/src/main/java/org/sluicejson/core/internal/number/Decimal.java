package org.sluicejson.core.internal.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.internal.Messages;

/**
 * The exact value of a finite number's text, however long its digits or its exponent. Conversions
 * are exact or throw {@link JsonDataException}. Equality is by mathematical value, and takes linear
 * time. Immutable.
 */
public final class Decimal {
  /** Keeps a short text such as 1e999999999 from costing minutes and gigabytes. */
  private static final int MAX_APPENDED_ZEROS = 10_000;

  private final byte[] text;

  /** Where the exponent begins in the text, or the length of the text. */
  private final int fractionEnd;

  /** The digits of the integer and the fraction, without the point. */
  private final byte[] digits;

  /** The digits from {@code first} to before {@code end} have no zero at either end. */
  private final int first;

  private final int end;

  private final int fractionDigits;

  /** The exponent as written, within ±{@link Digits#HUGE_EXPONENT}. */
  private final long exponent;

  private Decimal(byte[] text) {
    this.text = text;
    int start = isNegative(text) ? 1 : 0;
    int integerEnd = Digits.skip(text, start, text.length);
    if (integerEnd == start) {
      throw failure(text, JsonError.NOT_FINITE, "is not a finite number");
    }
    boolean hasFraction = integerEnd < text.length && text[integerEnd] == '.';
    fractionEnd = hasFraction ? Digits.skip(text, integerEnd + 1, text.length) : integerEnd;
    fractionDigits = hasFraction ? fractionEnd - integerEnd - 1 : 0;
    exponent = fractionEnd == text.length ? 0 : Digits.exponent(text, fractionEnd, text.length);

    digits = Arrays.copyOfRange(text, start, integerEnd + fractionDigits);
    System.arraycopy(
        text, fractionEnd - fractionDigits, digits, integerEnd - start, fractionDigits);
    first = Digits.skipZeros(digits, 0, digits.length);
    int last = digits.length;
    while (last > first && digits[last - 1] == '0') {
      last--;
    }
    end = last;
  }

  /**
   * Returns the value of a valid JSON number, whose bytes it copies.
   *
   * @throws JsonDataException for {@code NaN}, {@code Infinity} and {@code -Infinity}
   */
  public static Decimal of(byte[] b, int from, int to) {
    return new Decimal(Arrays.copyOfRange(b, from, to));
  }

  /** Tells whether the whole text is a number by the grammar of RFC 8259. */
  public static boolean isNumber(CharSequence text) {
    int at = isAt(text, 0, '-') ? 1 : 0;
    at = isAt(text, at, '0') ? at + 1 : afterDigits(text, at);
    if (isAt(text, at, '.')) {
      at = afterDigits(text, at + 1);
    }
    if (isAt(text, at, 'e') || isAt(text, at, 'E')) {
      boolean isSigned = isAt(text, at + 1, '+') || isAt(text, at + 1, '-');
      at = afterDigits(text, isSigned ? at + 2 : at + 1);
    }
    return at == text.length();
  }

  /** Tells whether the value is whole, as 2.0, 1e3 and 100e-2 are. */
  public boolean isInteger() {
    return isZero() || exponent + shift() >= 0;
  }

  /**
   * Returns the value, which must be an integer from {@code min} to {@code max}.
   *
   * @throws JsonDataException if it is not; the message calls the range {@code typeName}
   */
  public long toLong(long min, long max, String typeName) {
    long magnitude = unsignedMagnitude(typeName);
    long value = isNegative(text) ? -magnitude : magnitude;
    boolean hasWrapped = isNegative(text) ? value > 0 : value < 0;
    if (hasWrapped || value < min || value > max) {
      throw outsideRangeOf(typeName);
    }
    return value;
  }

  /**
   * Returns the bits of the value, which must be an integer from 0 to 2^64 - 1.
   *
   * @throws JsonDataException if it is not
   */
  public long toUnsignedLong() {
    String typeName = "unsigned long";
    long magnitude = unsignedMagnitude(typeName);
    if (isNegative(text) && magnitude != 0) {
      throw outsideRangeOf(typeName);
    }
    return magnitude;
  }

  /**
   * Returns the value, which must be an integer.
   *
   * @throws JsonDataException if it is not, or if its exponent appends over 10,000 zeros
   */
  public BigInteger toBigInteger() {
    requireInteger();
    if (isZero()) {
      return BigInteger.ZERO;
    }
    if (exponent - fractionDigits > MAX_APPENDED_ZEROS) {
      throw failure(
          text,
          JsonError.OUT_OF_RANGE,
          "is too large for BigInteger: an exponent may append at most "
              + MAX_APPENDED_ZEROS
              + " zeros");
    }
    int zeros = (int) (exponent + shift());
    BigInteger significand = signedDigitsBefore(end);
    return zeros == 0 ? significand : significand.multiply(BigInteger.TEN.pow(zeros));
  }

  /**
   * Returns the value with the scale of its text, as {@link BigDecimal#BigDecimal(String)} does.
   *
   * @throws JsonDataException if the scale does not fit an int, unless the value is zero
   */
  public BigDecimal toBigDecimal() {
    long scale = fractionDigits - exponent;
    if (scale != (int) scale) {
      if (isZero()) {
        return BigDecimal.ZERO;
      }
      throw outsideRangeOf("BigDecimal");
    }
    if (digits.length - first > BigDigits.LONG_DIGITS) {
      return new BigDecimal(signedDigitsBefore(digits.length), (int) scale);
    }
    long magnitude = Digits.append(0, digits, first, digits.length, digits.length);
    return BigDecimal.valueOf(isNegative(text) ? -magnitude : magnitude, (int) scale);
  }

  /** Compares by mathematical value, in linear time. */
  public boolean isLessThan(Decimal other) {
    if (signum() != other.signum()) {
      return signum() < other.signum();
    }
    long places = exponentOver(other) + leadingPlace() - other.leadingPlace();
    int order =
        places != 0
            ? Long.signum(places)
            : Arrays.compare(digits, first, end, other.digits, other.first, other.end);
    return signum() * order < 0;
  }

  private int signum() {
    return isZero() ? 0 : isNegative(text) ? -1 : 1;
  }

  /** Returns how far the first digit that is not zero lies before the point, exponent aside. */
  private long leadingPlace() {
    return shift() + end - first;
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Decimal other
        && Arrays.equals(digits, first, end, other.digits, other.first, other.end)
        && (isZero() || (isNegative(text) == isNegative(other.text) && hasSameWeight(other)));
  }

  @Override
  public int hashCode() {
    if (isZero()) {
      return 0;
    }
    // Wrapping arithmetic gives the true power of ten modulo 2^32, however it was spelled.
    int hash = 0;
    for (int place = text.length - fractionEnd; place > 0; place--) {
      hash = 10 * hash + exponentDigit(place);
    }
    hash += (int) shift();
    hash *= 0x9E3779B9; // 2^32 over the golden ratio parts the powers from the digits
    for (int i = first; i < end; i++) {
      hash = 31 * hash + digits[i];
    }
    return isNegative(text) ? ~hash : hash;
  }

  /** Returns the text as it was given. */
  @Override
  public String toString() {
    return new String(text, StandardCharsets.US_ASCII);
  }

  private boolean isZero() {
    return first == end;
  }

  /** Returns the power of ten of the last digit that is not zero, leaving the exponent aside. */
  private long shift() {
    return (long) digits.length - end - fractionDigits;
  }

  /** Tells whether the last digits that are not zero have the same power of ten. */
  private boolean hasSameWeight(Decimal other) {
    return exponentOver(other) == other.shift() - shift();
  }

  /** Returns the difference of the exponents, or if that is huge, some huge number of its sign. */
  private long exponentOver(Decimal other) {
    // The exponents are subtracted from the left, digit by digit. A place adds at most 18 to ten
    // times the difference so far, so a large difference never shrinks again.
    long difference = 0;
    int places = Math.max(text.length - fractionEnd, other.text.length - other.fractionEnd);
    for (int place = places; place > 0 && Math.abs(difference) < Digits.HUGE_EXPONENT; place--) {
      difference = 10 * difference + exponentDigit(place) - other.exponentDigit(place);
    }
    return difference;
  }

  /** Returns a digit of the exponent, with its sign. The last is place 1; zeros pad the front. */
  private int exponentDigit(int place) {
    int at = text.length - place;
    if (at <= fractionEnd || text[at] < '0') {
      return 0;
    }
    return text[fractionEnd + 1] == '-' ? '0' - text[at] : text[at] - '0';
  }

  private long unsignedMagnitude(String typeName) {
    requireInteger();
    if (isZero()) {
      return 0;
    }
    long length = end - first + exponent + shift();
    if (length > Digits.ALWAYS_FIT + 1) {
      throw outsideRangeOf(typeName);
    }
    byte[] integer = Arrays.copyOfRange(digits, first, first + (int) length);
    Arrays.fill(integer, end - first, integer.length, (byte) '0');
    if (!Digits.fitsUnsigned(integer, 0, integer.length)) {
      throw outsideRangeOf(typeName);
    }
    return Digits.append(0, integer, 0, integer.length, integer.length);
  }

  private BigInteger signedDigitsBefore(int to) {
    BigInteger magnitude = BigDigits.valueOf(digits, first, to);
    return isNegative(text) ? magnitude.negate() : magnitude;
  }

  private void requireInteger() {
    if (!isInteger()) {
      throw failure(text, JsonError.NOT_AN_INTEGER, "is not an integer");
    }
  }

  private JsonDataException outsideRangeOf(String typeName) {
    return failure(text, JsonError.OUT_OF_RANGE, "is outside the range of " + typeName);
  }

  private static JsonDataException failure(byte[] text, JsonError error, String predicate) {
    String shown = Messages.printable(new String(text, StandardCharsets.US_ASCII));
    return new JsonDataException(error, shown + " " + predicate);
  }

  private static boolean isNegative(byte[] text) {
    return text[0] == '-';
  }

  private static boolean isAt(CharSequence text, int at, char c) {
    return at >= 0 && at < text.length() && text.charAt(at) == c;
  }

  /** Returns the index after one or more digits, or -1 if there is none. */
  private static int afterDigits(CharSequence text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at > from ? at : -1;
  }
}
