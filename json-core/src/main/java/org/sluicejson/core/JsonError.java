package org.sluicejson.core;

/**
 * The cause of a {@link JsonException}, for programs to act on. The names are stable, whereas
 * messages may be reworded. A later release may add constants.
 */
public enum JsonError {
  /** A character that the grammar does not allow where it stands. */
  SYNTAX,
  /** The input ended before the document did, or held no document. */
  INCOMPLETE,
  /** More than white space follows the document. */
  EXTRA_DATA,
  /** Bytes that are not UTF-8. */
  INVALID_UTF8,
  /** Half of a surrogate pair, or broken UTF-16 or UTF-32. */
  INVALID_UTF16,
  /** Compressed input, or UTF-16 or UTF-32 given to a parser that takes only UTF-8. */
  UNSUPPORTED_ENCODING,
  /** An object repeats a key under {@link DuplicateKeys#REJECT}. */
  DUPLICATE_KEY,
  /** Containers are nested beyond the limit. */
  TOO_DEEP,
  /** A number is longer than {@link ParseOptions#maxNumberLength()}. */
  NUMBER_TOO_LONG,
  /** A key is longer than {@link ParseOptions#maxKeyLength()}. */
  KEY_TOO_LONG,
  /** A string or a comment is longer than {@link ParseOptions#maxStringLength()}. */
  STRING_TOO_LONG,
  /** An array or object has more children than {@link ParseOptions#maxContainerSize()}. */
  CONTAINER_TOO_LARGE,
  /** A document is longer than its limit, or than a tree or an array can hold. */
  DOCUMENT_TOO_LARGE,
  /** A document does not fit its fixed arena. */
  ARENA_FULL,

  /** A value is of another kind than the one asked for. */
  WRONG_KIND,
  /** No value stands at a key, index or pointer. */
  NOT_FOUND,
  /** A number has a fraction where an integer was asked for. */
  NOT_AN_INTEGER,
  /** A number is outside the range of its type, or outside declared bounds. */
  OUT_OF_RANGE,
  /** NaN or an infinity stands where only a JSON number can. */
  NOT_FINITE,
  /** A value contains itself. */
  CYCLE,
  /** Text is not a JSON Pointer, or a pointer's token is not an array index. */
  INVALID_POINTER,

  /** A JSON Patch is malformed, or asks for the impossible. */
  INVALID_PATCH,
  /** A JSON Patch's {@code test} operation found another value. */
  TEST_FAILED,

  /** An object lacks a member that its Java type requires. */
  MISSING_MEMBER,
  /** An object has a member that its Java type does not know. */
  UNKNOWN_MEMBER,
  /** A value is of the right kind, but its Java type refuses it. */
  INVALID_VALUE,
  /** A Java type cannot be bound. */
  UNSUPPORTED_TYPE,

  /** Text is not a JSONPath query. */
  INVALID_QUERY,

  /** A JSONPath query is too long or too deep, or asks for too many results or too much work. */
  QUERY_TOO_COSTLY
}
