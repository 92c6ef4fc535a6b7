package org.sluicejson.core.internal;

import org.sluicejson.core.ParseOptions;

/** What begins each record of a JSON text sequence (RFC 7464). */
public final class RecordSeparator {
  /** Its one byte, U+001E. */
  public static final byte BYTE = 0x1E;

  private RecordSeparator() {}

  /** Returns whether a character is the separator, and may stand before a document. */
  public static boolean isAccepted(int c, ParseOptions options) {
    return c == BYTE && options.recordSeparators();
  }
}
