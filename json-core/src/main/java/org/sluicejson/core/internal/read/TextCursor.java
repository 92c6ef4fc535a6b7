package org.sluicejson.core.internal.read;

import org.jspecify.annotations.Nullable;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.JsonToken;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.internal.KeyCache;
import org.sluicejson.core.internal.RawText;
import org.sluicejson.core.internal.Swar;
import org.sluicejson.core.internal.scan.Shape;
import org.sluicejson.core.internal.scan.Shapes;

/** Reads keys and strings. Plain ASCII is one scan and one copy. */
abstract class TextCursor extends TokenCursor {
  private static final short COMMA_AND_QUOTE = ',' | '"' << 8;
  private static final short QUOTE_AND_COLON = '"' | ':' << 8;

  // The longest text that needs no closer look. No key passes if repeats are to be refused.
  private final int keyLimit;
  private final int stringLimit;

  /** The traits of the text that was last measured. */
  private int traits;

  TextCursor(JsonSource source, ParseOptions options, CursorBuffers buffers) {
    super(source, options, buffers);
    boolean strict = options.duplicateKeys() == DuplicateKeys.REJECT;
    keyLimit = strict ? -1 : (int) Math.min(options.maxKeyLength(), Input.CHUNK_SIZE);
    stringLimit = (int) Math.min(options.maxStringLength(), Integer.MAX_VALUE);
  }

  /** Returns the closing quote of the text at the cursor, which must then be passed. */
  private int measure(int longest) {
    int from = pos + 1;
    int end = RawText.skipPlain(window, from);
    traits = RawText.PLAIN;
    if (window[end] != '"') {
      return measureRest(from, end, longest);
    }
    return end - from <= longest ? end : TokenEnds.UNUSUAL;
  }

  private int measureRest(int from, int plainTo, int longest) {
    TextDecoder decoder = buffers().decoder;
    if (!decoder.check(window, from, plainTo, limit) || decoder.end - from > longest) {
      return TokenEnds.UNUSUAL;
    }
    traits = decoder.traits();
    position.discount(decoder.continuations);
    return decoder.end;
  }

  /** Moves to the next key and measures it. */
  private int measureKey() {
    if (state == AFTER_MEMBER
        && window[pos] == ','
        && window[pos + 1] == '"'
        && count < sizeLimit) {
      pos++;
      state = KEY;
    } else if (state != KEY) {
      expect(JsonToken.KEY);
    }
    return state == KEY ? measure(keyLimit) : TokenEnds.UNUSUAL;
  }

  private void passKey(int closingQuote) {
    keyAt = pos;
    if (window[closingQuote + 1] == ':') {
      passColon(closingQuote + 2);
    } else {
      pos = closingQuote + 1;
      state = COLON;
    }
  }

  private void passColon(int end) {
    pos = end;
    if (window[end] == ' ') {
      pos = end + 1;
    }
    state = VALUE;
  }

  private String unusualKey() {
    String key = SlowCalls.joinText(unusual(), true);
    pin(key);
    state = COLON;
    return key;
  }

  /** Reads a key. */
  public final String nextKey() {
    if (state == KEY) {
      byte[] bytes = window;
      int from = pos + 1;
      int end = RawText.skipPlain(bytes, from);
      if ((short) Swar.word(bytes, end) == QUOTE_AND_COLON && end - from <= keyLimit) {
        keyAt = pos;
        passColon(end + 2);
        return KeyCache.decode(bytes, from, end, RawText.PLAIN);
      }
    }
    return nextOtherKey();
  }

  private String nextOtherKey() {
    int end = measureKey();
    if (end == TokenEnds.UNUSUAL) {
      return unusualKey();
    }
    String key = KeyCache.decode(window, pos + 1, end, traits);
    passKey(end);
    return key;
  }

  /** Reads a key, and returns its place among the given ones, or -1. */
  public final int nextKey(KeyIndex keys) {
    int end = measureKey();
    if (end == TokenEnds.UNUSUAL) {
      return keys.indexOf(unusualKey());
    }
    int index = keys.indexOf(window, pos + 1, end, traits);
    passKey(end);
    return index;
  }

  /** Reads a key and makes nothing of it. */
  final void skipKey() {
    int end = measureKey();
    if (end == TokenEnds.UNUSUAL) {
      unusualKey();
    } else {
      passKey(end);
    }
  }

  /** Returns whether the options let that many keys be taken by {@link #takeKey}, unmeasured. */
  public final boolean allowsUnmeasured(int keys) {
    return keyLimit >= KeyWords.LONGEST && sizeLimit > keys;
  }

  /** Reads the next key of an object if it is the given one, and returns whether it did. */
  public final boolean takeKey(KeyWords key) {
    int at = startOfKey();
    if (!key.standsAt(window, at)) {
      return false;
    }
    keyAt = at;
    passColon(at + key.length());
    return true;
  }

