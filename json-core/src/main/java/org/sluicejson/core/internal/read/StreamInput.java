package org.sluicejson.core.internal.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.internal.scan.Locator;

/** Reads a stream of bytes, whose first few tell its encoding. */
final class StreamInput extends Input {
  private static final int FIRST_CHUNK_SIZE = 1 << 10;

  private final InputStream stream;
  private final boolean owned;
  private final boolean replaceSurrogates;
  private boolean detected;

  /** The bytes read before the encoding is clear, which a timeout must not lose. */
  private int length;

  private @Nullable Input transcoded;

  StreamInput(InputStream stream, boolean owned, boolean replaceSurrogates) {
    this(stream, owned, replaceSurrogates, new byte[FIRST_CHUNK_SIZE]);
  }

  StreamInput(InputStream stream, boolean owned, boolean replaceSurrogates, byte[] buffer) {
    super(buffer, 0, 0);
    this.stream = stream;
    this.owned = owned;
    this.replaceSurrogates = replaceSurrogates;
  }

  @Override
  boolean read(Locator locator) throws IOException {
    if (transcoded != null) {
      return readTranscoded(transcoded, locator);
    } else if (!detected) {
      return detect(locator);
    }
    if (to == bytes.length && to < CHUNK_SIZE) {
      bytes = new byte[CHUNK_SIZE];
    }
    int count = readSome(stream, bytes, 0);
    from = 0;
    to = Math.max(count, 0);
    return count > 0;
  }

  /**
   * Reads until the encoding is clear. A first byte of ASCII is the first character in any
   * encoding, so it is handed over without waiting for the next.
   */
  private boolean detect(Locator locator) throws IOException {
    int delivered = to;
    int count;
    do {
      count = readSome(stream, bytes, length);
      length += Math.max(count, 0);
      if (count == 1 && length == 1 && bytes[0] > 0) {
        to = 1;
        return true;
      }
    } while (count > 0 && (length < 2 || (length < 4 && WideReader.isWide(bytes[0], bytes[1]))));
    detected = true;
    if (length < 2 || !WideReader.isWide(bytes[0], bytes[1])) {
      to = length;
      return count > 0;
    }
    WideReader reader = new WideReader(stream, bytes, length, delivered);
    transcoded = new CharInput(reader, replaceSurrogates);
    encoded = true;
    return readTranscoded(transcoded, locator);
  }

  private boolean readTranscoded(Input source, Locator locator) throws IOException {
    if (!source.read(locator)) {
      return false;
    }
    bytes = source.bytes;
    from = source.from;
    to = source.to;
    return true;
  }

  /** Reads at least one byte to {@code at}, or returns -1, even from a stream that returns 0. */
  static int readSome(InputStream stream, byte[] buffer, int at) throws IOException {
    int count = stream.read(buffer, at, buffer.length - at);
    if (count != 0) {
      return count;
    }
    int b = stream.read();
    buffer[at] = (byte) b;
    return b < 0 ? -1 : 1;
  }

  @Override
  public void close() {
    if (owned) {
      try {
        stream.close();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
