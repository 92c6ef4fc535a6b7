package org.sluicejson.core.internal;

/** The three words of JSON. */
public enum Literal {
  /** {@code true} */
  TRUE,
  /** {@code false} */
  FALSE,
  /** {@code null} */
  NULL;

  /** The bytes of {@code true}, as the start of a word. */
  public static final long TRUE_WORD = 't' | 'r' << 8 | 'u' << 16 | 'e' << 24;

  /** The bytes of {@code false}, as the start of a word. */
  public static final long FALSE_WORD = 'f' | 'a' << 8 | 'l' << 16 | 's' << 24 | (long) 'e' << 32;

  /** The bytes of {@code null}, as the start of a word. */
  public static final long NULL_WORD = 'n' | 'u' << 8 | 'l' << 16 | 'l' << 24;

  /** Returns the literal of a boolean. */
  public static Literal of(boolean value) {
    return value ? TRUE : FALSE;
  }

  /** Returns the literal's {@linkplain Token tag}. */
  public int tag() {
    return this == NULL ? Token.NULL : this == TRUE ? Token.TRUE : Token.FALSE;
  }

  /** Returns the literal's bytes, as the start of a word. */
  public long word() {
    return this == NULL ? NULL_WORD : this == TRUE ? TRUE_WORD : FALSE_WORD;
  }

  /** Returns the number of those bytes. */
  public int length() {
    return this == FALSE ? 5 : 4;
  }
}
