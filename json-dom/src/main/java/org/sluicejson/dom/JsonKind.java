package org.sluicejson.dom;

/** The six kinds of {@link JsonValue}. */
public enum JsonKind {
  /** A {@link JsonObject}. */
  OBJECT("an object"),
  /** A {@link JsonArray}. */
  ARRAY("an array"),
  /** A {@link JsonString}. */
  STRING("a string"),
  /** A {@link JsonNumber}. */
  NUMBER("a number"),
  /** A {@link JsonBoolean}. */
  BOOLEAN("a boolean"),
  /** {@link JsonNull}. */
  NULL("null");

  final String words;

  JsonKind(String words) {
    this.words = words;
  }
}
