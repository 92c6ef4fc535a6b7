package org.sluicejson.core.internal.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.JsonToken;
import org.sluicejson.core.internal.Bytes;
import org.sluicejson.core.internal.Literal;
import org.sluicejson.core.internal.RawText;
import org.sluicejson.core.internal.RecordSeparator;
import org.sluicejson.core.internal.Utf8;
import org.sluicejson.core.internal.scan.Expected;
import org.sluicejson.core.internal.scan.Faults;
import org.sluicejson.core.internal.scan.Position;
import org.sluicejson.core.internal.scan.Scan;
import org.sluicejson.core.internal.scan.ScannerSink;
import org.sluicejson.core.internal.scan.TextForm;

/**
 * The slow path of a cursor: the window's edge, comments, and every token that is unusual or wrong.
 * It drives the same scanners as the push parser, so both give the same errors. Any failure sticks,
 * except a timeout, after which the same call goes on.
 */
final class UnusualTokens extends ScannerSink {
  /** A key or a number is held whole, so a reader bounds it whatever the options allow. */
  private static final int LONGEST_TOKEN = (16 << 20) - 1;

  @Nullable RuntimeException failure;

  /** The text of the gathered number. */
  byte[] number = Bytes.NONE;

  private final TokenCursor cursor;
  private @Nullable Scan scan;
  private @Nullable Literal literal;

  /** The state to go back to when the open gap ends. */
  private int stateBeforeGap;

  /** Where the open string or key goes; null drops it. */
  private @Nullable Appendable textOut;

  private @Nullable StringBuilder joined;
  private long keyLength;

  UnusualTokens(TokenCursor cursor) {
    super(TextForm.AS_WRITTEN);
    this.cursor = cursor;
  }

  private Scan scan() {
    if (scan == null) {
      boolean rejectRepeats = cursor.options.duplicateKeys() == DuplicateKeys.REJECT;
      scan = new Scan(this, cursor.options, cursor.position, rejectRepeats);
      scan.reset(cursor.documentStart);
    }
    return scan;
  }

  /** Gets the cursor past what stands between it and the next token, or nearer to that. */
  void step() {
    if (cursor.closed) {
      throw new IllegalStateException("The reader is closed");
    } else if (failure != null) {
      throw failure;
    }
    try {
      if (cursor.state == TokenCursor.HELD) {
        finishGap();
      } else if (cursor.pos == cursor.limit) {
        passEdge();
      } else {
        stepOver(cursor.window[cursor.pos]);
      }
    } catch (RuntimeException e) {
      throw unlessTimeout(e);
    }
  }

  private RuntimeException unlessTimeout(RuntimeException e) {
    return Input.isTimeout(e) ? e : cursor.fail(e);
  }

  private void passEdge() {
    int state = cursor.state;
    if (state == TokenCursor.BETWEEN_DOCUMENTS) {
      int next = cursor.awaitInput();
      if (next >= 0 && !Position.isSpace(next) && !scan().beginsGap((byte) next)) {
        beginDocument(); // before the load, which the last document's length must not limit
      }
    }
    if (cursor.load()) {
      return;
    }
    cursor.closeInput();
    if (state == TokenCursor.ROOT && !cursor.sequence) {
      throw Faults.empty(cursor.location());
    } else if (cursor.depth > 0) {
      throw Faults.truncated(expected(state).words, cursor.location());
    }
    cursor.finish();
  }

  private void beginDocument() {
    cursor.documentStart = cursor.offset();
    cursor.count = 0;
    cursor.state = TokenCursor.ROOT;
    if (scan != null) {
      scan.reset(cursor.documentStart);
    }
  }

