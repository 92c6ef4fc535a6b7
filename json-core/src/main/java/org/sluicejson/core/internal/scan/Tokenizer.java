package org.sluicejson.core.internal.scan;

import java.util.Arrays;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonLocation;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.internal.RawText;
import org.sluicejson.core.internal.Swar;
import org.sluicejson.core.internal.number.Digits;

/**
 * The grammar of JSON, resumable at any byte. One loop finishes the usual tokens that end inside
 * the chunk. Any other token goes to a scanner of its kind, which keeps its state between chunks
 * and words the errors, so that they do not depend on where the input was split.
 */
public final class Tokenizer {
  // What comes next. The order lets the loop test for "a key" or "a value" with one comparison.
  private static final int FIRST_KEY = 0;
  private static final int NEXT_KEY = 1;
  private static final int FIRST_ELEMENT = 2;
  private static final int NEXT_ELEMENT = 3;
  private static final int VALUE = 4;
  private static final int COLON = 5;
  private static final int COMMA_OR_CLOSER = 6;

  /** After a comma in a container that has reached its size limit. */
  private static final int ONLY_CLOSER = 7;

  private static final int DOCUMENT_BEGIN = 8;
  private static final int DOCUMENT_END = 9;
  private static final int NOTHING = 10;

  private static final int INITIAL_DEPTH = 8;
  private static final int RETAINED_DEPTH = 1 << 14;

  private final TokenSink sink;
  private final boolean building;
  private final Scan scan;
  private final Position position;
  private final StrayScanner stray;
  private final StringScanner strings;
  private final WordScanner words;
  private final NumberScanner numbers;
  private final CommentScanner comments;
  private final int maxDepth;
  private final int maxNumberLength;
  private final long maxContainerSize;
  private final int longestQuickKey;
  private final int longestQuickString;

  private int state;
  private int depth;
  private boolean inObject;
  private long commas;

  /** For each enclosing container, its commas so far, doubled, plus 1 if it is an object. */
  private long[] enclosing = new long[INITIAL_DEPTH];

  /**
   * Creates a tokenizer.
   *
   * @param building whether the sink is the library's own and builds values, so that the rule for
   *     repeated keys applies, rather than a user's handler, whose exceptions pass as they are
   */
  public Tokenizer(TokenSink sink, ParseOptions options, boolean building) {
    this.building = building;
    boolean reject = building && options.duplicateKeys() == DuplicateKeys.REJECT;
    this.sink = sink;
    scan = new Scan(sink, options, reject);
    position = scan.position;
    stray = new StrayScanner(scan);
    strings = new StringScanner(scan, stray);
    words = new WordScanner(scan, stray);
    numbers = new NumberScanner(scan, stray, words);
    comments = new CommentScanner(scan, stray);
    maxDepth = options.maxDepth();
    maxNumberLength = options.maxNumberLength();
    maxContainerSize = options.maxContainerSize();
    // Repeats are looked for by the string scanner, which knows where each key began.
    longestQuickKey = reject ? -1 : (int) Math.min(options.maxKeyLength(), Integer.MAX_VALUE);
    longestQuickString = (int) Math.min(options.maxStringLength(), Integer.MAX_VALUE);
    restart(0, 1);
  }

  /** Starts a document at the beginning of the given line. */
  public void restart(long offset, long line) {
    position.restart(offset, line);
    nextDocument();
  }

  /** Starts a document where the last one stopped. */
  public void nextDocument() {
    scan.reset();
    sink.reached = 0;
    state = DOCUMENT_BEGIN;
    depth = 0;
    inObject = false;
    commas = 0;
    if (enclosing.length > RETAINED_DEPTH) {
      enclosing = new long[INITIAL_DEPTH];
    }
  }

  /** Returns whether the document is complete, and no comment after it is open. */
  public boolean isDone() {
    return state == NOTHING && scan.open == null;
  }

  /** Returns whether the sink ended the last scan. */
  public boolean wasStopped() {
    return sink.stop;
  }

  /** Returns whether the sink has had the whole root value. */
  public boolean isComplete() {
    return state == NOTHING || (state == DOCUMENT_END && scan.open == null);
  }

