package org.sluicejson.core.internal.scan;

import org.sluicejson.core.JsonLocation;
import org.sluicejson.core.JsonParseException;

/**
 * Reports a character that the grammar does not allow. It waits for the whole character, so that
 * the message does not depend on where the input was split, and it lets a byte-order mark pass.
 */
final class StrayScanner implements Scan.Resumable {
  private static final int BYTE_ORDER_MARK = 0xFEFF;

  private final Scan scan;
  private Expected expected = Expected.VALUE;

  StrayScanner(Scan scan) {
    this.scan = scan;
  }

  int begin(Expected expected, byte[] bytes, int at, int end) {
    this.expected = expected;
    scan.open = this;
    scan.markToken(at);
    scan.character.begin();
    return resume(bytes, at, end);
  }

  @Override
  public int resume(byte[] bytes, int from, int end) {
    PartialCharacter character = scan.character;
    int pos = character.take(bytes, from, end);
    if (character.isOpen()) {
      return pos;
    }
    boolean first = scan.position.offset(pos) - character.length() == scan.documentStart;
    if (!first || !character.isValid() || character.codePoint() != BYTE_ORDER_MARK) {
      throw fault();
    }
    scan.position.discount(character.length());
    scan.open = null;
    return pos;
  }

  @Override
  public void finish() {
    throw fault();
  }

  private JsonParseException fault() {
    PartialCharacter character = scan.character;
    JsonLocation at = scan.tokenStart();
    if (character.isValid()) {
      return Faults.unexpected(character.codePoint(), expected, at, scan.options.allowComments());
    }
    return expected == Expected.END_OF_INPUT
        ? Faults.extraByte(character.firstByte(), at)
        : Faults.invalidUtf8(character.firstByte(), at, false);
  }
}
