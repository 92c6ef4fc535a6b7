package org.sluicejson.edit;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** The characters of a file, a byte-order mark included, and the encoding that gives them back. */
record SavedText(String text, Charset charset) {
  private static final String MARK = "\uFEFF";

  /** The widest first, since a unit of UTF-32LE starts like one of UTF-16LE. */
  private static final List<Charset> WIDE =
      List.of(
          Charset.forName("UTF-32LE"),
          Charset.forName("UTF-32BE"),
          StandardCharsets.UTF_16LE,
          StandardCharsets.UTF_16BE);

  /** Decodes bytes that the parser has accepted, and that therefore begin with a mark or ASCII. */
  static SavedText decode(byte[] bytes) {
    for (Charset charset : WIDE) {
      byte[] mark = MARK.getBytes(charset);
      int unit = mark.length;
      if (bytes.length < unit) {
        continue;
      }
      if (Arrays.equals(bytes, 0, unit, mark, 0, unit)) {
        // The decoders of UTF-32 would drop the mark.
        return new SavedText(MARK + new String(bytes, unit, bytes.length - unit, charset), charset);
      } else if (new String(bytes, 0, unit, charset).charAt(0) < 0x80) {
        return new SavedText(new String(bytes, charset), charset);
      }
    }
    return new SavedText(new String(bytes, StandardCharsets.UTF_8), StandardCharsets.UTF_8);
  }
}