  private void stepOver(byte c) {
    int state = cursor.state;
    boolean afterComma = state == TokenCursor.NEXT_ELEMENT || state == TokenCursor.NEXT_KEY;
    boolean element = state == TokenCursor.FIRST_ELEMENT || state == TokenCursor.NEXT_ELEMENT;
    boolean key = state == TokenCursor.FIRST_KEY || state == TokenCursor.NEXT_KEY;
    boolean value = element || state == TokenCursor.VALUE || state == TokenCursor.ROOT;
    if (state == TokenCursor.BETWEEN_DOCUMENTS && TokenEnds.beginsValue(c)) {
      beginDocument();
    } else if (key && c < 0 && scan().beginsGap(c)) {
      stepOverSpaceOrFindKey();
    } else if (scan().beginsGap(c)) {
      hold();
      cursor.pos = scan().beginGap(expected(state), cursor.window, cursor.pos, cursor.limit);
    } else if (state == TokenCursor.BETWEEN_DOCUMENTS) {
      beginDocument();
    } else if (afterComma && c == (key ? '}' : ']')) {
      if (!cursor.options.allowTrailingCommas()) {
        throw Faults.trailingComma(c, cursor.location());
      }
      cursor.state = TokenCursor.CLOSER;
    } else if ((element || key) && cursor.count >= cursor.sizeLimit) {
      throw Faults.containerTooLarge(key, cursor.sizeLimit, cursor.location());
    } else if (key && scan().beginsKey(c)) {
      cursor.state = TokenCursor.IN_KEY;
    } else if (value && scan().beginsString(c)) {
      cursor.state = TokenCursor.SINGLE_QUOTED;
    } else if (value && scan().beginsNumberOrWord(c)) {
      gatherScalar();
    } else {
      hold();
      cursor.pos = scan().beginStray(expected(state), cursor.window, cursor.pos, cursor.limit);
    }
  }

  /** Reads a character beyond ASCII, and goes back to its start unless it is white space. */
  private void stepOverSpaceOrFindKey() {
    long start = cursor.offset();
    long kept = cursor.keepFrom;
    cursor.keepFrom = Math.min(kept, start);
    boolean space = false;
    try {
      cursor.pos = scan().beginGap(expected(cursor.state), cursor.window, cursor.pos, cursor.limit);
      finishToken();
      space = !scan().takeKeyInGap();
    } finally {
      cursor.keepFrom = kept;
      if (!space) {
        scan().abandon();
        cursor.pos = cursor.indexOf(start);
      }
    }
    if (!space && cursor.count >= cursor.sizeLimit) {
      throw Faults.containerTooLarge(true, cursor.sizeLimit, cursor.location());
    } else if (!space) {
      cursor.state = TokenCursor.IN_KEY;
    }
  }

  private void hold() {
    stateBeforeGap = cursor.state;
    cursor.state = TokenCursor.HELD;
  }

  private void finishGap() {
    finishToken();
    cursor.state = stateBeforeGap;
  }

  private Expected expected(int state) {
    return switch (state) {
      case TokenCursor.ROOT, TokenCursor.BETWEEN_DOCUMENTS -> Expected.ROOT_VALUE;
      case TokenCursor.FIRST_ELEMENT -> Expected.VALUE_OR_BRACKET;
      case TokenCursor.AFTER_ELEMENT -> Expected.COMMA_OR_BRACKET;
      case TokenCursor.FIRST_KEY -> Expected.KEY_OR_BRACE;
      case TokenCursor.NEXT_KEY -> Expected.KEY;
      case TokenCursor.COLON -> Expected.COLON;
      case TokenCursor.AFTER_MEMBER -> Expected.COMMA_OR_BRACE;
      case TokenCursor.AFTER_ROOT -> cursor.sequence ? Expected.ROOT_VALUE : Expected.END_OF_INPUT;
      default -> Expected.VALUE;
    };
  }

  /** Feeds the open scanner until its token ends. Returns false if the input ended first. */
  private boolean finishToken() {
    for (Scan.Resumable open; (open = scan().open()) != null; ) {
      if (cursor.pos < cursor.limit || cursor.load()) {
        cursor.pos = open.resume(cursor.window, cursor.pos, cursor.limit);
        continue;
      }
      cursor.closeInput();
      cursor.position.shift(cursor.pos); // a scanner takes the end of the input for index 0
      try {
        open.finish();
      } finally {
        cursor.position.shift(-cursor.pos);
      }
      boolean whole = scan().open() == null;
      scan().abandon();
      return whole;
    }
    return true;
  }

  /** Checks the number or the literal at the cursor, which stays at its start. */
  JsonToken gatherScalar() {
    long start = cursor.offset();
    long kept = cursor.keepFrom;
    cursor.keepFrom = Math.min(kept, start);
    try {
      cursor.pos =
          scan().beginNumberOrWord(cursor.depth == 0, cursor.window, cursor.pos, cursor.limit);
      if (!finishToken()) {
        throw Faults.truncated(expected(cursor.afterValue).words, cursor.location());
      }
      refuseTail();
      cursor.scalarEnd = cursor.pos;
      cursor.state = TokenCursor.GATHERED;
      return gatheredKind();
    } catch (RuntimeException e) {
      scan().abandon();
      throw unlessTimeout(e);
    } finally {
      cursor.pos = cursor.indexOf(start);
      cursor.keepFrom = kept;
    }
  }

