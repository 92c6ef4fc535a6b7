package org.sluicejson.bind;

import java.util.Locale;
import org.sluicejson.bind.internal.model.NameWords;

/**
 * Turns the Java name of a member into its key. The given strategies split a name at underscores
 * and before capitals, and keep an acronym whole: {@code rawHTMLText} has three words.
 */
@FunctionalInterface
public interface Naming {
  /** Leaves the name as it is. */
  Naming AS_IS = name -> name;

  /** Gives {@code engineCount}. */
  Naming CAMEL_CASE = NameWords::camelCase;

  /** Gives {@code engine_count}. */
  Naming SNAKE_CASE = name -> String.join("_", NameWords.of(name));

  /** Gives {@code engine-count}. */
  Naming KEBAB_CASE = name -> String.join("-", NameWords.of(name));

  /** Gives {@code ENGINE_COUNT}. */
  Naming UPPER_CASE = name -> String.join("_", NameWords.of(name)).toUpperCase(Locale.ROOT);

  /**
   * {@return the key of a member}
   *
   * @param name the name of a record component or a field
   */
  String key(String name);
}
