package org.sluicejson.core.internal.scan;

import java.util.Arrays;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.internal.Swar;

/**
 * The structure of JSON: what may come next, and the loop that takes the usual tokens onto a tape.
 * The loop calls nothing and throws nothing, so that its variables stay in registers. It stops
 * before anything unusual, unfinished or wrong, which is the {@link Tokenizer}'s business.
 */
final class Grammar {
  // What comes next. The order lets the loop test for "a key" or "a value" with one comparison.
  static final int FIRST_KEY = 0;
  static final int NEXT_KEY = 1;
  static final int FIRST_ELEMENT = 2;
  static final int NEXT_ELEMENT = 3;
  static final int VALUE = 4;
  static final int COLON = 5;
  static final int COMMA_OR_CLOSER = 6;

  /** After a comma in a container that has reached its size limit. */
  static final int ONLY_CLOSER = 7;

  static final int DOCUMENT_BEGIN = 8;
  static final int DOCUMENT_END = 9;
  static final int NOTHING = 10;

  // The kinds of container, each as the state that follows a comma in it.
  private static final int ROOT = 0;
  private static final int OBJECT = NEXT_KEY;
  private static final int ARRAY = NEXT_ELEMENT;
  private static final int KIND_BITS = 2;

  private static final int INITIAL_DEPTH = 8;
  private static final int RETAINED_DEPTH = 1 << 14;

  private final int maxDepth;
  private final int maxNumberLength;
  private final long maxContainerSize;
  private final int longestKey;
  private final int longestString;

  int state;
  int depth;
  private int container;

  /** The commas so far in the innermost container. */
  long commas;

  /** The commas and the kind of each enclosing container. It is never longer than the limit. */
  private long[] enclosing;

  /** Where the plain start of the string ends, if the loop stopped at one. */
  int plainTo;

  // The line feeds that the loop has passed, and the index after the last.
  private int lineFeeds;
  private int lineStart;

  /** With {@code checkedKeys}, the loop takes no key. */
  Grammar(ParseOptions options, boolean checkedKeys) {
    maxDepth = options.maxDepth();
    maxNumberLength = options.maxNumberLength();
    maxContainerSize = options.maxContainerSize();
    longestKey = checkedKeys ? -1 : (int) Math.min(options.maxKeyLength(), Tape.LARGEST_WINDOW);
    longestString = (int) Math.min(options.maxStringLength(), Tape.LARGEST_WINDOW);
    enclosing = new long[Math.min(INITIAL_DEPTH, maxDepth)];
  }

  void reset() {
    state = DOCUMENT_BEGIN;
    depth = 0;
    container = ROOT;
    commas = 0;
    if (enclosing.length > RETAINED_DEPTH) {
      enclosing = new long[INITIAL_DEPTH];
    }
  }

  /** Adds tokens to the tape, from an index in its window, and returns the index reached. */
  int scan(Tape tape, int from, Position position) {
    int pos = takeTokens(tape, from);
    if (lineFeeds > 0) {
      position.lineFeeds(lineFeeds, tape.base + lineStart);
      lineFeeds = 0;
    }
    return pos;
  }

