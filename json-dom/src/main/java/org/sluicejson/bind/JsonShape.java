package org.sluicejson.bind;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Chooses the JSON form of a record or a class, as {@link JsonMapperBuilder#shape} does. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface JsonShape {
  /** {@return the form} */
  Kind value();

  /** The forms that a type can take. */
  enum Kind {
    /** An object of its components or fields. */
    OBJECT,
    /** An array of its components or fields, in their order. */
    TUPLE,
    /** The value of its only component or field. */
    WRAPPED,
    /** An array of what it gives as an {@code Iterable}. */
    SEQUENCE,
    /** An object of its entries as a {@code Map}. */
    MAP
  }
}
