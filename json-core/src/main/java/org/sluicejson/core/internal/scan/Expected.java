package org.sluicejson.core.internal.scan;

/** What the grammar wanted where it found something else. */
public enum Expected {
  ROOT_VALUE("a value"),
  VALUE("a value"),
  VALUE_OR_BRACKET("a value or ']'"),
  KEY("a key"),
  KEY_OR_BRACE("a key or '}'"),
  COLON("':'"),
  COMMA_OR_BRACKET("',' or ']'"),
  COMMA_OR_BRACE("',' or '}'"),
  END_OF_INPUT("the end of the input"),
  DIGIT("a digit"),
  HEX_NUMBER("a hexadecimal digit"),
  END_OF_NUMBER("the end of the number"),
  ESCAPE_LETTER("one of \" \\ / b f n r t u after the backslash"),
  HEX_DIGIT("four hexadecimal digits after \\u"),
  HEX_PAIR("two hexadecimal digits after \\x"),
  UNICODE_ESCAPE("'u' after a backslash in a key without quotes"),
  COMMENT_OPENER("'/' or '*' to begin a comment"),
  REST_OF_TRUE("the rest of 'true'"),
  REST_OF_FALSE("the rest of 'false'"),
  REST_OF_NULL("the rest of 'null'"),
  REST_OF_NAN("the rest of 'NaN'"),
  REST_OF_INFINITY("the rest of 'Infinity'");

  /** How a message names it. */
  public final String words;

  Expected(String words) {
    this.words = words;
  }
}
