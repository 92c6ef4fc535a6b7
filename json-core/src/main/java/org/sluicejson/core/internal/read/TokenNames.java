package org.sluicejson.core.internal.read;

import org.sluicejson.core.JsonToken;
import org.sluicejson.core.internal.scan.Token;

/** What users see of a {@linkplain Token token's} tag. */
public final class TokenNames {
  private static final JsonToken[] TOKENS = new JsonToken[1 << Byte.SIZE];

  static {
    for (int tag = 0; tag < TOKENS.length; tag++) {
      TOKENS[tag] = classify(tag);
    }
  }

  private TokenNames() {}

  /** Returns the public constant for a tag. */
  public static JsonToken token(int tag) {
    return TOKENS[tag];
  }

  private static JsonToken classify(int tag) {
    return switch (tag) {
      case Token.NULL -> JsonToken.NULL;
      case Token.TRUE, Token.FALSE -> JsonToken.BOOLEAN;
      case Token.INTEGER, Token.DECIMAL, Token.NUMBER -> JsonToken.NUMBER;
      case Token.BEGIN_ARRAY -> JsonToken.BEGIN_ARRAY;
      case Token.BEGIN_OBJECT -> JsonToken.BEGIN_OBJECT;
      case Token.END_ARRAY -> JsonToken.END_ARRAY;
      case Token.END_OBJECT -> JsonToken.END_OBJECT;
      case Token.END_DOCUMENT -> JsonToken.END_DOCUMENT;
      default -> Token.isText(tag, Token.KEY) ? JsonToken.KEY : JsonToken.STRING;
    };
  }

  /** Names a tag for a message. */
  public static String describe(int tag) {
    return switch (token(tag)) {
      case BEGIN_OBJECT -> "an object";
      case END_OBJECT -> "the end of the object";
      case BEGIN_ARRAY -> "an array";
      case END_ARRAY -> "the end of the array";
      case KEY -> "a key";
      case STRING -> "a string";
      case NUMBER -> "a number";
      case BOOLEAN -> "a boolean";
      case NULL -> "null";
      case END_DOCUMENT -> "the end of the document";
    };
  }
}
