package org.sluicejson.core.internal.scan;

/** What a sink wants done with the escapes in keys and strings, as they are validated. */
public enum TextForm {
  /** Nothing. */
  AS_WRITTEN,

  /** Only those that JSON requires stay, in their shortest form, so equal text has equal bytes. */
  NORMAL,

  /** None stays. */
  UNESCAPED
}
