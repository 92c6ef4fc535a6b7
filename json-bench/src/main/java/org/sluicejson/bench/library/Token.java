package org.sluicejson.bench.library;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * One call to a streaming writer, prepared so that replaying a document costs little.
 *
 * @param followsElement whether an array has an element before this, for writers that leave commas
 *     to the caller
 */
public record Token(Kind kind, String text, long integer, double decimal, boolean followsElement) {
  /** The call to make. */
  public enum Kind {
    BEGIN_OBJECT,
    END_OBJECT,
    BEGIN_ARRAY,
    END_ARRAY,
    KEY,
    STRING,
    INTEGER,
    DECIMAL,
    TRUE,
    FALSE,
    NULL
  }

  /** Returns the calls that write plain maps, lists and scalars. */
  public static Token[] allOf(Object plain) {
    List<Token> tokens = new ArrayList<>();
    add(plain, false, tokens);
    return tokens.toArray(Token[]::new);
  }

  /** Tells whether a plain value is written as a {@code long}; other numbers are doubles. */
  static boolean isInteger(Object plain) {
    return plain instanceof Integer || plain instanceof Long;
  }

  private static void add(Object plain, boolean followsElement, List<Token> tokens) {
    if (plain instanceof Map<?, ?> members) {
      tokens.add(bare(Kind.BEGIN_OBJECT, followsElement));
      members.forEach(
          (key, value) -> {
            tokens.add(new Token(Kind.KEY, (String) key, 0, 0, false));
            add(value, false, tokens);
          });
      tokens.add(bare(Kind.END_OBJECT, false));
    } else if (plain instanceof List<?> elements) {
      tokens.add(bare(Kind.BEGIN_ARRAY, followsElement));
      for (int i = 0; i < elements.size(); i++) {
        add(elements.get(i), i > 0, tokens);
      }
      tokens.add(bare(Kind.END_ARRAY, false));
    } else if (plain instanceof String text) {
      tokens.add(new Token(Kind.STRING, text, 0, 0, followsElement));
    } else if (plain instanceof Number number) {
      Kind kind = isInteger(number) ? Kind.INTEGER : Kind.DECIMAL;
      tokens.add(new Token(kind, "", number.longValue(), number.doubleValue(), followsElement));
    } else if (plain instanceof Boolean value) {
      tokens.add(bare(value ? Kind.TRUE : Kind.FALSE, followsElement));
    } else {
      tokens.add(bare(Kind.NULL, followsElement));
    }
  }

  private static Token bare(Kind kind, boolean followsElement) {
    return new Token(kind, "", 0, 0, followsElement);
  }
}
