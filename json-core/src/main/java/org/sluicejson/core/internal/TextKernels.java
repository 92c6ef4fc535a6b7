package org.sluicejson.core.internal;

/**
 * Loops over long text that take many bytes at a time. Each may stop early, as it does short of the
 * end, so the caller's own loop always goes on from where it stopped.
 */
interface TextKernels {
  /** Returns an index up to which the bytes are plain ASCII. */
  int skipPlain(byte[] bytes, int from, int end);

  /**
   * Skips valid UTF-8 without a quote, a backslash or a control, and may stop inside a character.
   *
   * @param from follows at least three bytes that are valid, and may lie inside a character
   * @return the index reached in the low half, and the continuation bytes passed in the high half
   */
  long skipUtf8(byte[] bytes, int from, int end);
}
