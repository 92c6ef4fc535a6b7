package org.sluicejson.core.internal.scan;

import org.jspecify.annotations.Nullable;
import org.sluicejson.core.internal.Bytes;

/**
 * The hot loop, which takes the usual tokens from a {@link Window}. It stops before anything
 * unusual, unfinished or wrong, which is the {@link Tokenizer}'s business.
 *
 * <p>Objects mostly repeat the keys and the layout of earlier ones. So the loop follows each
 * object's {@link Shape}, and first tries whether the member that came next last time comes again.
 *
 * <p>Its superclasses are layers of one object, so that the loop reaches all of its state through
 * one register. They talk through these fields:
 *
 * <ul>
 *   <li>{@code state}, {@code depth} and {@code level} belong to {@link Nesting}. The loops step
 *       the state, and a known shape sets the level; the tokenizer reads them between loops.
 *   <li>{@code lineFeeds} and {@code lineStart} are added to by whatever passes white space or wide
 *       text, and cleared by {@link #settleLines} alone.
 *   <li>{@code plainTo} and {@code newKey} are cleared before each run of the loop, set by the
 *       token that ends it, and read by {@link #takeAll}.
 * </ul>
 */
final class Grammar extends UsualNumbers implements TextRun.Room {
  private static final int LONGEST_LITERAL = 5;

  /** Turns an opening bracket or brace into its closer. */
  private static final int TO_CLOSER = ']' - '[';

  private final Scan scan;
  private final TokenSink sink;
  private final CutKey cutKey = new CutKey();

  /** False if the options could refuse a shape that another parser has learned. */
  private final boolean usesShapes;

  /** Null between scans. */
  private @Nullable Workbench bench;

  /** The epoch of the shapes that the open containers name. */
  private long epoch;

  // The key whose shape is to be looked up, if the loop ended after one, and its lead-in's start.
  private int newKey;
  private int leadIn;

  /** Whether the loop ended before something that it does not take. */
  boolean stuck;

  /** Whether that is a key or a string whose first {@linkplain Scan#run run} has been measured. */
  boolean measured;

  Grammar(Scan scan, TokenSink sink) {
    super(scan.options, longestText(scan));
    this.scan = scan;
    this.sink = sink;
    usesShapes = Shapes.fitWithin(longestText, scan.options.maxContainerSize());
    scan.run.rewriteIn(this);
  }

  private static int longestText(Scan scan) {
    long limit = Math.min(scan.options.maxKeyLength(), scan.options.maxStringLength());
    // Repeats are looked for by the string scanner, which knows where each key began.
    return scan.repeats != null ? 0 : (int) Math.min(limit, Integer.MAX_VALUE);
  }

  @Override
  void reset() {
    super.reset();

    cutKey.close();
  }

  /** Borrows what a scan needs. {@link #endScan} must follow. */
  void beginScan() {
    Workbench borrowed = Workbench.borrow();
    bench = borrowed;
    borrowed.window.forget();
    if (borrowed.shapes.epoch() != epoch) {
      enterEpoch();
    }
  }

  private void enterEpoch() {
    epoch = shapes().epoch();
    forgetShapes();
    cutKey.close();
    sink.shapesChanged(epoch);
  }

  void endScan() {
    settleLines();
    bench().giveBack();
    bench = null;
    trimLevels();
    if (scan.repeats != null) {
      scan.repeats.keepLevels(depth);
    }
  }

  @SuppressWarnings("NullAway") // a test would weigh on the hot loop
  private Workbench bench() {
    assert bench != null : "no scan is under way";
    return bench;
  }

  private Shapes shapes() {
    return bench().shapes;
  }

  @Override
  public byte[] toRewrite(int length) {
    Workbench borrowed = bench();
    if (borrowed.rewritten.length < length) {
      borrowed.rewritten = Bytes.withRoom(borrowed.rewritten, length);
    }
    return borrowed.rewritten;
  }

  /** Takes tokens from the chunk, at most a window of them, and returns the index reached. */
  int scan(byte[] chunk, int from, int end) {
    Window window = bench().window;
    int wanted = from < window.end ? window.end - from : Math.min(end - from, sink.windowSize());
    int room = sink.makeRoom(wanted);
    if (from >= window.end || room < wanted) {
      window.load(chunk, from, room);
    }
    sink.base = window.base;
    sink.enter(chunk, window.bytes, from - window.base);
    int stop = takeAll(chunk, end, from - window.base);
    int pos = window.base + stop;
    assert pos >= from && pos <= window.end : "the loop has passed the zero that ends the window";
    stuck = !sink.stop && pos < window.end && state != DOCUMENT_END;
    sink.leave(window.bytes, stop);
    if (stuck && window.end < end && stop > 0 && mayBeCutByWindow(chunk[pos], pos)) {
      stuck = false;
      window.forget();
    }
    return pos;
  }

