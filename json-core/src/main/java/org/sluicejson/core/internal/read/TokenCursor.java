package org.sluicejson.core.internal.read;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.JsonToken;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.internal.scan.Faults;

/**
 * Follows the grammar from token to token. It takes white space, punctuation and brackets itself,
 * and hands whatever it does not recognise to {@link UnusualTokens}.
 */
abstract class TokenCursor extends ByteCursor {
  // Between tokens: what the grammar wants next.
  static final int VALUE = 0;
  static final int ROOT = 1;
  static final int FIRST_ELEMENT = 2;
  static final int NEXT_ELEMENT = 3;
  static final int AFTER_ELEMENT = 4;
  static final int FIRST_KEY = 5;
  static final int NEXT_KEY = 6;
  static final int COLON = 7;
  static final int AFTER_MEMBER = 8;
  static final int AFTER_ROOT = 9;
  static final int BETWEEN_DOCUMENTS = 10;

  /** A scanner has an unfinished gap, or the cursor has failed or been closed. */
  static final int HELD = 11;

  // At a token that has been found. At the first byte of a value, the state may also be VALUE.
  static final int KEY = 12;
  static final int CLOSER = 13;
  static final int END = 14;

  /** A number or a literal that is good, and ends at {@link #scalarEnd}. */
  static final int SCALAR = 15;

  /** The same, but the scanners have its kind and its text. */
  static final int GATHERED = 16;

  /** In a string that the scanners read, or were reading when the input timed out. */
  static final int IN_STRING = 17;

  /** The same for a key, or at the start of one that only JSON5 allows. */
  static final int IN_KEY = 18;

  /** At the opening quote of a string that only JSON5 allows. */
  static final int SINGLE_QUOTED = 19;

  int state = ROOT;

  /** The state that follows a value at this level. */
  int afterValue = AFTER_ROOT;

  int scalarEnd;

  /**
   * Whether the caller will read to the end of the input, so that waiting for more does no harm.
   */
  public boolean awaitsEnd;

  boolean sequence;
  boolean closed;
  final long sizeLimit;
  final int numberLimit;

  private @Nullable UnusualTokens unusual;

  TokenCursor(JsonSource source, ParseOptions options, CursorBuffers buffers) {
    super(source, options, buffers);
    sizeLimit = options.maxContainerSize();
    numberLimit = Math.min(options.maxNumberLength(), Input.CHUNK_SIZE);
  }

  final UnusualTokens unusual() {
    if (unusual == null) {
      unusual = new UnusualTokens(this);
    }
    return unusual;
  }

  /** Makes ready for another document, once one has been read to its end. */
  final void returnToStart() {
    if (unusual != null) {
      unusual = null;
    }
    forgetKeys();
    count = 0;
    state = ROOT;
  }

  final void abandonToken() {
    if (unusual != null) {
      unusual.abandon();
    }
  }

  /** Returns whether the cursor has failed for good, or been closed. */
  public final boolean isStopped() {
    return closed || (unusual != null && unusual.failure != null);
  }

  /** Returns the first byte of the next value, or 0 if something else must be looked at first. */
  public final int valueByte() {
    int c = window[pos];
    if (state == VALUE && c > ' ') {
      return c;
    }
    advance();
    return state == VALUE ? window[pos] : 0;
  }

  /** Notes that a value has been read up to an index. */
  final void passValue(int end) {
    pos = end;
    count++;
    state = afterValue;
  }

  /** Moves to the first byte of the next token. */
  final void advance() {
    while (state <= HELD) {
      int c = window[pos];
      if (c <= ' ' && state != HELD && !(state == AFTER_ROOT && sequence)) {
        c = skipSpace();
      }
      if (state == VALUE && TokenEnds.beginsValue(c)) {
        return;
      } else if (!step(c)) {
        SlowCalls.step(unusual());
      }
    }
  }

  /** Takes one step of the grammar with the byte at the cursor, if it is a usual one. */
  private boolean step(int c) {
    return switch (state) {
      case ROOT -> (c == '{' || c == '[' || c == '"') && become(VALUE);
      case FIRST_ELEMENT, NEXT_ELEMENT ->
          TokenEnds.beginsValue(c)
              ? count < sizeLimit && become(VALUE)
              : c == ']' && state == FIRST_ELEMENT && become(CLOSER);
      case FIRST_KEY, NEXT_KEY ->
          c == '"'
              ? count < sizeLimit && become(KEY)
              : c == '}' && state == FIRST_KEY && become(CLOSER);
      case AFTER_ELEMENT -> c == ',' ? passAndBecome(NEXT_ELEMENT) : c == ']' && become(CLOSER);
      case AFTER_MEMBER -> c == ',' ? passAndBecome(NEXT_KEY) : c == '}' && become(CLOSER);
      case COLON -> c == ':' && passAndBecome(VALUE);
      case AFTER_ROOT -> sequence ? become(END) : pos == limit && isSpent() && finish();
      default -> false;
    };
  }

