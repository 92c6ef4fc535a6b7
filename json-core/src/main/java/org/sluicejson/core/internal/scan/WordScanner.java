package org.sluicejson.core.internal.scan;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.internal.Literal;
import org.sluicejson.core.internal.Token;

/**
 * Scans, a byte at a time, the literals that a chunk cuts, the non-finite numbers, and the words of
 * other languages that deserve a message of their own.
 */
final class WordScanner implements Scan.Resumable {
  private enum Word {
    TRUE("true", Expected.REST_OF_TRUE),
    FALSE("false", Expected.REST_OF_FALSE),
    NULL("null", Expected.REST_OF_NULL),
    NAN("NaN", Expected.REST_OF_NAN),
    INFINITY("Infinity", Expected.REST_OF_INFINITY),
    MINUS_INFINITY("-Infinity", Expected.REST_OF_INFINITY),
    PYTHON_TRUE("True", null),
    PYTHON_FALSE("False", null),
    PYTHON_NONE("None", null);

    final String text;

    /** Null for a word that is never JSON. */
    final @Nullable Expected rest;

    Word(String text, @Nullable Expected rest) {
      this.text = text;
      this.rest = rest;
    }
  }

  private final Scan scan;
  private final byte[] gathered = new byte["-Infinity".length()];
  private Word word = Word.NULL;
  private int matched;

  WordScanner(Scan scan) {
    this.scan = scan;
  }

  static boolean canBegin(int c) {
    return wordFor(c) != null;
  }

  private static @Nullable Word wordFor(int c) {
    return switch (c) {
      case 't' -> Word.TRUE;
      case 'f' -> Word.FALSE;
      case 'n' -> Word.NULL;
      case 'N' -> Word.NAN;
      case 'I' -> Word.INFINITY;
      case 'T' -> Word.PYTHON_TRUE;
      case 'F' -> Word.PYTHON_FALSE;
      default -> null;
    };
  }

  int begin(byte[] bytes, int at, int end) {
    scan.markToken(at);
    return begin(Objects.requireNonNull(wordFor(bytes[at])), 0, bytes, at, end);
  }

  private int begin(Word word, int matched, byte[] bytes, int at, int end) {
    this.word = word;
    this.matched = matched;
    scan.open = this;
    return resume(bytes, at, end);
  }

  /** Takes over a token that began like a number. Only an infinity keeps its sign. */
  int beginAfterSign(boolean minus, byte[] bytes, int at, int end) {
    return minus && bytes[at] == 'I'
        ? begin(Word.MINUS_INFINITY, 1, bytes, at, end)
        : begin(Objects.requireNonNull(wordFor(bytes[at])), 0, bytes, at, end);
  }

  @Override
  public int resume(byte[] bytes, int from, int end) {
    for (int pos = from; pos < end; pos++) {
      if (word == Word.NAN && matched == 1 && bytes[pos] == 'o') {
        word = Word.PYTHON_NONE;
      }
      if (bytes[pos] != word.text.charAt(matched)) {
        return scan.stray().begin(restOfWord(), bytes, pos, end);
      }
      if (++matched == word.text.length()) {
        emit(pos + 1);
        return pos + 1;
      }
    }
    return end;
  }

  @Override
  public void finish() {
    throw Faults.truncated(restOfWord().words, scan.position.at(0));
  }

  /** Returns what must follow, or refuses the first letter if the word could not be accepted. */
  private Expected restOfWord() {
    boolean finite = word == Word.TRUE || word == Word.FALSE || word == Word.NULL;
    if (word.rest != null && (finite || scan.options.allowInfinityAndNan())) {
      return word.rest;
    }
    throw Faults.unexpected(word.text.charAt(0), Expected.VALUE, scan.tokenStart(), scan.options);
  }

  private void emit(int reached) {
    scan.open = null;
    scan.sink.reached = reached;
    switch (word) {
      case TRUE -> scan.sink.gatheredLiteral(Literal.TRUE);
      case FALSE -> scan.sink.gatheredLiteral(Literal.FALSE);
      case NULL -> scan.sink.gatheredLiteral(Literal.NULL);
      case NAN, INFINITY, MINUS_INFINITY -> emitNonFinite();
      case PYTHON_TRUE, PYTHON_FALSE, PYTHON_NONE ->
          throw refusal("Python's True, False and None are true, false and null in JSON");
    }
  }

  private void emitNonFinite() {
    if (!scan.options.allowInfinityAndNan()) {
      throw refusal("ParseOptions.allowInfinityAndNan accepts it");
    }
    for (int i = 0; i < matched; i++) {
      gathered[i] = (byte) word.text.charAt(i);
    }
    scan.sink.gatheredNumber(Token.NUMBER, gathered, 0, matched);
  }

  private JsonParseException refusal(String hint) {
    return Faults.syntax("Expected a value but found " + word.text, scan.tokenStart(), hint);
  }
}
