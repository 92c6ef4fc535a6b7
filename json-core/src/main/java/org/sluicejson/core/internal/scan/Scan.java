package org.sluicejson.core.internal.scan;

import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonLocation;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.internal.Escapes;
import org.sluicejson.core.internal.Utf8;

/** What the tokenizer shares with the scanners of single tokens. */
final class Scan {
  final TokenSink sink;
  final ParseOptions options;
  final @Nullable RepeatedKeys repeats;
  final Position position = new Position();
  final TextRun run;
  final PartialCharacter character = new PartialCharacter();

  /** Room for one gathered character on its way to the sink. */
  final byte[] single = new byte[Escapes.UNICODE_LENGTH];

  /** The scanner of the token that the last chunk, or a stop, left unfinished. */
  @Nullable Resumable open;

  /** The offset at which the current document began. */
  long documentStart;

  // Made when first needed, because a small document seldom needs any.
  private @Nullable StrayScanner stray;
  private @Nullable StringScanner strings;
  private @Nullable NumberScanner numbers;
  private @Nullable WordScanner words;
  private @Nullable CommentScanner comments;

  private long tokenOffset;
  private long tokenColumn;

  Scan(TokenSink sink, ParseOptions options, boolean rejectRepeats) {
    this.sink = sink;
    this.options = options;
    run = new TextRun(sink.textForm);
    repeats = rejectRepeats ? new RepeatedKeys() : null;
  }

  StrayScanner stray() {
    if (stray == null) {
      stray = new StrayScanner(this);
    }
    return stray;
  }

  StringScanner strings() {
    if (strings == null) {
      strings = new StringScanner(this);
    }
    return strings;
  }

  NumberScanner numbers() {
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

  CommentScanner comments() {
    if (comments == null) {
      comments = new CommentScanner(this);
    }
    return comments;
  }

  /** Starts a document at index 0. */
  void reset() {
    open = null;
    character.clear();
    documentStart = position.offset(0);
    if (repeats != null) {
      repeats.clear();
    }
  }

  /** Remembers where a token starts, for an error that may come chunks later. */
  void markToken(int index) {
    tokenOffset = position.offset(index);
    tokenColumn = position.column(index);
  }

  /** Returns the marked start of a token that has no line break. */
  JsonLocation tokenStart() {
    return position.at(tokenOffset, tokenColumn);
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
  interface Resumable {
    /**
     * Goes on until the token ends, the chunk ends or the sink stops, and returns the index
     * reached. It clears {@link Scan#open} if the token ends.
     */
    int resume(byte[] bytes, int from, int end);

    /** Ends the token at the end of the input, which is index 0, or throws. */
    void finish();
  }
}
