package org.sluicejson.core.internal.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.internal.Utf8;

/** Chooses the {@link Input} for each kind of source. */
public final class Source implements JsonSource {
  /** A longer string is encoded a chunk at a time, rather than copied whole. */
  private static final int LONGEST_COPIED_STRING = 8 << 10;

  final Object content;
  final int offset;
  final int length;

  /** Creates a source; the offset and length are for an array alone. */
  public Source(Object content, int offset, int length) {
    this.content = Objects.requireNonNull(content, "source");
    this.offset = offset;
    this.length = length;
  }

  Input open(boolean replaceSurrogates, @Nullable CursorBuffers buffers) throws IOException {
    if (content instanceof byte[] bytes) {
      return ofSlice(bytes, offset, length, replaceSurrogates);
    } else if (content instanceof String text) {
      return ofString(text, replaceSurrogates);
    } else if (content instanceof ByteBuffer buffer) {
      return ofBuffer(buffer, replaceSurrogates);
    } else if (content instanceof InputStream stream) {
      return buffers == null
          ? new StreamInput(stream, false, replaceSurrogates)
          : new StreamInput(stream, false, replaceSurrogates, buffers.chunk());
    } else if (content instanceof Reader reader) {
      return new CharInput(reader, replaceSurrogates);
    }
    return new StreamInput(Files.newInputStream((Path) content), true, replaceSurrogates);
  }

  private static Input ofSlice(byte[] bytes, int offset, int length, boolean replaceSurrogates) {
    if (length >= 2 && WideReader.isWide(bytes[offset], bytes[offset + 1])) {
      InputStream stream = new ByteArrayInputStream(bytes, offset, length);
      return new StreamInput(stream, false, replaceSurrogates);
    }
    return new Input(bytes, offset, offset + length);
  }

  private static Input ofString(String text, boolean replaceSurrogates) {
    // getBytes would turn a lone surrogate into '?' without a word.
    if (text.length() > LONGEST_COPIED_STRING || !Utf8.canEncode(text)) {
      return new CharInput(new StringReader(text), replaceSurrogates);
    }
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    Input input = new Input(bytes, 0, bytes.length);
    input.encoded = true;
    return input;
  }

  private static Input ofBuffer(ByteBuffer buffer, boolean replaceSurrogates) {
    int start = buffer.position();
    int length = buffer.remaining();
    if (buffer.hasArray()) {
      buffer.position(start + length);
      return ofSlice(buffer.array(), buffer.arrayOffset() + start, length, replaceSurrogates);
    }
    return new StreamInput(new BufferStream(buffer), false, replaceSurrogates);
  }

  private static final class BufferStream extends InputStream {
    private final ByteBuffer buffer;

    BufferStream(ByteBuffer buffer) {
      this.buffer = buffer;
    }

    @Override
    public int read() {
      return buffer.hasRemaining() ? buffer.get() & 0xFF : -1;
    }

    @Override
    public int read(byte[] out, int offset, int length) {
      if (!buffer.hasRemaining()) {
        return -1;
      }
      int count = Math.min(length, buffer.remaining());
      buffer.get(out, offset, count);
      return count;
    }
  }
}
