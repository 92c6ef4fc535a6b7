package org.sluicejson.core.internal.scan;

import org.sluicejson.core.internal.Bytes;
import org.sluicejson.core.internal.Json5Characters;
import org.sluicejson.core.internal.Swar;
import org.sluicejson.core.internal.Utf8;

/** Scans comments. Their text includes the delimiters, but not the break that ends a line. */
final class CommentScanner implements Scan.Resumable {
  private enum State {
    START,
    AFTER_SLASH,
    LINE,
    BLOCK,
    AFTER_STAR,
    CLOSED
  }

  private final Scan scan;
  private State state = State.START;
  private long length;

  CommentScanner(Scan scan) {
    this.scan = scan;
  }

  int begin(byte[] bytes, int at, int end) {
    state = State.START;
    length = 0;
    scan.markToken(at);
    scan.open = this;
    return resume(bytes, at, end);
  }

  @Override
  public int resume(byte[] bytes, int from, int end) {
    int pos = from;
    while (pos < end && scan.open == this && !scan.sink.stop) {
      pos = scan.character.isOpen() ? gatherCharacter(bytes, pos, end) : nextRun(bytes, pos, end);
    }
    return pos;
  }

  @Override
  public void finish() {
    if (state != State.LINE) {
      String expected = state == State.AFTER_SLASH ? Expected.COMMENT_OPENER.words : "'*/'";
      throw Faults.truncated(expected, scan.endOfInput());
    }
    if (scan.character.isOpen()) {
      emitCharacter(0);
      scan.character.clear();
    }
    state = State.CLOSED;
    emit(Bytes.NONE, 0, 0, 0);
  }

  private int nextRun(byte[] bytes, int from, int end) {
    int pos = from;
    for (int size; pos < end && state != State.CLOSED && (size = step(bytes, pos, end)) > 0; ) {
      pos += size;
    }
    if (pos > from || state == State.CLOSED) {
      emit(bytes, from, pos, pos);
    } else if (state == State.AFTER_SLASH) {
      return scan.stray().begin(Expected.COMMENT_OPENER, bytes, pos, end);
    } else {
      scan.character.begin();
    }
    return pos;
  }

  /** Returns the length of the next character, or 0 if it does not simply extend the comment. */
  private int step(byte[] bytes, int pos, int end) {
    byte b = bytes[pos];
    switch (state) {
      case START -> state = State.AFTER_SLASH;
      case AFTER_SLASH -> {
        if (b != '/' && b != '*') {
          return 0;
        }
        state = b == '/' ? State.LINE : State.BLOCK;
      }
      case LINE -> {
        if (b == '\n' || b == '\r') {
          state = State.CLOSED;
          return 0;
        }
      }
      default -> stepInBlock(b, pos);
    }
    if (b >= 0) {
      return 1;
    }
    int size = Utf8.validLength(Swar.word(bytes, pos, end));
    if (size > 0 && endsAt(Utf8.decode(bytes, pos))) {
      state = State.CLOSED;
      return 0;
    }
    scan.position.discount(Math.max(size - 1, 0));
    return size;
  }

  /** Returns whether a character beyond ASCII ends the comment. */
  private boolean endsAt(int c) {
    return scan.json5 && state == State.LINE && Json5Characters.isSeparator(c);
  }

  private void stepInBlock(byte b, int pos) {
    scan.position.pass(b, pos);
    if (b == '/' && state == State.AFTER_STAR) {
      state = State.CLOSED;
    } else {
      state = b == '*' ? State.AFTER_STAR : State.BLOCK;
    }
  }

  private int gatherCharacter(byte[] bytes, int from, int end) {
    PartialCharacter character = scan.character;
    int pos = character.take(bytes, from, end);
    if (character.isValid() && endsAt(character.codePoint())) {
      state = State.CLOSED;
      emit(Bytes.NONE, 0, 0, pos - character.length());
      scan.settleCharacter(pos);
    } else if (!character.isOpen()) {
      emitCharacter(pos);
    }
    return pos;
  }

  private void emitCharacter(int reached) {
    emit(scan.single, 0, Utf8.encode(scan.settleCharacter(reached), scan.single, 0), reached);
  }

  private void emit(byte[] bytes, int from, int to, int reached) {
    length += to - from;
    if (length > scan.options.maxStringLength()) {
      throw Faults.textTooLong("Comment", scan.options.maxStringLength(), scan.tokenStart());
    }
    if (state == State.CLOSED) {
      scan.open = null;
    }
    scan.sink.reached = reached;
    scan.sink.comment(bytes, from, to, state == State.CLOSED);
  }
}
