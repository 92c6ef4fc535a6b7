package org.sluicejson.core.internal.scan;

import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonLocation;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.internal.Escapes;
import org.sluicejson.core.internal.Json5Characters;
import org.sluicejson.core.internal.Utf8;

/**
 * The scanners of single tokens, and what they share. The push loop and the reader's cursor both
 * hand over here whatever is unusual, unfinished or wrong.
 */
public final class Scan {
  final ScannerSink sink;
  final ParseOptions options;
  final boolean json5;
  final @Nullable RepeatedKeys repeats;
  final Position position;
  final TextRun run;
  final PartialCharacter character = new PartialCharacter();

  /** Room for one gathered character on its way to the sink. */
  final byte[] single = new byte[Escapes.UNICODE_LENGTH];

  /** The scanner of the token that the last chunk, or a stop, left unfinished. */
  @Nullable Resumable open;

  /** The offset at which the current document began. */
  long documentStart;

  /** Whether the last gap was no white space, but the first character of a key without quotes. */
  boolean gapWasKey;

  // Made when first needed, because a small document seldom needs any.
  private @Nullable StrayScanner stray;
  private @Nullable StringScanner strings;
  private @Nullable BareKeyScanner bareKeys;
  private @Nullable NumberScanner numbers;
  private @Nullable WordScanner words;
  private @Nullable CommentScanner comments;

  private long tokenOffset;
  private long tokenLine;
  private long tokenColumn;

  /** Creates the scanners, which keep the given position up to date. */
  public Scan(ScannerSink sink, ParseOptions options, Position position, boolean rejectRepeats) {
    this.position = position;
    this.sink = sink;
    this.options = options;
    json5 = options.allowJson5();
    run = new TextRun(sink.textForm);
    repeats = rejectRepeats ? new RepeatedKeys() : null;
  }

  StrayScanner stray() {
    if (stray == null) {
      stray = new StrayScanner(this);
    }
    return stray;
  }

  private StringScanner strings() {
    if (strings == null) {
      strings = new StringScanner(this);
    }
    return strings;
  }

  BareKeyScanner bareKeys() {
    if (bareKeys == null) {
      bareKeys = new BareKeyScanner(this);
    }
    return bareKeys;
  }

  private NumberScanner numbers() {
    if (numbers == null) {
      numbers = new NumberScanner(this);
    }
    return numbers;
  }

  WordScanner words() {
    if (words == null) {
      words = new WordScanner(this);
    }
    return words;
  }

  private CommentScanner comments() {
    if (comments == null) {
      comments = new CommentScanner(this);
    }
    return comments;
  }

  /**
   * Returns whether a byte begins something that counts as white space, such as a comment. In JSON5
   * any character beyond ASCII may, which only its last byte tells.
   */
  public boolean beginsGap(byte c) {
    return c == '/'
        ? options.allowComments()
        : json5 && (c < 0 || c == '\f' || c == Json5Characters.VERTICAL_TAB);
  }

  /** Returns whether a byte of ASCII begins a key, where one is wanted. */
  public boolean beginsKey(byte c) {
    return beginsString(c) || (json5 && c > 0 && (c == '\\' || Json5Characters.beginsKey(c)));
  }

  /** Returns whether a byte begins a string, where a value is wanted. */
  public boolean beginsString(byte c) {
    return c == '"' || (json5 && c == '\'');
  }

  /** Returns whether a byte begins a number or a literal, where a value is wanted. */
  public boolean beginsNumberOrWord(byte c) {
    return beginsNumber(c) || WordScanner.canBegin(c);
  }

  private boolean beginsNumber(byte c) {
    return c == '-' || Grammar.isDigit(c) || (json5 && (c == '+' || c == '.'));
  }

  /**
   * Begins a {@linkplain #beginsGap gap}. Like the other beginnings, returns the index reached.
   *
   * @param expected what the grammar wants after the gap
   */
  public int beginGap(Expected expected, byte[] bytes, int at, int end) {
    return bytes[at] == '/'
        ? comments().begin(bytes, at, end)
        : stray().begin(expected, true, bytes, at, end);
  }

  /** Returns, once, whether the gap that has just ended was the first character of a key. */
  public boolean takeKeyInGap() {
    boolean found = gapWasKey;
    gapWasKey = false;
    return found;
  }

  /** Says where the key that is about to begin stands, so that a repeat can be refused. */
  public void placeKey(int depth, boolean firstOfObject) {
    if (repeats != null) {
      repeats.beginKey(depth, firstOfObject);
    }
  }

  /**
   * Begins a key or a string.
   *
   * @param measured whether {@link #run} already holds its first run
   */
  public int beginText(boolean key, boolean measured, byte[] bytes, int at, int end) {
    return beginsString(bytes[at])
        ? strings().begin(key, measured, bytes, at, end)
        : bareKeys().begin(bytes, at, end);
  }

  /** Begins a number or a literal. */
  public int beginNumberOrWord(boolean root, byte[] bytes, int at, int end) {
    return beginsNumber(bytes[at])
        ? numbers().begin(root, bytes, at, end)
        : words().begin(bytes, at, end);
  }

  /** Begins a character that is not wanted, which ends in an error unless it is a leading BOM. */
  public int beginStray(Expected expected, byte[] bytes, int at, int end) {
    return stray().begin(expected, bytes, at, end);
  }

  /** Returns the scanner whose token is unfinished, if any. */
  public @Nullable Resumable open() {
    return open;
  }

  /** Drops an unfinished token. */
  public void abandon() {
    open = null;
    character.clear();
    if (repeats != null) {
      repeats.dropParts();
    }
  }

  /** Starts a document at the given offset. */
  public void reset(long offset) {
    open = null;
    character.clear();
    documentStart = offset;
    if (numbers != null) {
      numbers.trim();
    }
    if (repeats != null) {
      repeats.clear();
    }
  }

  /** Remembers where a token starts, for an error that may come chunks later. */
  void markToken(int index) {
    tokenOffset = position.offset(index);
    tokenLine = position.line();
    tokenColumn = position.column(index);
  }

  /** Returns the marked start of a token. */
  public JsonLocation tokenStart() {
    return new JsonLocation(tokenOffset, tokenLine, tokenColumn);
  }

  /** Returns the place where the input ended. A character that it cut off takes one column. */
  JsonLocation endOfInput() {
    int continuations = character.isOpen() ? character.length() - 1 : 0;
    return position.at(position.offset(0), position.column(0) - continuations);
  }

  /** Returns the gathered character of a string or a comment, which ended at {@code index}. */
  int settleCharacter(int index) {
    if (!character.isValid() && !options.allowInvalidUtf8()) {
      throw Faults.invalidUtf8(
          character.firstByte(), position.at(index - character.length()), true);
    }
    position.discount(character.length() - 1);
    return character.isValid() ? character.codePoint() : Utf8.REPLACEMENT;
  }

  /** The scanner of one kind of token, which can stop at any byte. */
  public interface Resumable {
    /**
     * Goes on until the token ends, the chunk ends or the sink stops, and returns the index
     * reached. It clears {@link Scan#open} if the token ends.
     */
    int resume(byte[] bytes, int from, int end);

    /** Ends the token at the end of the input, which is index 0, or throws. */
    void finish();
  }
}
