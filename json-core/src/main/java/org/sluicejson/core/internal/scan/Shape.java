package org.sluicejson.core.internal.scan;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.internal.KeyCache;
import org.sluicejson.core.internal.RawText;
import org.sluicejson.core.internal.Swar;
import org.sluicejson.core.internal.Utf8;

/**
 * A sequence of distinct keys with which an object has begun, as its parent and its last key.
 *
 * <p>As a phrase it is that member's <em>lead-in</em> as last seen: all from the end of the value
 * before to the start of its own, such as {@code , "id": }. Input that has the same bytes in the
 * same place is as valid as it was then, so a comparison takes the place of scanning it.
 */
public final class Shape extends Phrase {
  /** The most bytes of a key with its quotes. */
  static final int LONGEST_KEY = 47;

  private static final int LABEL_IN_WORDS = 24;

  /** Its place among the {@link Shapes}. */
  public final int number;

  /** The parent's number; or for an object's first key, the negated depth. */
  int parent;

  /** The {@linkplain Nesting#level level} of an object that has come this far. */
  long level;

  int keyHash;

  /** The shape that followed this one last time. */
  public @Nullable Shape next;

  /** The shape with which an object in this member's value began last time. */
  public @Nullable Shape inner;

  // What each of those two displaced.
  public @Nullable Shape formerNext;
  public @Nullable Shape formerInner;

  /** What the table's user has made of the keys, if anything. */
  public @Nullable Object made;

  /** For a first key, the user's guess at how many members its object has. */
  public int likelySize;

  private int size;

  // The last key in its quotes and a colon, and the first of that again as words.
  private final byte[] label = new byte[LONGEST_KEY + 1];
  private long label0;
  private long label1;
  private long label2;

  private int keyLength;
  private int traits;
  private int continuations;
  private int commaLength;

  // Places in the lead-in.
  private int keyFrom;
  private int length;
  private int spaces;
  int lineFeeds;

  /** What the lead-in makes of {@link UsualTokens#lineStart}, if it stands at index 0. */
  int lineStart;

  Shape(int number) {
    super(LONGEST);
    this.number = number;
  }

  /** Becomes the shape that adds a key, given with its quotes, to a parent. */
  void define(int parent, int commas, int keyHash, byte[] window, int from, int to) {
    this.parent = parent;
    size = commas + 1;
    likelySize = size;
    made = null;
    this.keyHash = keyHash;
    level = Nesting.objectLevel(commas, number);
    commaLength = Math.min(commas, 1);
    keyLength = to - from;
    System.arraycopy(window, from, label, 0, keyLength);
    label[keyLength] = ':';
    continuations = 0;
    for (int at = from; at < to; at++) {
      continuations += Utf8.isContinuation(window[at]) ? 1 : 0;
    }
    traits = continuations == 0 ? RawText.PLAIN : RawText.NON_ASCII;
    label0 = Swar.word(label, 0);
    label1 = Swar.word(label, 8);
    label2 = Swar.word(label, 16);
    next = null;
    inner = null;
    formerNext = null;
    formerInner = null;
    erase();
  }

  void expectNext(Shape shape) {
    if (shape != next) {
      formerNext = next;
      next = shape;
    }
  }

  void expectInner(Shape shape) {
    if (shape != inner) {
      formerInner = inner;
      inner = shape;
    }
  }

  /** Returns the number of keys. */
  public int size() {
    return size;
  }

  String key() {
    return KeyCache.decode(label, 1, keyLength - 1, traits);
  }

  boolean hasKey(byte[] window, int from, int to) {
    return Arrays.equals(label, 0, keyLength, window, from, to);
  }

  /**
   * Remembers the lead-in around this key, if it is whole, short, and ends no line after the key.
   */
  public void noteLeadIn(byte[] window, int from, int key) {
    int colon = skipBlanks(window, key + keyLength);
    if (window[colon] != ':') {
      return;
    }
    int to = skipBlanks(window, colon + 1);
    if (window[to] <= ' '
        || (commaLength > 0 && window[from] != ',')
        || to - from > LONGEST
        || standsAt(window, from)
        || !isUsualSpace(window, from + commaLength, key)) {
      return;
    }
    spell(window, from, to);
    length = to - from;
    keyFrom = key - from;
    spaces = length - (commaLength + keyLength + 1);
    lineFeeds = 0;
    lineStart = continuations;
    for (int at = from; at < key; at++) {
      if (window[at] == '\n') {
        lineFeeds++;
        lineStart = at + 1 - from + continuations;
      }
    }
  }

  /**
   * Returns whether a gap holds no comment, and no line break but those that end in a line feed.
   */
  private static boolean isUsualSpace(byte[] window, int from, int to) {
    int at = from;
    while (at < to
        && Position.isSpace(window[at])
        && (window[at] != '\r' || window[at + 1] == '\n')) {
      at++;
    }
    return at == to;
  }

  /** Passes the lead-in if it stands at an index of a padded window, and returns whether it did. */
  public boolean passLeadIn(byte[] window, int from, Position position) {
    if (!standsAt(window, from)) {
      return false;
    } else if (lineFeeds > 0) {
      position.lineFeeds(lineFeeds, from + lineStart);
    } else if (lineStart > 0) {
      position.discount(lineStart);
    }
    return true;
  }

  private static int skipBlanks(byte[] window, int from) {
    int pos = from;
    while (window[pos] == ' ') {
      pos++;
    }
    return pos;
  }

  /** Returns the index of the key's opening quote in the lead-in. */
  public int keyFrom() {
    return keyFrom;
  }

  /** Returns the length of the key with its quotes. */
  public int keyLength() {
    return keyLength;
  }

  /** Returns the key's {@linkplain RawText traits}. It has no escape. */
  public int traits() {
    return traits;
  }

  /** Returns the length of the lead-in. */
  public int length() {
    return length;
  }

  /** Returns the length of the comma that starts the lead-in: 0 for a first key. */
  public int commaLength() {
    return commaLength;
  }

  /** Returns whether the lead-in has no white space. */
  public boolean isCompact() {
    return spaces == 0;
  }

  /** Returns the number of bytes of white space in the lead-in. */
  public int spaces() {
    return spaces;
  }

  /** Writes the key in its quotes and a colon, and perhaps more, to fill three words. */
  public void writeLabel(byte[] out, int at) {
    if (keyLength >= LABEL_IN_WORDS) {
      System.arraycopy(label, 0, out, at, keyLength + 1);
      return;
    }
    Swar.putWord(out, at + 16, label2);
    Swar.putWord(out, at, label0);
    Swar.putWord(out, at + 8, label1);
  }
}