  /** A string is left to its scanner, but a key that went there would lose its object's shape. */
  private boolean mayBeCutByWindow(byte c, int pos) {
    int rest = bench().window.end - pos;
    if (c == '"') {
      return wantsKey() && rest < Shape.LONGEST_KEY;
    }
    return c == '-' || isDigit(c) || rest < LONGEST_LITERAL;
  }

  /** Brings the position up to date. */
  void settleLines() {
    if (lineFeeds > 0) {
      scan.position.lineFeeds(lineFeeds, sink.base + lineStart);
    } else {
      scan.position.discount(lineStart);
    }
    lineFeeds = 0;
    lineStart = 0;
  }

  /** Runs the loop, and between its runs does the work that the JIT has no room to inline there. */
  private int takeAll(byte[] chunk, int chunkEnd, int from) {
    byte[] bytes = bench().window.bytes;
    measured = false;
    int pos = from;
    int start;
    do {
      plainTo = STUCK;
      newKey = STUCK;
      start = pos;
      pos = takeTokens(sink, bytes, pos);
      if (newKey != STUCK) {
        followKey(bytes, newKey, pos);
      } else if (plainTo != STUCK) {
        start = pos;
        pos = takeRichText(chunk, chunkEnd, pos);
      } else if (state == COMMA_OR_CLOSER && depth == 0) {
        state = DOCUMENT_END;
      } else if (state == VALUE && bytes[pos] == ' ') {
        shapes().forgetLeadIn(shape()); // it would go on matching, and ending the loop
      }
    } while (pos != start && !sink.stop && state != DOCUMENT_END);
    settleLines();
    return pos;
  }

  /**
   * One turn takes a closer, or a value with all that leads in to it. It is one method because the
   * JIT would compile its halves apart, which is a tenth slower.
   */
  private int takeTokens(TokenSink sink, byte[] bytes, int from) {
    int pos = from;
    Shape known = state == FIRST_KEY ? firstShape() : state == COMMA_OR_CLOSER ? nextShape() : null;
    do {
      if (known != null) {
        if (!known.standsAt(bytes, pos)) {
          known = secondGuess(known);
          continue;
        }
        passLeadIn(known, pos);
        sink.leadIn(bytes, pos, known);
        if (sink.stop) {
          state = COLON;
          return pos + known.keyFrom() + known.keyLength();
        }
        state = VALUE;
        pos += known.length();
        known = known.next;
      } else if (state == COMMA_OR_CLOSER && depth == 0) {
        break;
      } else {
        int start = pos;
        int c = bytes[pos];
        if (c == ',' && state == COMMA_OR_CLOSER) {
          passComma();
          c = bytes[++pos];
        }
        if (c <= ' ') {
          pos = takeSpace(sink, bytes, pos);
          c = bytes[pos];
        }
        if (c == closer() && mayClose()) {
          int closed = shape();
          sink.end(bytes, c == '}', close(), closed, pos++);
          state = COMMA_OR_CLOSER;
          known = nextShape();
          continue;
        } else if (!wantsValue()) {
          pos = c == '"' && wantsKey() ? takeKey(sink, bytes, start, pos) : pos;
          if (state != COLON || bytes[pos] != ':' || newKey != STUCK || sink.stop) {
            break;
          }
          state = VALUE;
          if (bytes[++pos] <= ' ') {
            known = null;
            continue;
          }
        }
        known = nextShape();
      }

      int c = bytes[pos];
      int end;
      if (c == '"') {
        if ((end = endOfPlainText(bytes, pos)) == STUCK) {
          break;
        }
        sink.plainText(false, bytes, pos, end);
      } else if (c <= '9') {
        if (c <= '0' || !inObject() || (end = takePositiveInteger(sink, bytes, pos)) == STUCK) {
          if ((end = takeNumbers(sink, bytes, pos)) == pos) {
            break;
          }
          pos = end;
          known = nextShape();
          continue;
        }
      } else if ((c | CASE_BIT) == '{' && hasRoomToOpen()) {
        sink.begin(c == '{', pos++);
        if (bytes[pos] != c + TO_CLOSER || sink.stop) {
          open(c == '{');
          known = c == '{' ? firstShape() : null;
          continue;
        }
        sink.end(bytes, c == '{', 0, Shapes.NONE, pos);
        end = pos + 1;
      } else if ((end = takeLiteral(sink, bytes, pos)) == STUCK) {
        break;
      }
      pos = end;
      state = COMMA_OR_CLOSER;
    } while (!sink.stop);
    return pos;
  }