  private boolean become(int next) {
    state = next;
    return true;
  }

  private boolean passAndBecome(int next) {
    pos++;
    return become(next);
  }

  /** Notes the end of the input, after a whole document or none. */
  final boolean finish() {
    if (!keepsBuffers) {
      giveBack();
    }
    return become(END);
  }

  /**
   * Returns the kind of the next token. A number or a literal is checked to its end. It is one long
   * method, so that the JIT does not spend a caller's allowance on it.
   */
  public final JsonToken peek() {
    int c = window[pos];
    if (state == AFTER_MEMBER || state == FIRST_KEY) {
      c = passSpace(c);
      if (c == '}') {
        state = CLOSER;
        return JsonToken.END_OBJECT;
      } else if (c == ',' && state == AFTER_MEMBER) {
        state = NEXT_KEY;
        c = passSpace(window[++pos]);
      }
      return c == '"' && state != AFTER_MEMBER && count < sizeLimit && become(KEY)
          ? JsonToken.KEY
          : peekAny();
    } else if (state == AFTER_ELEMENT || state == FIRST_ELEMENT) {
      c = passSpace(c);
      if (c == ']') {
        state = CLOSER;
        return JsonToken.END_ARRAY;
      } else if (c == ',' && state == AFTER_ELEMENT) {
        state = NEXT_ELEMENT;
        c = passSpace(window[++pos]);
      }
      if (state == AFTER_ELEMENT || count >= sizeLimit) {
        return peekAny();
      }
    } else if (state != VALUE && (state != ROOT || c != '{')) {
      return peekAny();
    }
    if (c == '"') {
      state = VALUE;
      return JsonToken.STRING;
    } else if (c == '{' || c == '[') {
      state = VALUE;
      if (depth == depthRoom) {
        deepen();
      }
      return c == '{' ? JsonToken.BEGIN_OBJECT : JsonToken.BEGIN_ARRAY;
    } else if ((c >= '0' && c <= '9') || c == '-') {
      return checked(endOfNumber(), JsonToken.NUMBER);
    } else if (c == 't' || c == 'f' || c == 'n') {
      return checked(
          TokenEnds.endOfLiteral(window, pos), c == 'n' ? JsonToken.NULL : JsonToken.BOOLEAN);
    }
    return peekAny();
  }

  private JsonToken peekAny() {
    advance();
    return state == VALUE ? peek() : found();
  }

  final JsonToken checked(int end, JsonToken kind) {
    if (end == TokenEnds.UNUSUAL || end - pos > numberLimit) {
      state = VALUE;
      return SlowCalls.gatherScalar(unusual());
    }
    scalarEnd = end;
    state = SCALAR;
    return kind;
  }

  /** Does as {@link #peek}, but may leave a value unchecked beyond its first byte. */
  public final JsonToken glance() {
    JsonToken kind = TokenEnds.valueBegunBy(valueByte());
    return kind != null ? kind : peek();
  }

  private JsonToken found() {
    return switch (state) {
      case KEY, IN_KEY -> JsonToken.KEY;
      case CLOSER -> keyAt == IN_ARRAY ? JsonToken.END_ARRAY : JsonToken.END_OBJECT;
      case SCALAR -> Objects.requireNonNull(TokenEnds.valueBegunBy(window[pos]));
      case GATHERED -> unusual().gatheredKind();
      case IN_STRING, SINGLE_QUOTED -> JsonToken.STRING;
      default -> JsonToken.END_DOCUMENT;
    };
  }

  private void deepen() {
    if (depth >= options.maxDepth()) {
      throw fail(Faults.tooDeep(options.maxDepth(), location()));
    }
    growStack();
  }

  /** Returns whether the container, or the document, has more to read. */
  public final boolean hasNext() {
    if (state == AFTER_ELEMENT || state == FIRST_ELEMENT) {
      int c = window[pos];
      if (c == ']') {
        state = CLOSER;
        return false;
      }
      int at = state == FIRST_ELEMENT ? pos : pos + 1;
      int first = window[at];
      if ((at == pos || c == ',')
          && (first == '{' || TokenEnds.beginsValue(first))
          && count < sizeLimit) {
        pos = at;
        state = VALUE;
        return true;
      }
    }
    advance();
    return state != CLOSER && state != END;
  }

