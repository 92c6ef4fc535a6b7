package org.sluicejson.bind;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.sluicejson.bind.internal.model.Variants;

/**
 * Says how the alternatives of a base type are told apart. A sealed type needs it only to depart
 * from the defaults. An alternative is known by its {@link JsonName}, or else its simple name, and
 * input can choose only among the alternatives: it never names a class to load.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface JsonVariants {
  /** {@return where the name of the alternative stands} */
  Tagging value() default Tagging.DISCRIMINATOR;

  /** {@return the key of the discriminator} */
  String key() default Variants.DEFAULT_KEY;

  /** {@return alternatives, which come before those that a sealed type permits} */
  Class<?>[] subtypes() default {};

  /** Where the name of an alternative stands. */
  enum Tagging {
    /** In a member at any position: <code>{"type":"Circle","radius":1}</code>. */
    DISCRIMINATOR,
    /** As the only key of a wrapping object: <code>{"Circle":{"radius":1}}</code>. */
    WRAPPER,
    /** Nowhere: the first alternative that reads without an error is taken. */
    UNTAGGED
  }
}
