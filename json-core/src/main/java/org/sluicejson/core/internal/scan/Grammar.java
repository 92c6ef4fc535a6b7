package org.sluicejson.core.internal.scan;

import org.jspecify.annotations.Nullable;

/**
 * The hot loop, which takes the usual tokens from a {@link Window}. It stops before anything
 * unusual, unfinished or wrong, which is the {@link Tokenizer}'s business.
 *
 * <p>Objects mostly repeat the keys and the layout of earlier ones. So the loop follows each
 * object's {@link Shape}, and first tries whether the member that came next last time comes again.
 */
final class Grammar extends UsualTokens {
  private static final int LONGEST_LITERAL = 5;

  private final Scan scan;
  private final TokenSink sink;
  private final Window window;
  private final Shapes shapes = new Shapes();

  // The key whose shape is to be looked up, if the loop ended after one, and its lead-in's start.
  private int newKey;
  private int leadIn;

  /** Whether the loop ended before something that it does not take. */
  boolean stuck;

  /** Whether that is a key or a string whose first {@linkplain Scan#run run} has been measured. */
  boolean measured;

  Grammar(Scan scan) {
    super(scan.options, longestText(scan));
    this.scan = scan;
    sink = scan.sink;
    window = new Window(sink.windowSize());
    sink.shapeEpoch = shapes.epoch();
  }

  private static int longestText(Scan scan) {
    long limit = Math.min(scan.options.maxKeyLength(), scan.options.maxStringLength());
    // Repeats are looked for by the string scanner, which knows where each key began.
    return scan.repeats != null ? 0 : (int) Math.min(limit, Integer.MAX_VALUE);
  }

  @Override
  void reset() {
    super.reset();
    shapes.nextDocument();
  }

  /** Notes that the window shows another chunk than the one that comes next. */
  void forgetWindow() {
    window.forget();
  }

  /** Takes tokens from the chunk, at most a window of them, and returns the index reached. */
  int scan(byte[] chunk, int from, int end) {
    if (from >= window.end) {
      window.load(chunk, from, end);
    }
    sink.base = window.base;
    sink.enter(chunk, window.bytes, from - window.base);
    int stop = takeAll(chunk, end, from - window.base);
    int pos = window.base + stop;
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
    int rest = window.end - pos;
    if (c == '"') {
      return wantsKey() && rest < Shape.LONGEST_KEY;
    }
    return c == '-' || isDigit(c) || rest < LONGEST_LITERAL;
  }

  /** Brings the position up to date. */
  void settleLines() {
    if (lineFeeds > 0) {
      scan.position.lineFeeds(lineFeeds, window.base + lineStart);
      lineFeeds = 0;
    }
  }

  /** Runs the loop, and between its runs does the work that the JIT has no room to inline there. */
  private int takeAll(byte[] chunk, int chunkEnd, int from) {
    byte[] bytes = window.bytes;
    measured = false;
    int pos = from;
    int start;
    do {
      plainTo = STUCK;
      newKey = STUCK;
      start = pos;
      pos = takeTokens(sink, bytes, pos);
      if (newKey != STUCK) {
        followNewKey(bytes, pos);
      } else if (plainTo != STUCK) {
        start = pos;
        pos = takeRichText(chunk, chunkEnd, pos);
      } else if (state == COMMA_OR_CLOSER && depth == 0) {
        state = DOCUMENT_END;
      } else if (state == VALUE && bytes[pos] == ' ') {
        shapes.forgetLeadIn(shape()); // it would go on matching, and ending the loop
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
      if (known != null && known.standsAt(bytes, pos)) {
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
        open(c == '{');
        known = c == '{' ? firstShape() : null;
        sink.begin(c == '{', pos++);
        continue;
      } else if ((end = takeLiteral(sink, bytes, pos)) == STUCK) {
        break;
      }
      pos = end;
      state = COMMA_OR_CLOSER;
    } while (!sink.stop);
    return pos;
  }

  private @Nullable Shape firstShape() {
    return shapes.get(shape()).inner;
  }

  private @Nullable Shape nextShape() {
    return inObject() ? shapes.get(shape()).next : null;
  }

  private void passLeadIn(Shape known, int from) {
    level = known.level;
    if (known.lineFeeds > 0) {
      lineFeeds += known.lineFeeds;
      lineStart = from + known.lineStart;
    }
  }

  /** Takes a key that no shape foretold, and returns the index reached. */
  private int takeKey(TokenSink sink, byte[] bytes, int leadInFrom, int quote) {
    int end = endOfPlainText(bytes, quote);
    if (end == STUCK) {
      return quote;
    }
    state = COLON;
    shapes.countMiss();
    if (commas() == 0 || shape() != Shapes.NONE) {
      leadIn = leadInFrom;
      newKey = quote;
    }
    sink.plainText(true, bytes, quote, end);
    return end;
  }

  private void followNewKey(byte[] bytes, int keyTo) {
    if (shapes.endEpoch()) {
      forgetShapes();
      sink.shapeEpoch = shapes.epoch();
    }
    Shape found =
        commas() == 0
            ? shapes.begin(shape(), depth, bytes, newKey, keyTo)
            : shapes.extend(shape(), bytes, newKey, keyTo);
    if (found == null) {
      loseShape();
    } else {
      level = found.level;
      found.noteLeadIn(bytes, leadIn, newKey);
    }
  }

  /** Takes text that has escapes or more than ASCII, and returns the index reached. */
  private int takeRichText(byte[] chunk, int chunkEnd, int quote) {
    TextRun run = scan.run;
    run.scan(chunk, window.base + quote + 1, window.base + plainTo, chunkEnd);
    int end = run.to + 1 - window.base;
    if (!run.closed || run.to >= window.end || run.to - run.from >= longestText) {
      measured = true;
      return quote;
    }
    boolean key = wantsKey();
    pass(key);
    settleLines();
    scan.position.discount(run.continuations);
    if (run.isRewritten()) {
      sink.rewrittenText(
          key, window.bytes, quote, end, run.rewritten, run.rewrittenLength, run.traits);
    } else {
      sink.richText(key, window.bytes, quote, end, run.traits);
    }
    return end;
  }
}
