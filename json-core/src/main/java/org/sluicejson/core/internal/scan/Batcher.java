package org.sluicejson.core.internal.scan;

import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonLocation;

/**
 * Runs the grammar's loop over a chunk, a window at a time, and hands each batch to the sink. The
 * grammar is then ahead of the sink, so this keeps the way back, for a pause or a location.
 */
final class Batcher {
  /** Any literal that starts this far from the window's end lies in it. */
  private static final int LONGEST_LITERAL = 5;

  private final Scan scan;
  private final TokenSink sink;
  private final Grammar grammar;
  private final Position position;
  private final Tape tape = new Tape();

  /** The grammar as it was before the batch. Only a sink that can pause needs it. */
  private final @Nullable Grammar before;

  /** Follows the sink through the batch, when asked. */
  private final Position behind = new Position();

  /** The index in the chunk that {@link #behind} has come to. */
  private int behindAt;

  private boolean delivering;

  /** Small after a pause, so that a handler that often pauses wastes little work. */
  private int windowSize = Tape.LARGEST_WINDOW;

  /** Whether the scan ended before something that the loop does not take. */
  boolean stuck;

  Batcher(Scan scan, Grammar grammar, boolean pausable) {
    this.scan = scan;
    this.grammar = grammar;
    sink = scan.sink;
    position = scan.position;
    before = pausable ? new Grammar(scan.options, false) : null;
  }

  /** Notes that the window shows another chunk than the one that comes next. */
  void forgetWindow() {
    tape.length = 0;
    tape.base = 0;
  }

  /** Scans one batch, and returns the index reached. A string that stops it has been measured. */
  int next(byte[] bytes, int from, int end) {
    if (from >= tape.end()) {
      tape.load(bytes, from, Math.min(end - from, windowSize));
    }
    behind.copyFrom(position);
    behindAt = from;
    if (before != null) {
      before.copyFrom(grammar, tape.tokens.length);
    }
    int pos = fill(bytes, from, end);
    stuck = !tape.isFull() && pos < tape.end() && grammar.state != Grammar.DOCUMENT_END;
    if (stuck && tape.end() < end && pos > tape.base && mayBeCutByWindow(bytes[pos], pos)) {
      stuck = false;
      tape.length = pos - tape.base;
    }
    return tape.count == 0 ? pos : deliver(bytes, pos);
  }

  private boolean mayBeCutByWindow(byte c, int pos) {
    return c == '-' || (c >= '0' && c <= '9') || (c != '"' && tape.end() - pos < LONGEST_LITERAL);
  }

  private int fill(byte[] bytes, int from, int end) {
    tape.count = 0;
    int pos = from;
    while (true) {
      pos = tape.base + grammar.scan(tape, pos - tape.base, position);
      boolean key = grammar.wantsKey();
      if (tape.isFull()
          || tape.window[pos - tape.base] != '"'
          || !(key || Grammar.wantsValue(grammar.state))) {
        return pos;
      }
      TextRun run = scan.run;
      run.scan(bytes, pos + 1, tape.base + grammar.plainTo, end);
      if (!run.closed || run.to >= tape.end() || !grammar.takesText(run.to - run.from)) {
        return pos;
      }
      int tag = (key ? Token.KEY : Token.STRING) | run.traits;
      tape.tokens[tape.count++] = Token.of(tag, pos - tape.base, run.to + 1 - pos);
      position.discount(run.continuations);
      grammar.pass(key);
      pos = run.to + 1;
      if (grammar.state == Grammar.DOCUMENT_END) {
        return pos;
      }
    }
  }

  private int deliver(byte[] bytes, int pos) {
    delivering = true;
    int taken = sink.take(tape, bytes);
    delivering = false;
    if (before == null || !sink.stop) {
      windowSize = Math.min(2 * windowSize, Tape.LARGEST_WINDOW);
      return pos;
    }
    grammar.copyFrom(before, tape.tokens.length);
    for (int i = 0; i < taken; i++) {
      grammar.replay(Token.tag(tape.tokens[i]));
    }
    position.copyFrom(catchUp());
    windowSize = Tape.SMALLEST_WINDOW;
    return sink.reached;
  }

  private Position catchUp() {
    behind.pass(tape.window, tape.base, behindAt, sink.reached);
    behindAt = sink.reached;
    return behind;
  }

  /** Returns the location after what the sink has had. */
  JsonLocation location() {
    return (delivering ? catchUp() : position).at(sink.reached);
  }

  void reset() {
    delivering = false;
    if (before != null) {
      before.reset();
    }
  }
}
