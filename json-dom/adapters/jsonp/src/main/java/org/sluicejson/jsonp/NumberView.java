package org.sluicejson.jsonp;

import jakarta.json.JsonException;
import jakarta.json.JsonNumber;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;

/**
 * A number, which the API defines as a {@link BigDecimal}: it narrows silently, and has a scale.
 */
record NumberView(@Override org.sluicejson.dom.JsonNumber tree) implements View, JsonNumber {
  static NumberView of(long value) {
    return new NumberView(org.sluicejson.dom.JsonNumber.of(value));
  }

  static NumberView of(BigDecimal value) {
    return new NumberView(org.sluicejson.dom.JsonNumber.of(value));
  }

  private boolean isLong() {
    return tree.type() == org.sluicejson.dom.JsonNumber.Type.INT64;
  }

  @Override
  public ValueType getValueType() {
    return ValueType.NUMBER;
  }

  @Override
  public boolean isIntegral() {
    return isLong() || bigDecimalValue().scale() == 0;
  }

  @Override
  public int intValue() {
    return (int) longValue();
  }

  @Override
  public int intValueExact() {
    return Math.toIntExact(longValueExact());
  }

  @Override
  public long longValue() {
    return isLong() ? tree.asLong() : bigDecimalValue().longValue();
  }

  @Override
  public long longValueExact() {
    return isLong() ? tree.asLong() : bigDecimalValue().longValueExact();
  }

  @Override
  public BigInteger bigIntegerValue() {
    if (tree.isInteger()) {
      return Errors.translating(tree::asBigInteger); // which limits the zeros of an exponent
    }
    BigDecimal value = bigDecimalValue();
    return value.precision() <= value.scale() ? BigInteger.ZERO : value.toBigInteger();
  }

  @Override
  public BigInteger bigIntegerValueExact() {
    if (!tree.isInteger()) {
      throw new ArithmeticException("The number has a fraction");
    }
    return bigIntegerValue();
  }

  @Override
  public double doubleValue() {
    try {
      double value = tree.asDouble();
      // A BigDecimal has no negative zero, but it can underflow to one.
      return isNegativeZero(value) && tree.isInteger() ? 0 : value;
    } catch (JsonDataException overflow) {
      return tree.toString().startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
  }

  private static boolean isNegativeZero(double value) {
    return Double.doubleToRawLongBits(value) == Long.MIN_VALUE;
  }

  @Override
  public BigDecimal bigDecimalValue() {
    try {
      return tree.asBigDecimal();
    } catch (JsonDataException e) {
      throw Errors.of(e);
    }
  }

  @Override
  public Number numberValue() {
    if (!isLong()) {
      return bigDecimalValue();
    }
    long value = tree.asLong();
    if (value == (int) value) {
      return (int) value;
    }
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JsonNumber number && bigDecimalValue().equals(number.bigDecimalValue());
  }

  @Override
  public int hashCode() {
    return bigDecimalValue().hashCode();
  }

  @Override
  public String toString() {
    try {
      return bigDecimalValue().toString();
    } catch (JsonException beyondBigDecimal) {
      return tree.toString();
    }
  }
}