  private boolean isBlank() {
    return (state == DOCUMENT_BEGIN || (state == VALUE && depth == 0)) && scan.open == null;
  }

  /** Returns the location after the token that the sink is taking, or else after the last scan. */
  public JsonLocation location() {
    return position.at(sink.reached);
  }

  /**
   * Scans until the chunk ends or the sink stops, and returns the index reached.
   *
   * @param alone whether another byte after the document is an error, rather than a place to stop
   */
  public int scan(byte[] bytes, int from, int to, boolean alone) {
    long room = scan.options.maxDocumentLength() - (position.offset(0) - scan.documentStart);
    int end = from + (int) Math.min(to - from, room);
    sink.stop = false;
    sink.limit = end;
    position.shift(-from);
    int pos;
    try {
      pos = advance(bytes, from, end, alone);
    } catch (JsonDataException e) {
      throw locate(e);
    }
    if (pos == end && end < to && !sink.stop) {
      passLengthLimit(bytes, pos, alone);
    }
    position.shift(pos);
    sink.reached = 0;
    return pos;
  }

  /** Throws unless the first byte past the limit belongs to the next document. */
  private void passLengthLimit(byte[] bytes, int pos, boolean alone) {
    if (!alone && isDone() && !Position.isSpace(bytes[pos]) && !isCommentStart(bytes[pos])) {
      return;
    }
    long limit = scan.options.maxDocumentLength();
    throw Faults.overLimit(
        JsonError.DOCUMENT_TOO_LARGE,
        "Document longer than " + limit + " bytes",
        "maxDocumentLength",
        position.at(pos));
  }

  /**
   * Ends the input: completes a root number or a line comment, and the document, or throws.
   *
   * @param mayBeBlank whether it is no error if there has been nothing but white space and comments
   */
  public void finish(boolean mayBeBlank) {
    Scan.Resumable open = scan.open;
    if (open != null) {
      try {
        open.finish();
      } catch (JsonDataException e) {
        throw locate(e);
      }
    }
    if (state == DOCUMENT_END) {
      endDocument(0);
    } else if (state != NOTHING && !isBlank()) {
      throw Faults.truncated(expected().words, location());
    } else if (state != NOTHING && !mayBeBlank) {
      throw Faults.empty(location());
    }
  }

  /** A sink that has no more room has met a limit, but cannot know where. */
  private RuntimeException locate(JsonDataException failure) {
    return building
        ? new JsonParseException(failure.error(), failure.reason(), location(), null)
        : failure;
  }

  private int advance(byte[] bytes, int from, int end, boolean alone) {
    int pos = from;
    while (!sink.stop) {
      Scan.Resumable open = scan.open;
      if (open == null && state == DOCUMENT_END) {
        endDocument(pos);
      } else if (pos == end) {
        break;
      } else if (open != null) {
        pos = open.resume(bytes, pos, end);
      } else if (state < DOCUMENT_BEGIN) {
        pos = scanTokens(bytes, pos, end);
      } else if (Position.isSpace(bytes[pos])) {
        pos = position.skipSpace(bytes, pos, end);
      } else if (state == DOCUMENT_BEGIN) {
        state = VALUE;
        sink.reached = pos;
        sink.beginDocument();
      } else if (alone || isCommentStart(bytes[pos])) {
        pos = scanUnusual(bytes, pos, end);
      } else {
        break;
      }
    }
    return pos;
  }

  private void endDocument(int pos) {
    state = NOTHING;
    sink.reached = pos;
    sink.endDocument();
  }

