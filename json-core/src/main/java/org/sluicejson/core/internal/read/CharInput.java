package org.sluicejson.core.internal.read;

import java.io.IOException;
import java.io.Reader;
import org.sluicejson.core.internal.Bytes;
import org.sluicejson.core.internal.Utf8;
import org.sluicejson.core.internal.scan.Faults;
import org.sluicejson.core.internal.scan.Locator;

/** Encodes the characters of a reader as UTF-8. */
final class CharInput extends Input {
  private final Reader reader;
  private final boolean replaceSurrogates;
  private final CharEncoder text;
  private boolean exhausted;

  CharInput(Reader reader, boolean replaceSurrogates) {
    super(Bytes.NONE, 0, 0);
    this.reader = reader;
    this.replaceSurrogates = replaceSurrogates;
    text = new CharEncoder(CHUNK_SIZE / 4);
    bytes = text.bytes;
    encoded = true;
  }

  @Override
  boolean read(Locator locator) throws IOException {
    from = 0;
    to = 0;
    while (!exhausted && (text.next == text.count || awaitsLowSurrogate())) {
      try {
        readChars();
      } catch (WideReader.CutOff e) {
        throw Faults.truncated("the rest of a UTF-16 or UTF-32 character", locator.location());
      }
    }
    if (text.next == text.count) {
      return false;
    }
    text.encode();
    to = text.to;
    if (to == 0) {
      boolean cutOff = exhausted && awaitsLowSurrogate();
      text.next++;
      if (!replaceSurrogates) {
        throw cutOff
            ? Faults.truncated("the rest of a surrogate pair", locator.location())
            : Faults.loneSurrogate(locator.location());
      }
      to = Utf8.encode(Utf8.REPLACEMENT, bytes, 0);
    }
    return true;
  }

  private boolean awaitsLowSurrogate() {
    return text.next + 1 == text.count && Character.isHighSurrogate(text.chars[text.next]);
  }

  private void readChars() throws IOException {
    text.count -= text.next;
    System.arraycopy(text.chars, text.next, text.chars, 0, text.count);
    text.next = 0;
    int read = reader.read(text.chars, text.count, text.chars.length - text.count);
    exhausted = read < 0;
    text.count += Math.max(read, 0);
  }
}
