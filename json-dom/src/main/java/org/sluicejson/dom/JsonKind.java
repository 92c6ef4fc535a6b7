package org.sluicejson.dom;

/** The six kinds of {@link JsonValue}. */
public enum JsonKind {
  /** A {@link JsonObject}. */
  OBJECT,
  /** A {@link JsonArray}. */
  ARRAY,
  /** A {@link JsonString}. */
  STRING,
  /** A {@link JsonNumber}. */
  NUMBER,
  /** A {@link JsonBoolean}. */
  BOOLEAN,
  /** {@link JsonNull}. */
  NULL
}
