package org.sluicejson.core.internal.write;

import org.sluicejson.core.WriteOptions;

/**
 * Lays out indented output. An array that may yet prove short enough for one line is written in
 * full and held back; if it does, its line breaks are squeezed out when it closes.
 */
final class Indenter {
  private final String indent;
  private final String lineSeparator;
  private final int inlineWidth;
  private int depth;
  private boolean afterColon;

  /** The elements of the held array so far. */
  private int heldElements;

  Indenter(WriteOptions options) {
    indent = options.indent();
    lineSeparator = options.lineSeparator();
    inlineWidth = options.inlineArrayWidth();
  }

  void reset() {
    depth = 0;
    afterColon = false;
  }

  void beforeToken(Output out, boolean comma) {
    if (afterColon || depth == 0) {
      afterColon = false;
      return;
    }
    if (out.heldFrom != Output.NOT_HELD) {
      releaseIfWide(out);
      heldElements++;
    }
    if (comma) {
      out.raw(',');
    }
    newLine(out);
  }

  void afterColon(Output out) {
    out.raw(' ');
    afterColon = true;
  }

  void afterOpener(Output out, boolean object) {
    depth++;
    heldElements = 0;
    out.heldFrom = object || inlineWidth == 0 ? Output.NOT_HELD : out.size;
  }

  void beforeCloser(Output out, boolean empty) {
    if (out.heldFrom != Output.NOT_HELD) {
      releaseIfWide(out);
    }
    boolean inline = out.heldFrom != Output.NOT_HELD;
    if (inline) {
      squeeze(out);
    }
    out.heldFrom = Output.NOT_HELD;
    depth--;
    if (!empty && !inline) {
      newLine(out);
    }
  }

  /** Stops holding the array if, closed now, it would be too wide for one line. */
  void releaseIfWide(Output out) {
    // Each break becomes a space, except the first, which pays for one of the two brackets.
    long width = out.size - out.heldFrom - heldElements * (breakLength() - 1) + 1;
    if (width > inlineWidth) {
      out.heldFrom = Output.NOT_HELD;
    }
  }

  private void squeeze(Output out) {
    byte[] bytes = out.buffer;
    int at = out.heldFrom;
    int pos = at;
    while (pos < out.size) {
      // No token holds a raw line break, so this finds only the layout's own.
      if (bytes[pos] != lineSeparator.charAt(0)) {
        bytes[at++] = bytes[pos++];
        continue;
      }
      pos += (int) breakLength();
      if (at > out.heldFrom) {
        bytes[at++] = ' ';
      }
    }
    out.size = at;
  }

  private long breakLength() {
    return lineSeparator.length() + (long) depth * indent.length();
  }

  void newLine(Output out) {
    out.reserve(breakLength());
    int at = append(lineSeparator, out.buffer, out.size);
    for (int level = 0; level < depth; level++) {
      at = append(indent, out.buffer, at);
    }
    out.size = at;
  }

  private static int append(String ascii, byte[] out, int at) {
    for (int i = 0; i < ascii.length(); i++) {
      out[at + i] = (byte) ascii.charAt(i);
    }
    return at + ascii.length();
  }
}
