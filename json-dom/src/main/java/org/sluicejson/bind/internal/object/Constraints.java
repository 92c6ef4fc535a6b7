package org.sluicejson.bind.internal.object;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Optionals;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.model.MemberRules;
import org.sluicejson.bind.internal.model.Property;
import org.sluicejson.bind.internal.type.JavaType;
import org.sluicejson.bind.internal.type.Types;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.internal.Messages;
import org.sluicejson.dom.JsonNull;
import org.sluicejson.dom.JsonValue;

/** Checks the bounds and the emptiness of a member that has been read. */
final class Constraints {
  private static final List<Class<?>> MAY_BE_EMPTY =
      List.of(
          CharSequence.class,
          Iterable.class,
          Map.class,
          BitSet.class,
          JsonValue.class,
          Optional.class,
          OptionalInt.class,
          OptionalLong.class,
          OptionalDouble.class);

  private final @Nullable BigDecimal min;
  private final @Nullable BigDecimal max;
  private final boolean notEmpty;

  private Constraints(MemberRules options) {
    min = options.min;
    max = options.max;
    notEmpty = options.notEmpty;
  }

  /** Returns the constraints of a member if it has any, and refuses those that cannot apply. */
  static @Nullable Constraints of(Property property) {
    MemberRules options = property.rules;
    Class<?> type = property.type.rawType();
    boolean bounded = options.min != null || options.max != null;
    if (bounded && !isNumeric(property.type)) {
      throw property.unsupported("bounds need a number, not " + property.type);
    } else if (options.min != null
        && options.max != null
        && options.min.compareTo(options.max) > 0) {
      throw property.unsupported("its min is above its max");
    } else if (options.notEmpty
        && !type.isArray()
        && type != Object.class
        && MAY_BE_EMPTY.stream().noneMatch(kind -> kind.isAssignableFrom(type))) {
      throw property.unsupported("notEmpty needs a string, a container or an optional");
    }
    return bounded || options.notEmpty ? new Constraints(options) : null;
  }

  private static boolean isNumeric(JavaType type) {
    Class<?> raw = Types.boxed(type.rawType());
    return raw == Optional.class
        ? isNumeric(Types.argument(type, raw, 0))
        : Number.class.isAssignableFrom(raw)
            || raw == OptionalInt.class
            || raw == OptionalLong.class
            || raw == OptionalDouble.class;
  }

  void check(@Nullable Object value, Reading in) {
    if (refusesAsEmpty(value)) {
      throw in.refuse(
          JsonError.INVALID_VALUE,
          "Expected a value that is not empty but found "
              + (value == null ? "null" : "an empty one"));
    }
    if ((min != null || max != null) && Optionals.content(value) instanceof Number number) {
      BigDecimal exact = MemberRules.decimal(number);
      boolean low =
          min != null && (exact != null ? exact.compareTo(min) < 0 : !(number.doubleValue() > 0));
      boolean high =
          max != null && (exact != null ? exact.compareTo(max) > 0 : !(number.doubleValue() < 0));
      if (low || high) {
        throw in.refuse(JsonError.OUT_OF_RANGE, Messages.printable(number.toString()) + range());
      }
    }
  }

  private String range() {
    if (min != null && max != null) {
      return " is outside " + min + ".." + max;
    }
    return min != null ? " is below " + min : " is above " + max;
  }

  boolean refusesAsEmpty(@Nullable Object value) {
    return notEmpty && isEmpty(Optionals.content(value));
  }

  private static boolean isEmpty(@Nullable Object value) {
    if (value == null || value instanceof JsonNull) {
      return true;
    } else if (value instanceof CharSequence text) {
      return text.isEmpty();
    } else if (value instanceof Map<?, ?> map) {
      return map.isEmpty();
    } else if (value instanceof Path path) {
      return path.toString().isEmpty();
    } else if (value instanceof Iterable<?> elements) {
      return !elements.iterator().hasNext();
    } else if (value instanceof BitSet bits) {
      return bits.isEmpty();
    }
    return value.getClass().isArray() && Array.getLength(value) == 0;
  }
}
