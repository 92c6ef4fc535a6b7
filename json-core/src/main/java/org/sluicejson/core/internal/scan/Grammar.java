package org.sluicejson.core.internal.scan;

import org.jspecify.annotations.Nullable;
import org.sluicejson.core.internal.RawText;
import org.sluicejson.core.internal.Swar;
import org.sluicejson.core.internal.number.Digits;

/**
 * The hot loop, which takes the usual tokens from a {@link Window}. It stops before anything
 * unusual, unfinished or wrong, which is the {@link Tokenizer}'s business.
 *
 * <p>Its only locals are the window and the index. With more, the JIT shuffles them between
 * registers and the stack around every call, which costs more than fields do.
 */
final class Grammar extends Nesting {
  /** In place of the index after a token that the loop does not take. */
  private static final int STUCK = -1;

  /** Turns a bracket into a brace, and a capital into a small letter. */
  private static final int CASE_BIT = 0x20;

  /** Any number with this many digits fits a long. */
  private static final int SAFE_DIGITS = 18;

  private static final int LONGEST_LITERAL = 5;

  private final Scan scan;
  private final TokenSink sink;
  private final Window window = new Window();
  private final Shapes shapes = new Shapes();
  private final int maxNumberLength;
  private final int longestInteger;
  private final int longestDecimal;

  /** The loop takes only keys and strings that are shorter, which no limit can object to. */
  private final int longestText;

  // The line feeds that the position does not know of yet, and the index after the last.
  private int lineFeeds;
  private int lineStart;

  /** Where the plain start of the text ends, if the loop ended before some. */
  private int plainTo;

  private int leadIn;
  private int newKey;

  /** Whether the loop ended before something that it does not take. */
  boolean stuck;

  Grammar(Scan scan) {
    super(scan.options);
    this.scan = scan;
    sink = scan.sink;
    sink.shapeEpoch = shapes.epoch();
    maxNumberLength = scan.options.maxNumberLength();
    longestInteger = Math.min(maxNumberLength - 1, SAFE_DIGITS);
    longestDecimal = Math.min(maxNumberLength - 1, SAFE_DIGITS + 1);
    long limit = Math.min(scan.options.maxKeyLength(), scan.options.maxStringLength());
    // Repeats are looked for by the string scanner, which knows where each key began.
    longestText = scan.repeats != null ? 0 : (int) Math.min(limit, Window.LARGEST);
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
    int stop = takeTokensAndRichText(window.bytes, from - window.base);
    int pos = window.base + stop;
    stuck = !sink.stop && pos < window.end && state != DOCUMENT_END;
    sink.leave(window.bytes, stop);
    if (stuck && window.end < end && stop > 0 && mayBeCutByWindow(chunk[pos], pos)) {
      stuck = false;
      window.forget();
    }
    return pos;
  }

  private boolean mayBeCutByWindow(byte c, int pos) {
    return c == '-' || isDigit(c) || (c != '"' && window.end - pos < LONGEST_LITERAL);
  }

  /** Brings the position up to date. */
  void settleLines() {
    if (lineFeeds > 0) {
      scan.position.lineFeeds(lineFeeds, window.base + lineStart);
      lineFeeds = 0;
    }
  }

  /** Rich text is taken outside the loop, which the JIT could not inline in full otherwise. */
  private int takeTokensAndRichText(byte[] bytes, int from) {
    int pos = from;
    int start;
    do {
      plainTo = STUCK;
      newKey = STUCK;
      start = pos;
      pos = takeTokens(sink, bytes, pos);
      if (newKey != STUCK) {
        follow(bytes, pos);
      } else if (plainTo != STUCK) {
        start = pos;
        settleLines();
        pos = takeRichText(bytes, pos);
      } else if (state == COMMA_OR_CLOSER && depth == 0) {
        state = DOCUMENT_END;
      }
    } while (pos != start && !sink.stop && state != DOCUMENT_END);
    settleLines();
    return pos;
  }

