package org.sluicejson.core.internal.scan;

import org.sluicejson.core.internal.Literal;

/** Takes what the scanners of single tokens have gathered. Bytes are good until the next scan. */
public abstract class ScannerSink {
  /** Set by the sink to end the scan after the current token; cleared when a scan begins. */
  protected boolean stop;

  /** The index in the chunk that a location refers to. In a window, the sink keeps it. */
  protected int reached;

  final TextForm textForm;

  /** Creates a sink that wants keys and strings in the given form. */
  protected ScannerSink(TextForm textForm) {
    this.textForm = textForm;
  }

  /**
   * Takes a piece of a key or a string that goes on. It splits no character or escape, and may lie
   * outside the chunk.
   */
  protected abstract void textPart(boolean key, byte[] bytes, int from, int to, int traits);

  /** Takes the inside of a key or a string, or its last piece. */
  protected abstract void gatheredText(boolean key, byte[] bytes, int from, int to, int traits);

  /** Takes a piece of a number that goes on. The number so far starts at index 0. */
  protected void numberPart(byte[] bytes, int from, int to) {}

  /**
   * Takes a whole number or a non-finite literal, which starts at index 0 of an array that is not
   * the chunk. What lies before {@code rest} has been given as parts.
   */
  protected abstract void gatheredNumber(int tag, byte[] bytes, int rest, int to);

  /** Takes {@code true}, {@code false} or {@code null}. */
  protected abstract void gatheredLiteral(Literal literal);

  /** Takes a piece of a comment. */
  protected void comment(byte[] bytes, int from, int to, boolean last) {}
}
