package org.sluicejson.bind;

import java.util.HashMap;
import java.util.Map;
import org.sluicejson.core.JsonError;

/** What the ways of tagging share: finding an alternative by its name, or for a value. */
abstract class VariantCodec extends Codec {
  final Class<?> base;
  final Map<String, Family.Alternative> alternatives;
  private final Map<Class<?>, Family.Alternative> byClass = new HashMap<>();

  VariantCodec(Class<?> base, Map<String, Family.Alternative> alternatives) {
    this.base = base;
    this.alternatives = alternatives;
    alternatives.values().forEach(alternative -> byClass.put(alternative.type(), alternative));
  }

  /** Returns the alternative for the name that was read last. */
  final Family.Alternative named(String name, String what, Reading in) {
    Family.Alternative alternative = alternatives.get(name);
    if (alternative == null) {
      throw in.refuse(
          JsonError.INVALID_VALUE,
          "Expected " + Failures.oneOf(alternatives.keySet()) + " but found another " + what);
    }
    return alternative;
  }

  final Family.Alternative alternativeOf(Object value) {
    Class<?> type = value instanceof Enum<?> e ? e.getDeclaringClass() : value.getClass();
    Family.Alternative exact = byClass.get(type);
    if (exact != null) {
      return exact;
    }
    // The codec of a concrete class would drop what a subclass adds.
    for (Family.Alternative alternative : alternatives.values()) {
      if (Types.isAbstract(alternative.type()) && alternative.type().isInstance(value)) {
        return alternative;
      }
    }
    throw Failures.unsupported(
        type.getName()
            + " is not an alternative of "
            + base.getName()
            + "; add it with JsonMapperBuilder.subtype");
  }
}