  private int takeTokens(Tape tape, int from) {
    byte[] window = tape.window;
    long[] tokens = tape.tokens;
    int count = tape.count;
    int state = this.state;
    int pos = from;
    while (count < tokens.length) {
      int c = window[pos];
      if (c == '\n' || c == ' ') {
        pos = skipIndentation(window, c == '\n' ? passLineFeed(pos) : pos);
        c = window[pos];
      }
      if (c == '"') {
        int to = skipPlainText(window, pos + 1);
        int length = to - pos - 1;
        if (window[to] == '"' && state <= NEXT_KEY && length <= longestKey) {
          tokens[count++] = Token.of(Token.KEY, pos, length + 2);
          pos = to + 1;
          state = COLON;
          if (window[pos] == ':') {
            state = VALUE;
            pos = passSeparator(window, pos);
          }
          continue;
        } else if (window[to] != '"' || !wantsValue(state) || length > longestString) {
          plainTo = to;
          break;
        }
        tokens[count++] = Token.of(Token.STRING, pos, length + 2);
        pos = to + 1;
      } else if (c > ' ' && wantsValue(state) && c != ']') {
        if (c == '{' || c == '[') {
          if (depth == enclosing.length) {
            break;
          }
          tokens[count++] = Token.of(c == '{' ? Token.BEGIN_OBJECT : Token.BEGIN_ARRAY, pos++, 1);
          state = open(c == '{');
          continue;
        }
        long token = c <= '9' ? number(window, pos) : literal(window, pos);
        if (Token.length(token) == 0) {
          break;
        }
        tokens[count++] = token;
        pos += Token.length(token);
      } else if (c == closer() && mayClose(state) && commas < Token.MAX_LENGTH) {
        int size = state == COMMA_OR_CLOSER ? (int) commas + 1 : 0;
        tokens[count++] = Token.of(c == '}' ? Token.END_OBJECT : Token.END_ARRAY, pos++, size);
        close();
      } else if (c == ':' && state == COLON) {
        state = VALUE;
        pos = passSeparator(window, pos);
        continue;
      } else if (c == '\t' || c == '\n' || (c == '\r' && window[pos + 1] == '\n')) {
        pos = c == '\n' ? passLineFeed(pos) : pos + 1;
        continue;
      } else if (c != ',' || state != COMMA_OR_CLOSER) {
        break;
      }
      if (container == ROOT) {
        state = DOCUMENT_END;
        break;
      }
      state = COMMA_OR_CLOSER;
      if (window[pos] == ',') {
        state = ++commas == maxContainerSize ? ONLY_CLOSER : container;
        pos = passSeparator(window, pos);
      }
    }
    this.state = state;
    tape.count = count;
    return pos;
  }

  private int passLineFeed(int pos) {
    lineFeeds++;
    lineStart = pos + 1;
    return pos + 1;
  }

  /** Passes a comma or a colon, and the one space that often follows. */
  private static int passSeparator(byte[] window, int pos) {
    return window[pos + 1] == ' ' ? pos + 2 : pos + 1;
  }

  private static int skipIndentation(byte[] window, int from) {
    int pos = from;
    long marks;
    while ((marks = Swar.notSpaces(Swar.word(window, pos))) == 0) {
      pos += Long.BYTES;
    }
    return pos + Swar.firstMarked(marks);
  }

  private static int skipPlainText(byte[] window, int from) {
    int pos = from;
    long marks;
    while ((marks = Swar.notPlainText(Swar.word(window, pos))) == 0) {
      pos += Long.BYTES;
    }
    return pos + Swar.firstMarked(marks);
  }

  private static int skipDigits(byte[] window, int from) {
    int pos = from;
    long marks;
    while ((marks = Swar.notDigits(Swar.word(window, pos))) == 0) {
      pos += Long.BYTES;
    }
    return pos + Swar.firstMarked(marks);
  }

  /** Returns the token of a well-formed number that ends in the window, or else one of length 0. */
  private long number(byte[] window, int from) {
    int first = window[from] == '-' ? from + 1 : from;
    int to = skipDigits(window, first);
    if (to == first || (to > first + 1 && window[first] == '0')) {
      return 0;
    }
    int tag = Token.INTEGER;
    if (window[to] == '.') {
      first = to + 1;
      to = skipDigits(window, first);
      tag = Token.DECIMAL;
    }
    if ((window[to] | 0x20) == 'e' && to > first) {
      first = window[to + 1] == '-' || window[to + 1] == '+' ? to + 2 : to + 1;
      to = skipDigits(window, first);
      tag = Token.NUMBER;
    }
    boolean ends = container == ROOT ? Position.isSpace(window[to]) : window[to] != 0;
    return to > first && ends && to - from <= maxNumberLength ? Token.of(tag, from, to - from) : 0;
  }

