package org.sluicejson.core.internal;

/** The classes of characters that JSON5 takes from ECMAScript 5.1. */
public final class Json5Characters {
  public static final int VERTICAL_TAB = 0x0B;
  public static final int BYTE_ORDER_MARK = 0xFEFF;

  private static final int ZERO_WIDTH_NON_JOINER = 0x200C;
  private static final int ZERO_WIDTH_JOINER = 0x200D;
  private static final int LINE_SEPARATOR = 0x2028;
  private static final int PARAGRAPH_SEPARATOR = 0x2029;

  private Json5Characters() {}

  /** Returns whether a character is white space, that of JSON included. */
  public static boolean isSpace(int c) {
    return (c >= '\t' && c <= '\r')
        || c == BYTE_ORDER_MARK
        || isSeparator(c)
        || Character.getType(c) == Character.SPACE_SEPARATOR;
  }

  /** Returns whether a character is one of the two beyond ASCII that end a line comment. */
  public static boolean isSeparator(int c) {
    return c == LINE_SEPARATOR || c == PARAGRAPH_SEPARATOR;
  }

  /** Returns whether a key can be written without quotes or escapes. */
  public static boolean isBareKey(String key) {
    return !key.isEmpty()
        && beginsKey(key.codePointAt(0))
        && key.codePoints().allMatch(Json5Characters::continuesKey);
  }

  public static boolean beginsKey(int c) {
    return Character.isLetter(c)
        || c == '$'
        || c == '_'
        || Character.getType(c) == Character.LETTER_NUMBER;
  }

  public static boolean continuesKey(int c) {
    return switch (Character.getType(c)) {
      case Character.DECIMAL_DIGIT_NUMBER,
          Character.NON_SPACING_MARK,
          Character.COMBINING_SPACING_MARK,
          Character.CONNECTOR_PUNCTUATION ->
          true;
      default -> beginsKey(c) || c == ZERO_WIDTH_NON_JOINER || c == ZERO_WIDTH_JOINER;
    };
  }
}
