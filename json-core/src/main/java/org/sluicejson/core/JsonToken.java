package org.sluicejson.core;

/** What a {@link JsonReader} holds next. */
public enum JsonToken {
  /** The opening brace of an object. */
  BEGIN_OBJECT,
  /** The closing brace of an object. */
  END_OBJECT,
  /** The opening bracket of an array. */
  BEGIN_ARRAY,
  /** The closing bracket of an array. */
  END_ARRAY,
  /** The key of a member. */
  KEY,
  /** A string. */
  STRING,
  /** A number. */
  NUMBER,
  /** {@code true} or {@code false}. */
  BOOLEAN,
  /** {@code null}. */
  NULL,
  /** Nothing more in this document. */
  END_DOCUMENT
}
