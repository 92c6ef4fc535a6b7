package org.sluicejson.bind.internal.model;

import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * How a member spells its value, or the values inside its containers.
 *
 * @param pattern a pattern of date and time, or empty
 * @param unit the unit of a time that is a number
 * @param zone the zone of a pattern, or empty
 * @param locale the language of a pattern, or empty
 * @param shape the kind of value that Jackson's annotation asks for
 */
public record Format(
    String pattern, @Nullable TimeUnit unit, String zone, String locale, Shape shape) {
  public static final Format USUAL = new Format("", null, "", "", Shape.USUAL);

  /** The shapes that can be asked for. */
  public enum Shape {
    USUAL,
    STRING,
    NUMBER,
    INTEGER,
    ARRAY
  }

  public Format withPattern(String other) {
    return new Format(other, unit, zone, locale, shape);
  }

  public Format withUnit(@Nullable TimeUnit other) {
    return new Format(pattern, other, zone, locale, shape);
  }

  public boolean isUsual() {
    return pattern.isEmpty() && unit == null && zone.isEmpty() && shape == Shape.USUAL;
  }

  public boolean asksForNumber() {
    return shape == Shape.NUMBER || shape == Shape.INTEGER;
  }
}
