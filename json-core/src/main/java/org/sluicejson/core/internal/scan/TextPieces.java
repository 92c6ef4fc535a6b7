package org.sluicejson.core.internal.scan;

import org.sluicejson.core.internal.Escapes;
import org.sluicejson.core.internal.RawText;
import org.sluicejson.core.internal.Utf16;
import org.sluicejson.core.internal.Utf8;

/** Hands a key or a string to the sink piece by piece, within its limit and the rule on repeats. */
final class TextPieces {
  private final Scan scan;
  private boolean key;
  private long limit;

  /** The bytes of the token so far, as if unescaped. */
  private long length;

  TextPieces(Scan scan) {
    this.scan = scan;
  }

  void begin(boolean key) {
    this.key = key;
    limit = key ? scan.options.maxKeyLength() : scan.options.maxStringLength();
    length = 0;
  }

  boolean isKey() {
    return key;
  }

  /** Counts the bytes that the next piece stands for. */
  void count(int bytes) {
    length += bytes;
    if (length > limit) {
      throw key
          ? Faults.keyTooLong(limit, scan.tokenStart())
          : Faults.textTooLong("String", limit, scan.tokenStart());
    }
  }

  /** Counts one character, and hands it over in the sink's form. */
  void character(int c, int reached) {
    count(Utf8.length(c));
    boolean escaped = Escapes.isRequired(c) && scan.sink.textForm != TextForm.UNESCAPED;
    byte[] text = scan.single;
    int size = escaped ? Escapes.write(c, text, 0) : Utf8.encode(c, text, 0);
    part(text, 0, size, escaped ? RawText.ESCAPED : RawText.NON_ASCII, reached);
  }

  void part(byte[] bytes, int from, int to, int traits, int reached) {
    RepeatedKeys repeats = scan.repeats;
    if (key && repeats != null) {
      repeats.keyPart(decode(bytes, from, to, traits));
    }
    scan.sink.reached = reached;
    scan.sink.textPart(key, bytes, from, to, traits);
  }

  /** Hands over the last piece, and so ends the token. */
  void close(byte[] bytes, int from, int to, int traits, int reached) {
    RepeatedKeys repeats = scan.repeats;
    if (key && repeats != null && !repeats.endKey(decode(bytes, from, to, traits))) {
      throw Faults.repeatedKey(scan.tokenStart());
    }
    scan.open = null;
    scan.sink.reached = reached;
    scan.sink.gatheredText(key, bytes, from, to, traits);
  }

  /** In text that has been unescaped, a backslash is only a backslash. */
  private String decode(byte[] bytes, int from, int to, int traits) {
    return scan.sink.textForm == TextForm.UNESCAPED
        ? Utf16.of(bytes, from, to)
        : RawText.decode(bytes, from, to, traits);
  }
}