  /** Enters an object. */
  public final void beginObject() {
    if (valueByte() != '{' || depth == depthRoom) {
      expect(JsonToken.BEGIN_OBJECT);
    }
    push(NO_KEY);
    pos++;
    state = FIRST_KEY;
    afterValue = AFTER_MEMBER;
  }

  /** Enters an array. */
  public final void beginArray() {
    if (valueByte() != '[' || depth == depthRoom) {
      expect(JsonToken.BEGIN_ARRAY);
    }
    push(IN_ARRAY);
    pos++;
    state = FIRST_ELEMENT;
    afterValue = AFTER_ELEMENT;
  }

  /**
   * Reads an array if it is next and has nothing between its brackets, and returns whether it did.
   */
  public final boolean takeEmptyArray() {
    if (valueByte() != '[' || window[pos + 1] != ']' || depth == depthRoom) {
      return false;
    }
    passValue(pos + 2);
    return true;
  }

  /** Leaves an object whose members have all been read. */
  public final void endObject() {
    if (state != CLOSER || keyAt == IN_ARRAY) {
      expect(JsonToken.END_OBJECT);
    }
    leave();
  }

  /** Leaves an object if all its members have been read, and returns whether it did. */
  public final boolean takeEndOfObject() {
    if ((state != AFTER_MEMBER || window[pos] != '}') && hasNext()) {
      return false;
    }
    leave();
    return true;
  }

  /** Leaves an array whose elements have all been read. */
  public final void endArray() {
    if (state != CLOSER || keyAt != IN_ARRAY) {
      expect(JsonToken.END_ARRAY);
    }
    leave();
  }

  /** Passes the closer at the cursor. */
  final void leave() {
    returnTo(depth - 1);
    passValue(pos + 1);
  }

  /** Goes out to a level. */
  final void returnTo(int level) {
    popTo(level);
    afterValue = keyAt == IN_ARRAY ? AFTER_ELEMENT : level == 0 ? AFTER_ROOT : AFTER_MEMBER;
  }

  /** Checks that the root value has been read and, outside a sequence, that the input ends. */
  public final void endDocument() {
    if (state == AFTER_ROOT && pos == limit && !sequence && isSpent()) {
      finish();
    } else {
      expect(JsonToken.END_DOCUMENT);
    }
  }

  /** Moves past a document that has been read, and returns whether another follows. */
  public final boolean hasNextDocument() {
    if (depth > 0) {
      throw new IllegalStateException("The current document has not been read to its end");
    }
    sequence = true;
    if ((state == AFTER_ROOT || state == END) && !hasGivenBack()) {
      state = BETWEEN_DOCUMENTS;
    }
    return peek() != JsonToken.END_DOCUMENT;
  }

  /** Throws unless the next token is of the given kind. */
  public final void expect(JsonToken wanted) {
    JsonToken found = peek();
    if (found != wanted) {
      throw mismatch(describe(wanted), found);
    }
  }

  /** Returns the kind of the next token, which must begin a value. */
  public final JsonToken expectValue() {
    JsonToken found = peek();
    if (state == CLOSER || state == END || found == JsonToken.KEY) {
      throw mismatch("a value", found);
    }
    return found;
  }

  private JsonDataException mismatch(String expected, JsonToken found) {
    return new JsonDataException(
        JsonError.WRONG_KIND, "Expected " + expected + " but found " + describe(found), path());
  }

  /** Returns how a message names a kind of token. */
  public static String describe(JsonToken token) {
    return switch (token) {
      case BEGIN_OBJECT -> "an object";
      case END_OBJECT -> "the end of the object";
      case BEGIN_ARRAY -> "an array";
      case END_ARRAY -> "the end of the array";
      case KEY -> "a key";
      case STRING -> "a string";
      case NUMBER -> "a number";
      case BOOLEAN -> "a boolean";
      case NULL -> "null";
      case END_DOCUMENT -> "the end of the document";
    };
  }

  /** Makes every later call throw the cause, which it returns. */
  public final RuntimeException fail(RuntimeException cause) {
    unusual().failure = cause;
    state = HELD;
    return cause;
  }

  /**
   * Closes what the cursor opened, and refuses all further calls. The buffers are given back only
   * if nothing is left to read, since another thread may be in the middle of a read.
   */
  public final void close() {
    if (state == AFTER_ROOT && pos == limit && isSpent()) {
      giveBack();
    }
    closed = true;
    state = HELD;
    closeInput();
  }

  /** Closes a cursor that no other thread can be reading with. */
  public final void release() {
    close();
    depth = 0;
    keyAt = NO_KEY;
    giveBack();
  }
}