  /**
   * The hot loop. One turn takes a whole member or element with its comma, if they follow each
   * other in the usual way. A scanner that returns with its token open has either used up the chunk
   * or been stopped, so the state can already be that after the token.
   */
  private int scanTokens(byte[] bytes, int from, int end) {
    TokenSink sink = this.sink;
    int state = this.state;
    int pos = from;
    do {
      int c = bytes[pos];
      if (c <= ' ') {
        pos = position.skipSpace(bytes, pos, end);
        if (pos == end) {
          break;
        }
        c = bytes[pos];
      }
      if (state <= NEXT_KEY && c == '"') {
        pos = scanText(sink, true, bytes, pos + 1, end);
        state = COLON;
        if (end - pos < 3 || bytes[pos] != ':' || sink.stop) {
          continue;
        }
        state = VALUE;
        c = bytes[++pos];
        if (c == ' ') {
          c = bytes[++pos];
        }
        if (c <= ' ') {
          continue;
        }
      }
      boolean wantsValue = state >= FIRST_ELEMENT && state <= VALUE;
      if (wantsValue && c == '"') {
        pos = scanText(sink, false, bytes, pos + 1, end);
      } else if (wantsValue && ((c >= '0' && c <= '9') || c == '-')) {
        pos = scanNumber(sink, bytes, pos, end);
      } else if (wantsValue && (c == '{' || c == '[')) {
        state = open(sink, c == '{', pos++);
        continue;
      } else if (c == (inObject ? '}' : ']') && state != VALUE && state != COLON) {
        close(sink, state, pos++);
      } else if (wantsValue && (c == 'n' || c == 't' || c == 'f')) {
        pos = scanLiteral(sink, bytes, pos, end);
      } else {
        this.state = state;
        return scanUnusual(bytes, pos, end);
      }
      if (depth == 0) {
        state = DOCUMENT_END;
        break;
      }
      state = COMMA_OR_CLOSER;
      if (pos < end && bytes[pos] == ',' && !sink.stop) {
        state = afterComma();
        if (++pos < end && bytes[pos] == ' ') {
          pos++;
        }
      }
    } while (pos < end && !sink.stop);
    this.state = state;
    return pos;
  }

  private int scanText(TokenSink sink, boolean key, byte[] bytes, int from, int end) {
    int to = RawText.skipPlain(bytes, from, end);
    if (to == end || bytes[to] != '"' || to - from > (key ? longestQuickKey : longestQuickString)) {
      return scanUnusualText(key, bytes, from, to, end);
    }
    sink.reached = to + 1;
    sink.plainText(key, bytes, from, to);
    return to + 1;
  }

  private int scanUnusualText(boolean key, byte[] bytes, int from, int plainTo, int end) {
    RepeatedKeys repeats = scan.repeats;
    if (key && repeats != null) {
      repeats.beginKey(depth, commas == 0);
    }
    return strings.begin(key, bytes, from, plainTo, end);
  }

  private int scanNumber(TokenSink sink, byte[] bytes, int from, int end) {
    int first = bytes[from] == '-' ? from + 1 : from;
    int integerEnd = Digits.skip(bytes, first, end);
    boolean wellFormed = integerEnd > first && (bytes[first] != '0' || integerEnd == first + 1);
    int fractionEnd = integerEnd;
    if (integerEnd < end && bytes[integerEnd] == '.') {
      fractionEnd = Digits.skip(bytes, integerEnd + 1, end);
      wellFormed &= fractionEnd > integerEnd + 1;
    }
    int to = fractionEnd;
    if (to < end && (bytes[to] | 0x20) == 'e') {
      to = skipExponent(bytes, to + 1, end);
    }
    if (!wellFormed
        || to == end
        || to - from > maxNumberLength
        || (depth == 0 && !numbers.endsRootNumber(bytes[to]))) {
      return numbers.begin(depth == 0, bytes, from, end);
    }
    sink.reached = to;
    sink.number(bytes, from, integerEnd, fractionEnd, to);
    return to;
  }

  /** Returns the end of an exponent's sign and digits, or of the chunk if there are no digits. */
  private static int skipExponent(byte[] bytes, int from, int end) {
    int first = from < end && (bytes[from] == '-' || bytes[from] == '+') ? from + 1 : from;
    int to = Digits.skip(bytes, first, end);
    return to > first ? to : end;
  }