  /** One turn takes a whole member or element with its comma, if they are laid out as usual. */
  private int takeTokens(TokenSink sink, byte[] bytes, int from) {
    int pos = from;
    Shape known = state == COMMA_OR_CLOSER || state == FIRST_KEY ? expectedShape() : null;
    do {
      if (known != null && known.standsAt(bytes, pos)) {
        level = known.level;
        if (known.lineFeeds > 0) {
          lineFeeds += known.lineFeeds;
          lineStart = pos + known.lineStart;
        }
        sink.leadIn(bytes, pos, known);
        if (sink.stop) {
          state = COLON;
          return pos + known.keyFrom() + known.keyLength();
        }
        state = VALUE;
        pos += known.length;
        known = known.next;
      } else {
        int start = pos;
        int c = bytes[pos];
        if (state == COMMA_OR_CLOSER) {
          if (depth == 0) {
            break;
          } else if (c == ',') {
            passComma();
            c = bytes[++pos];
          }
        }
        if (c <= ' ') {
          pos = takeSpace(sink, bytes, pos);
          c = bytes[pos];
        }
        if (c == closer() && mayClose()) {
          int closed = shape();
          sink.end(bytes, c == '}', close(), closed, pos++);
          state = COMMA_OR_CLOSER;
          known = inObject() ? shapes.get(shape()).next : null;
          continue;
        } else if (!wantsValue()) {
          if (c == '"' && wantsKey()) {
            int key = pos;
            int end = endOfPlainText(bytes, key);
            if (end == STUCK) {
              break;
            }
            state = COLON;
            sink.plainText(true, bytes, key, pos = end);
            shapes.misses++;
            if (commas() == 0 || shape() != Shapes.NONE) {
              leadIn = start;
              newKey = key;
              break;
            }
          }
          if (bytes[pos] != ':' || state != COLON || sink.stop) {
            break;
          }
          state = VALUE;
          if (bytes[++pos] <= ' ') {
            known = null;
            continue;
          }
        }
        known = inObject() ? shapes.get(shape()).next : null;
      }
      int c = bytes[pos];
      int end;
      if (c == '"') {
        if ((end = endOfPlainText(bytes, pos)) == STUCK) {
          break;
        }
        sink.plainText(false, bytes, pos, end);
      } else if (c <= '9') {
        if (c > '0' && inObject() && (end = takeInteger(sink, bytes, pos)) != STUCK) {
          pos = end;
          state = COMMA_OR_CLOSER;
          continue;
        }
        if ((end = takeNumbers(sink, bytes, pos)) == pos) {
          if (c == ' ') {
            shapes.get(shape()).erase();
          }
          break;
        }
        pos = end;
        known = state == COMMA_OR_CLOSER && inObject() ? shapes.get(shape()).next : null;
        continue;
      } else if ((c | CASE_BIT) == '{' && hasRoomToOpen()) {
        open(c == '{');
        known = c == '{' ? shapes.get(shape()).inner : null;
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

  private int takeInteger(TokenSink sink, byte[] bytes, int from) {
    boolean gather = sink.wantsDigits();
    int pos = from;
    long digits = 0;
    int c = bytes[pos];
    do {
      digits = gather ? 10 * digits + (c - '0') : 0;
      c = bytes[++pos];
    } while (isDigit(c));
    if ((c != ',' && c != '\n' && c != '}') || pos - from > longestInteger) {
      return STUCK;
    }
    sink.integer(false, digits, from, pos);
    return pos;
  }

  private int takeNumbers(TokenSink sink, byte[] bytes, int from) {
    boolean gather = sink.wantsDigits();
    int start = from;
    while (true) {
      boolean negative = bytes[start] == '-';
      int first = negative ? start + 1 : start;
      int pos = first;
      int c = bytes[pos];
      long digits = c - '0';
      if (c == '0') {
        c = bytes[++pos];
        if (isDigit(c)) {
          return start;
        }
      } else if (isDigit(c)) {
        while (isDigit(c = bytes[++pos])) {
          digits = gather ? 10 * digits + (c - '0') : 0;
        }
      } else {
        return start;
      }
      int point = pos;
      if (c == '.') {
        pos++;
        long word = Swar.word(bytes, pos);
        for (; Swar.notDigits(word) == 0; word = Swar.word(bytes, pos)) {
          digits = gather ? Digits.appendEight(digits, word) : 0;
          pos += Long.BYTES;
        }
        int rest = Swar.firstMarked(Swar.notDigits(word));
        digits = gather ? Digits.appendFirst(digits, word, rest) : 0;
        pos += rest;
        c = bytes[pos];
        if (pos == point + 1) {
          return start;
        }
      }
      if ((c | CASE_BIT) == 'e' || c == 0 || pos - first > (point == pos ? longestInteger : longestDecimal) || depth == 0) {
        if ((pos = takeLongNumber(bytes, start, point == pos ? Token.INTEGER : Token.DECIMAL, pos)) == STUCK) {
          return start;
        }
        c = bytes[pos];
      } else if (point == pos) {
        sink.integer(negative, digits, start, pos);
      } else {
        sink.decimal(negative, digits, pos - point - 1, start, pos);
      }
      state = COMMA_OR_CLOSER;
      if (c == ']' && inArray() && !sink.stop) {
        sink.end(bytes, false, close(), Shapes.NONE, pos);
        c = bytes[++pos];
      }
      if (c != ',' || !inArray() || sink.stop) {
        return pos;
      }
      passComma();
      if (bytes[++pos] == ' ') {
        sink.space(bytes, pos, ++pos);
      }
      if (state == ONLY_CLOSER) {
        return pos;
      }
      if (bytes[pos] == '[' && hasRoomToOpen()) {
        open(false);
        sink.begin(false, pos++);
        if (sink.stop) {
          return pos;
        }
      }
      start = pos;
    }
  }

  private @Nullable Shape expectedShape() {
    if (!inObject()) {
      return null;
    }
    return state == FIRST_KEY ? shapes.get(shape()).inner : shapes.get(shape()).next;
  }

  private void follow(byte[] bytes, int keyTo) {
    if (shapes.endEpoch()) {
      forgetShapes();
      loseShape();
      sink.shapeEpoch = shapes.epoch();
    }
    Shape found = shapes.follow(shape(), commas() == 0 ? depth : 0, bytes, newKey, keyTo);
    if (found == null) {
      loseShape();
      return;
    }
    level = found.level;
    found.noteLeadIn(bytes, leadIn, newKey);
  }

  private int takeSpace(TokenSink sink, byte[] bytes, int from) {
    int pos = from;
    do {
      if (bytes[pos] == '\n') {
        lineFeeds++;
        lineStart = ++pos;
        long marks;
        while ((marks = Swar.notSpaces(Swar.word(bytes, pos))) == 0) {
          pos += Long.BYTES;
        }
        pos += Swar.firstMarked(marks);
      } else if (isBlank(bytes, pos)) {
        pos++;
      } else {
        break;
      }
    } while (bytes[pos] <= ' ');
    sink.space(bytes, from, pos);
    return pos;
  }

  /** Returns whether a byte is white space that does not end a line by itself. */
  private static boolean isBlank(byte[] bytes, int pos) {
    int c = bytes[pos];
    return c == ' ' || c == '\t' || (c == '\r' && bytes[pos + 1] == '\n');
  }

  private int endOfPlainText(byte[] bytes, int quote) {
    int to = RawText.skipPlain(bytes, quote + 1);
    if (bytes[to] != '"' || to - quote > longestText) {
      plainTo = to;
      return STUCK;
    }
    return to + 1;
  }

  /** Takes text that has escapes or more than ASCII. */
  private int takeRichText(byte[] bytes, int quote) {
    TextRun run = scan.run;
    run.scan(bytes, quote + 1, plainTo, window.end - window.base);
    if (!run.closed || run.to - quote > longestText) {
      return quote;
    }
    boolean key = wantsKey();
    pass(key);
    scan.position.discount(run.continuations);
    if (run.isRewritten()) {
      sink.rewrittenText(
          key, bytes, quote, run.to + 1, run.rewritten, run.rewrittenLength, run.traits);
    } else {
      sink.richText(key, bytes, quote, run.to + 1, run.traits);
    }
    return run.to + 1;
  }

  /** Takes a number that has many digits, or an exponent after them. */
  private int takeLongNumber(byte[] bytes, int from, int tagSoFar, int digitsEnd) {
    int tag = tagSoFar;
    int pos = digitsEnd;
    if ((bytes[pos] | CASE_BIT) == 'e') {
      int first = bytes[pos + 1] == '-' || bytes[pos + 1] == '+' ? pos + 2 : pos + 1;
      pos = Digits.skip(bytes, first, bytes.length);
      tag = Token.NUMBER;
      if (pos == first) {
        return STUCK;
      }
    }
    if (!endsNumber(bytes[pos], pos - from)) {
      return STUCK;
    }
    sink.number(tag, bytes, from, pos);
    return pos;
  }

  private boolean endsNumber(int next, int length) {
    return length <= maxNumberLength && (depth > 0 ? next != 0 : Position.isSpace(next));
  }

  private int takeLiteral(TokenSink sink, byte[] bytes, int from) {
    long word = Swar.word(bytes, from);
    if ((int) word == Literal.NULL_WORD) {
      sink.literal(Token.NULL, from, from + 4);
      return from + 4;
    } else if ((int) word == Literal.TRUE_WORD) {
      sink.literal(Token.TRUE, from, from + 4);
      return from + 4;
    } else if (Swar.firstBytes(word, 5) == Literal.FALSE_WORD) {
      sink.literal(Token.FALSE, from, from + 5);
      return from + 5;
    }
    return STUCK;
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }
}
