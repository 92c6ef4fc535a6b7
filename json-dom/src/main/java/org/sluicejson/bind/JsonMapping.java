package org.sluicejson.bind;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.concurrent.TimeUnit;

/**
 * Fits a member to JSON that others have shaped. An enum constant or an alternative of a variant
 * takes only {@link #aliases}. {@link MemberOptions} does the same for a type that cannot be
 * annotated. An element that cannot apply, such as a pattern on a string, is an error when the
 * class is first met.
 *
 * <pre>{@code
 * record Visit(@JsonMapping(pattern = "dd.MM.yyyy") LocalDate day) {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({
  ElementType.RECORD_COMPONENT,
  ElementType.FIELD,
  ElementType.METHOD,
  ElementType.PARAMETER,
  ElementType.TYPE
})
public @interface JsonMapping {
  /**
   * {@return further names, which are read but not written} Another member's key comes before an
   * alias.
   */
  String[] aliases() default {};

  /** {@return whether the member is written, but never set by the input} */
  boolean readOnly() default false;

  /** {@return whether the member is set by the input, but never written} */
  boolean writeOnly() default false;

  /** {@return whether the member's own members stand in its parent} */
  boolean flatten() default false;

  /** {@return what the keys of those members begin with; it implies {@link #flatten}} */
  String prefix() default "";

  /** {@return the pattern of a time, as for {@link java.time.format.DateTimeFormatter}} */
  String pattern() default "";

  /**
   * {@return at most one unit, in which an instant or a duration is written as a number} Text is
   * still read, in the {@link #pattern} if there is one.
   */
  TimeUnit[] unit() default {};

  /** {@return whether an optional is null if it is missing, and empty if it is null} */
  boolean absentAsNull() default false;
}