  private int scanLiteral(TokenSink sink, byte[] bytes, int from, int end) {
    long word = Swar.word(bytes, from, end);
    if (Swar.firstBytes(word, 4) == Literal.NULL_WORD) {
      sink.reached = from + 4;
      sink.literal(Literal.NULL);
      return from + 4;
    } else if (Swar.firstBytes(word, 5) == Literal.FALSE_WORD) {
      sink.reached = from + 5;
      sink.literal(Literal.FALSE);
      return from + 5;
    } else if (Swar.firstBytes(word, 4) == Literal.TRUE_WORD) {
      sink.reached = from + 4;
      sink.literal(Literal.TRUE);
      return from + 4;
    }
    return words.begin(bytes, from, end);
  }

  private int open(TokenSink sink, boolean object, int pos) {
    if (depth == maxDepth || depth == enclosing.length) {
      deepen(pos);
    }
    enclosing[depth++] = commas << 1 | (inObject ? 1 : 0);
    commas = 0;
    inObject = object;
    sink.reached = pos + 1;
    sink.begin(object);
    return object ? FIRST_KEY : FIRST_ELEMENT;
  }

  private void deepen(int pos) {
    if (depth == maxDepth) {
      throw Faults.overLimit(
          JsonError.TOO_DEEP,
          "Nesting deeper than " + maxDepth + " levels",
          "maxDepth",
          position.at(pos));
    }
    enclosing = Arrays.copyOf(enclosing, (int) Math.min(2L * depth, maxDepth));
  }

  private void close(TokenSink sink, int state, int pos) {
    boolean object = inObject;
    long size = commas;
    if (state == COMMA_OR_CLOSER) {
      size++;
    } else if (size > 0 && !scan.options.allowTrailingCommas()) {
      throw Faults.trailingComma(object ? '}' : ']', position.at(pos));
    }
    long outer = enclosing[--depth];
    commas = outer >>> 1;
    inObject = (outer & 1) != 0;
    sink.reached = pos + 1;
    sink.end(object, size);
  }

  private int afterComma() {
    return ++commas == maxContainerSize ? ONLY_CLOSER : inObject ? NEXT_KEY : NEXT_ELEMENT;
  }

  /** Takes what the hot loop leaves: detached punctuation, comments, rare words and errors. */
  private int scanUnusual(byte[] bytes, int pos, int end) {
    byte c = bytes[pos];
    if (Position.isSpace(c)) {
      return position.skipSpace(bytes, pos, end);
    } else if (isCommentStart(c)) {
      return comments.begin(bytes, pos, end);
    } else if (state == COLON && c == ':') {
      state = VALUE;
      return pos + 1;
    } else if (state == COMMA_OR_CLOSER && c == ',') {
      state = afterComma();
      return pos + 1;
    } else if (state >= FIRST_ELEMENT && state <= VALUE && WordScanner.canBegin(c)) {
      state = depth == 0 ? DOCUMENT_END : COMMA_OR_CLOSER;
      return words.begin(bytes, pos, end);
    } else if (state == ONLY_CLOSER) {
      throw containerTooLarge(pos);
    }
    return stray.begin(expected(), bytes, pos, end);
  }

  private boolean isCommentStart(byte b) {
    return b == '/' && scan.options.allowComments();
  }

  private JsonParseException containerTooLarge(int pos) {
    String reason =
        inObject
            ? "Object with more than " + maxContainerSize + " members"
            : "Array with more than " + maxContainerSize + " elements";
    return Faults.overLimit(
        JsonError.CONTAINER_TOO_LARGE, reason, "maxContainerSize", position.at(pos));
  }

  private Expected expected() {
    return switch (state) {
      case FIRST_KEY -> Expected.KEY_OR_BRACE;
      case FIRST_ELEMENT -> Expected.VALUE_OR_BRACKET;
      case NEXT_KEY, NEXT_ELEMENT, ONLY_CLOSER -> inObject ? Expected.KEY : Expected.VALUE;
      case COLON -> Expected.COLON;
      case COMMA_OR_CLOSER -> inObject ? Expected.COMMA_OR_BRACE : Expected.COMMA_OR_BRACKET;
      case NOTHING -> Expected.END_OF_INPUT;
      default -> depth == 0 ? Expected.ROOT_VALUE : Expected.VALUE;
    };
  }
}