  /** Returns where the next key begins, or else an index that holds no quote. */
  private int startOfKey() {
    int at = pos;
    if (state == AFTER_MEMBER
        ? (short) Swar.word(window, at++) == COMMA_AND_QUOTE
        : state == FIRST_KEY && window[at] == '"') {
      return at;
    }
    return findKey();
  }

  private int findKey() {
    return window[pos] != '}' && hasNext() && state == KEY ? pos : limit;
  }

  /** Reads a string. */
  public final String nextString() {
    if (valueByte() == '"') {
      int from = pos + 1;
      int end = RawText.skipPlain(window, from);
      if (window[end] == '"' && end - from <= stringLimit) {
        passValue(end + 1);
        return RawText.ascii(window, from, end);
      }
    }
    return nextOtherString();
  }

  /** Reads a string or a null. */
  public final @Nullable String nextStringOrNull() {
    return valueByte() != '"' && takeNull() ? null : nextString();
  }

  /** Reads a null if one is next, and returns whether it did. */
  public abstract boolean takeNull();

  private String nextOtherString() {
    expect(JsonToken.STRING);
    if (state == VALUE) {
      TextDecoder decoder = buffers().decoder;
      String text = decoder.decode(window, pos + 1, limit);
      if (text != null && decoder.end - pos <= stringLimit) {
        position.discount(decoder.continuations);
        passValue(decoder.end + 1);
        return text;
      }
    }
    String text = SlowCalls.joinText(unusual(), false);
    passValue(pos);
    return text;
  }

  /** Reads a string in pieces, or drops it if {@code out} is null. */
  public final void nextString(@Nullable Appendable out) {
    expect(JsonToken.STRING);
    int end = out == null && state == VALUE ? measure(stringLimit) : TokenEnds.UNUSUAL;
    if (end == TokenEnds.UNUSUAL) {
      unusual().readText(false, out);
      passValue(pos);
    } else {
      passValue(end + 1);
    }
  }

  /**
   * Returns the length of the string that is next, if it is plain ASCII and in the window, or else
   * -1. It lies in {@link #bytes} at {@link #textStart}, until {@link #passText} or another read.
   */
  public final int peekPlainText() {
    if (valueByte() != '"') {
      return TokenEnds.UNUSUAL;
    }
    int length = RawText.skipPlain(window, pos + 1) - (pos + 1);
    return window[pos + 1 + length] == '"' && length <= stringLimit ? length : TokenEnds.UNUSUAL;
  }

  /** Returns the window, in which some words can be read past the end of any text. */
  public final byte[] bytes() {
    return window;
  }

  /** Returns where the text that {@link #peekPlainText} measured begins. */
  public final int textStart() {
    return pos + 1;
  }

  /** Passes the string that {@link #peekPlainText} measured. */
  public final void passText(int length) {
    passValue(pos + length + 2);
  }

  /** Reads a string if it is plain and among the given ones, and returns its place, or else -1. */
  public final int nextStringAmong(KeyIndex texts) {
    int length = peekPlainText();
    int index = length < 0 ? -1 : texts.indexOf(window, pos + 1, pos + 1 + length, RawText.PLAIN);
    if (index >= 0) {
      passText(length);
    }
    return index;
  }

  /** Returns whether the options let the keys of a shape be taken unmeasured. */
  public final boolean allowsShapes() {
    return Shapes.fitWithin(keyLimit, sizeLimit);
  }

  /** Reads up to a member's value, if a shape's lead-in comes straight after the last token. */
  public final boolean takeLeadIn(@Nullable Shape shape) {
    if (shape == null || !shape.passLeadIn(window, pos, position)) {
      return false;
    }
    keyAt = pos + shape.keyFrom();
    pos += shape.length();
    state = VALUE;
    return true;
  }

  /**
   * Reads a key that no shape foretold, and returns the shape that it leads to. Returns null, and
   * leaves the key, if that has none or the object ends.
   *
   * @param last the shape of the object's keys so far, or for its first key that of the outer
   *     object
   */
  public final @Nullable Shape nextKey(Shapes shapes, Shape last) {
    long leadIn = offset();
    if (!hasNext() || state != KEY) {
      return null;
    }
    shapes.countMiss();
    int end = RawText.skipPlain(window, pos + 1);
    if (window[end] != '"') {
      TextDecoder decoder = buffers().decoder;
      if (!decoder.check(window, pos + 1, end, limit)
          || (decoder.traits() & RawText.ESCAPED) != 0) {
        return null;
      }
      end = decoder.end;
    }
    Shape found =
        count == 0
            ? shapes.begin(last.number, depth, window, pos, end + 1)
            : shapes.extend(last.number, window, pos, end + 1);
    if (found != null) {
      if (indexOf(leadIn) >= 0) {
        found.noteLeadIn(window, indexOf(leadIn), pos);
      }
      skipKey();
    }
    return found;
  }

  /** Returns whether the very next byte closes an object. */
  public final boolean isAtBrace() {
    return window[pos] == '}';
  }
}
