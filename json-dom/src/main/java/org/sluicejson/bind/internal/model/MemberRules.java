package org.sluicejson.bind.internal.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.JsonCodec;
import org.sluicejson.dom.JsonNumber;

/** All that annotations and options say of one member. It is not changed once it is shared. */
public final class MemberRules {
  /** Which values are written. */
  public enum Inclusion {
    ALWAYS,
    NON_NULL,
    /** Neither null nor an empty optional. */
    NON_ABSENT,
    NON_EMPTY,
    /** Neither empty nor the zero of its type. */
    NON_ZERO,
    /** Not what a new instance of the class has. */
    NON_INITIAL
  }

  /** What a null in the input does. */
  public enum OnNull {
    SET,
    SKIP,
    FAIL,
    EMPTY
  }

  public @Nullable String name;

  /** Further keys that it is read under. */
  public List<String> aliases = List.of();

  public boolean ignore;

  /** Written, but never set by the input. */
  public boolean readOnly;

  /** Set by the input, but never written. */
  public boolean writeOnly;

  public boolean required;
  public @Nullable String defaultJson;
  public @Nullable BigDecimal min;
  public @Nullable BigDecimal max;
  public boolean notEmpty;
  public boolean collectUnknown;
  public @Nullable JsonCodec<?> codec;

  /** What its own members' keys begin with, if they stand in the parent. */
  public @Nullable String prefix;

  public String suffix = "";
  public Format format = Format.USUAL;

  /** Whether an optional is null when it is missing, and is then not written. */
  public boolean absentAsNull;

  // The keys that the objects it holds are read and written without.
  public Set<String> unreadInside = Set.of();
  public Set<String> unwrittenInside = Set.of();

  /** The only keys that the objects it holds are read and written with, if there is such a list. */
  public @Nullable Set<String> onlyInside;

  public boolean singleAsArray;
  public @Nullable Inclusion inclusion;

  /** The same, for the values of a map. */
  public Inclusion entryInclusion = Inclusion.ALWAYS;

  public OnNull onNull = OnNull.SET;

  /** Whether it is a string of JSON, which is written as that JSON. */
  public boolean raw;

  /** The name of the reference by which what it holds points back to its owner. */
  public @Nullable String managedReference;

  public @Nullable String backReference;

  /** Returns whether it says anything about the codec of the member's type. */
  public boolean shapesValue() {
    return !format.isUsual()
        || singleAsArray
        || raw
        || entryInclusion != Inclusion.ALWAYS
        || hidesKeysInside();
  }

  public boolean hidesKeysInside() {
    return !unreadInside.isEmpty() || !unwrittenInside.isEmpty() || onlyInside != null;
  }

  /** Returns whether the objects that it holds are read with a key. */
  public boolean readsInside(String key) {
    return !unreadInside.contains(key) && (onlyInside == null || onlyInside.contains(key));
  }

  /** Returns whether the objects that it holds are written with a key. */
  public boolean writesInside(String key) {
    return !unwrittenInside.contains(key) && (onlyInside == null || onlyInside.contains(key));
  }

  public MemberRules copy() {
    MemberRules copy = new MemberRules();
    copy.name = name;
    copy.aliases = aliases;
    copy.ignore = ignore;
    copy.readOnly = readOnly;
    copy.writeOnly = writeOnly;
    copy.required = required;
    copy.defaultJson = defaultJson;
    copy.min = min;
    copy.max = max;
    copy.notEmpty = notEmpty;
    copy.collectUnknown = collectUnknown;
    copy.codec = codec;
    copy.prefix = prefix;
    copy.suffix = suffix;
    copy.format = format;
    copy.absentAsNull = absentAsNull;
    copy.unreadInside = unreadInside;
    copy.unwrittenInside = unwrittenInside;
    copy.onlyInside = onlyInside;
    copy.singleAsArray = singleAsArray;
    copy.inclusion = inclusion;
    copy.entryInclusion = entryInclusion;
    copy.onNull = onNull;
    copy.raw = raw;
    copy.managedReference = managedReference;
    copy.backReference = backReference;
    return copy;
  }

  /** Returns a bound as the decimal that is written for it. */
  public static BigDecimal bound(Number number) {
    BigDecimal bound = decimal(number);
    if (bound == null) {
      throw new IllegalArgumentException("A bound must be finite, not " + number);
    }
    return bound;
  }

  /** Returns the decimal that is written for a number, or null if it is not finite. */
  public static @Nullable BigDecimal decimal(Number number) {
    if (number instanceof BigDecimal decimal) {
      return decimal;
    } else if (number instanceof BigInteger integer) {
      return new BigDecimal(integer);
    }
    double value = number.doubleValue();
    if (!Double.isFinite(value)) {
      return null;
    } else if (value == (double) number.longValue()
        && (isIntegral(number) || Math.abs(value) < 0x1p63)) {
      return BigDecimal.valueOf(number.longValue());
    }
    return (number instanceof Float ? JsonNumber.of(number.floatValue()) : JsonNumber.of(value))
        .asBigDecimal();
  }

  private static boolean isIntegral(Number number) {
    return !(number instanceof Double || number instanceof Float);
  }
}