  /** Returns the token of a literal, or else one of length 0. */
  private static long literal(byte[] window, int from) {
    long word = Swar.word(window, from);
    if ((int) word == Literal.NULL_WORD) {
      return Token.of(Token.NULL, from, 4);
    } else if ((int) word == Literal.TRUE_WORD) {
      return Token.of(Token.TRUE, from, 4);
    }
    return Swar.firstBytes(word, 5) == Literal.FALSE_WORD ? Token.of(Token.FALSE, from, 5) : 0;
  }

  static boolean wantsValue(int state) {
    return state >= FIRST_ELEMENT && state <= VALUE;
  }

  private static boolean mayClose(int state) {
    return state == COMMA_OR_CLOSER || state == FIRST_KEY || state == FIRST_ELEMENT;
  }

  boolean wantsKey() {
    return state <= NEXT_KEY;
  }

  boolean inObject() {
    return container == OBJECT;
  }

  int closer() {
    return container == OBJECT ? '}' : ']';
  }

  /** Returns whether text of this length, at most a window's, may go on the tape next. */
  boolean takesText(int length) {
    return wantsKey() ? length <= longestKey : length <= longestString;
  }

  /** Enters a container, for which there is room, and returns the state in it. */
  private int open(boolean object) {
    enclosing[depth++] = commas << KIND_BITS | container;
    commas = 0;
    container = object ? OBJECT : ARRAY;
    return object ? FIRST_KEY : FIRST_ELEMENT;
  }

  /** Makes room for another container, or returns false at the limit. */
  boolean deepen() {
    if (depth < maxDepth) {
      enclosing = Arrays.copyOf(enclosing, (int) Math.min(2L * depth, maxDepth));
    }
    return depth < maxDepth;
  }

  void close() {
    long outer = enclosing[--depth];
    commas = outer >>> KIND_BITS;
    container = (int) outer & ((1 << KIND_BITS) - 1);
  }

  /** Moves past the key or the value that was wanted, or past a container that has closed. */
  void pass(boolean key) {
    state = key ? COLON : container == ROOT ? DOCUMENT_END : COMMA_OR_CLOSER;
  }

  /** Moves past a token that the loop has accepted before, and the punctuation that led to it. */
  void replay(int tag) {
    if (Token.closes(tag)) {
      close();
    } else if (state == COMMA_OR_CLOSER) {
      commas++;
    }
    if (Token.opens(tag)) {
      state = open(tag == Token.BEGIN_OBJECT);
    } else {
      pass(Token.isText(tag, Token.KEY));
    }
  }

  /** Takes on another's state, as far as {@code reach} more tokens could change it. */
  void copyFrom(Grammar other, int reach) {
    state = other.state;
    depth = other.depth;
    container = other.container;
    commas = other.commas;
    if (enclosing.length < depth) {
      enclosing = new long[other.enclosing.length];
    }
    int levels = Math.min(depth, reach);
    System.arraycopy(other.enclosing, depth - levels, enclosing, depth - levels, levels);
  }

  Expected expected() {
    return switch (state) {
      case FIRST_KEY -> Expected.KEY_OR_BRACE;
      case FIRST_ELEMENT -> Expected.VALUE_OR_BRACKET;
      case NEXT_KEY, NEXT_ELEMENT, ONLY_CLOSER -> inObject() ? Expected.KEY : Expected.VALUE;
      case COLON -> Expected.COLON;
      case COMMA_OR_CLOSER -> inObject() ? Expected.COMMA_OR_BRACE : Expected.COMMA_OR_BRACKET;
      case NOTHING -> Expected.END_OF_INPUT;
      default -> depth == 0 ? Expected.ROOT_VALUE : Expected.VALUE;
    };
  }
}
