package org.sluicejson.core;

/**
 * What trees and binding do with a key that an object repeats. A {@link JsonHandler} always sees
 * every key, and so does a {@link JsonReader} except under {@link #REJECT}.
 */
public enum DuplicateKeys {
  /** The last value is kept, at the position of the first, as JavaScript does. */
  LAST_WINS,
  /** The first value is kept. */
  FIRST_WINS,
  /** The repeat is a {@link JsonError#DUPLICATE_KEY} error. */
  REJECT
}