  private @Nullable Shape firstShape() {
    return usesShapes ? shapes().get(shape()).inner : null;
  }

  private @Nullable Shape nextShape() {
    return inObject() ? shapes().get(shape()).next : null;
  }

  private @Nullable Shape secondGuess(Shape failed) {
    Shape current = shapes().get(shape());
    Shape former = state == FIRST_KEY ? current.formerInner : current.formerNext;
    return former == failed ? null : former;
  }

  private void passLeadIn(Shape known, int from) {
    assert inObject() && (state == FIRST_KEY) == (known.commaLength() == 0)
        : "a shape is out of place";
    level = known.level;
    if (known.lineFeeds > 0) {
      lineFeeds += known.lineFeeds;
      lineStart = from + known.lineStart;
    } else {
      lineStart += known.lineStart;
    }
  }

  /** Takes a key that no shape foretold, and returns the index reached. */
  private int takeKey(TokenSink sink, byte[] bytes, int leadInFrom, int quote) {
    leadIn = leadInFrom;
    int end = endOfPlainText(bytes, quote);
    if (end == STUCK) {
      return quote;
    }
    state = COLON;
    shapes().countMiss();
    if (mayKeepShape()) {
      newKey = quote;
    }
    sink.plainText(true, bytes, quote, end);
    return end;
  }

  /** Returns whether the keys of the object so far, if any, have a shape. */
  private boolean mayKeepShape() {
    return commas() == 0 ? usesShapes : shape() != Shapes.NONE;
  }

  /** Finds or learns the shape that a key without escapes leads to, and its lead-in. */
  private void followKey(byte[] bytes, int quote, int end) {
    if (shapes().endEpoch()) {
      enterEpoch();
    }
    Shape found =
        commas() == 0
            ? shapes().begin(shape(), depth, bytes, quote, end)
            : shapes().extend(shape(), bytes, quote, end);
    if (found == null) {
      loseShape();
    } else {
      level = found.level;
      found.noteLeadIn(bytes, leadIn, quote);
    }
  }

  /** Moves past a key or a string that is left to its scanner. */
  void passText() {
    if (wantsKey() && mayKeepShape()) {
      cutKey.open(commas() == 0 ? Shapes.firstKeyParent(depth) : shape());
    }
    pass(wantsKey());
  }

  /** Notes the bytes that a scanner has taken, in case they are part of a key. */
  void noteScanned(byte[] chunk, int from, int to) {
    if (cutKey.isOpen()) {
      followCutKey(chunk, from, to);
    }
  }

  private void followCutKey(byte[] chunk, int from, int to) {
    cutKey.add(chunk, from, to);
    if (cutKey.isOpen() && scan.open == null) {
      Shape found = shapes().find(cutKey.parent, cutKey.bytes, 0, cutKey.length);
      level = found != null ? found.level : level;
      cutKey.close();
    }
  }

  /** Takes text that has escapes or more than ASCII, and returns the index reached. */
  private int takeRichText(byte[] chunk, int chunkEnd, int quote) {
    TextRun run = scan.run;
    Window window = bench().window;
    run.scan(chunk, window.base + quote + 1, window.base + plainTo, chunkEnd);
    int end = run.to + 1 - window.base;
    if (!run.closed || run.to >= window.end || run.to - run.from >= longestText) {
      measured = true;
      return quote;
    }
    boolean key = wantsKey();
    lineStart += run.continuations;
    if (key && run.escapeOverhead == 0 && mayKeepShape()) {
      state = COLON;
      shapes().countMiss();
      followKey(window.bytes, quote, end);
    } else {
      pass(key);
    }
    if (run.isRewritten()) {
      sink.rewrittenText(
          key, window.bytes, quote, end, run.rewritten(), run.rewrittenLength, run.traits);
    } else {
      sink.richText(key, window.bytes, quote, end, run.traits);
    }
    return end;
  }
}
