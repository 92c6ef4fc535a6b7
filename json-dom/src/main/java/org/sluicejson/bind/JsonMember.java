package org.sluicejson.bind;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Options for a record component, a field, an accessor or a creator's parameter. {@link JsonName}
 * renames one, {@link JsonMapping} has further options, and {@link MemberOptions} does all the same
 * for a type that cannot be annotated.
 *
 * <pre>{@code
 * record Stage(@JsonMember(min = 1, max = 31) int engines, @JsonMember(notEmpty = true) String id) {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({
  ElementType.RECORD_COMPONENT,
  ElementType.FIELD,
  ElementType.METHOD,
  ElementType.PARAMETER
})
public @interface JsonMember {
  /** {@return whether the member is neither written nor read} */
  boolean ignore() default false;

  /** {@return whether its key must be present; the value may still be null} */
  boolean required() default false;

  /** {@return the JSON text to read if the member is missing, or is a primitive given null} */
  String defaultJson() default "";

  /** {@return the least number that is read} */
  double min() default Double.NEGATIVE_INFINITY;

  /** {@return the greatest number that is read} */
  double max() default Double.POSITIVE_INFINITY;

  /** {@return whether reading refuses null and an empty string, container or optional} */
  boolean notEmpty() default false;

  /** {@return whether this member is a map that holds the object's unknown members} */
  boolean collectUnknown() default false;

  /** {@return at most one codec for this member, with a constructor that takes nothing} */
  Class<? extends JsonCodec<?>>[] codec() default {};
}