  /** A root literal may be all that a peer sends, so nothing is awaited unless the end will be. */
  private void refuseTail() {
    if (cursor.pos == cursor.limit
        && ((cursor.depth == 0 && !cursor.awaitsEnd) || !cursor.load())) {
      return;
    }
    byte c = cursor.window[cursor.pos];
    boolean beginsNextDocument =
        cursor.depth == 0
            && cursor.sequence
            && (TokenEnds.beginsValue(c)
                || scan().beginsNumberOrWord(c)
                || scan().beginsString(c)
                || RecordSeparator.isAccepted(c, cursor.options)
                || c < 0);
    if (!TokenEnds.endsScalar(c) && !scan().beginsGap(c) && !beginsNextDocument) {
      Expected wanted = expected(cursor.afterValue);
      cursor.pos = scan().beginStray(wanted, cursor.window, cursor.pos, cursor.limit);
      finishToken();
    }
  }

  JsonToken gatheredKind() {
    return literal == null
        ? JsonToken.NUMBER
        : literal == Literal.NULL ? JsonToken.NULL : JsonToken.BOOLEAN;
  }

  /** Reads the string or the key at the cursor whole. */
  String joinText(boolean key) {
    StringBuilder text = joined != null ? joined : new StringBuilder();
    joined = text;
    readText(key, text);
    joined = null;
    return text.toString();
  }

  /** Reads the string or the key at the cursor, or the rest of it, and drops it if out is null. */
  void readText(boolean key, @Nullable Appendable out) {
    if (joined != null && out != joined) { // another kind of call goes on after a timeout
      StringBuilder earlier = joined;
      joined = null;
      append(out, earlier);
    }
    textOut = out;
    try {
      if (scan().open() == null) {
        cursor.state = key ? TokenCursor.IN_KEY : TokenCursor.IN_STRING;
        keyLength = 0;
        if (key) {
          scan().placeKey(cursor.depth, cursor.count == 0);
        }
        cursor.pos = scan().beginText(key, false, cursor.window, cursor.pos, cursor.limit);
      }
      finishToken();
    } catch (RuntimeException e) {
      throw failure != null ? failure : unlessTimeout(e);
    } finally {
      textOut = null;
    }
  }

  /** Forgets an unfinished token, because the cursor goes back to before it. */
  void abandon() {
    joined = null;
    if (scan != null) {
      scan.abandon();
    }
  }

  private void append(@Nullable Appendable out, CharSequence text) {
    try {
      if (out != null) {
        out.append(text);
      }
    } catch (IOException e) {
      throw cursor.fail(new UncheckedIOException(e));
    } catch (RuntimeException e) {
      throw cursor.fail(e);
    }
  }

  @Override
  protected void textPart(boolean key, byte[] bytes, int from, int to, int traits) {
    if (key && (keyLength += to - from) > LONGEST_TOKEN) {
      throw tooLong(JsonError.KEY_TOO_LONG);
    } else if (textOut != null) {
      for (int at = from, end; at < to; at = end) {
        // A run with escapes is bounded already, and cannot be cut just anywhere.
        boolean escaped = (traits & RawText.ESCAPED) != 0;
        end = escaped ? to : Utf8.endOfPiece(bytes, at, to, Input.CHUNK_SIZE);
        append(textOut, RawText.decode(bytes, at, end, traits));
      }
    }
  }

  @Override
  protected void gatheredText(boolean key, byte[] bytes, int from, int to, int traits) {
    textPart(key, bytes, from, to, traits);
  }

  @Override
  protected void numberPart(byte[] bytes, int from, int to) {
    if (to > LONGEST_TOKEN) {
      throw tooLong(JsonError.NUMBER_TOO_LONG);
    }
  }

  @Override
  protected void gatheredNumber(int tag, byte[] bytes, int rest, int to) {
    numberPart(bytes, rest, to);
    literal = null;
    number = Arrays.copyOf(bytes, to);
  }

  @Override
  protected void gatheredLiteral(Literal found) {
    literal = found;
  }

  private JsonParseException tooLong(JsonError error) {
    String reason = "A key or a number is longer than the 16 MiB that a reader takes";
    return new JsonParseException(error, reason, scan().tokenStart(), null);
  }

  static MethodHandles.Lookup lookup() {
    return MethodHandles.lookup();
  }

  String joinKey() {
    return joinText(true);
  }

  String joinString() {
    return joinText(false);
  }
}
