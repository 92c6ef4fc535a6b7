package org.sluicejson.core.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.internal.Bytes;
import org.sluicejson.core.internal.Latin1;

/**
 * A cursor for one short document after another, since opening one would cost more than such a
 * document does. Each must be read to its end; after a failure, {@link #dropCursor}.
 */
public final class ShortInput {
  /** What is asked of a reader at first. */
  private static final int FIRST_CHARS = 4 << 10;

  private @Nullable Cursor cursor;

  private final int longest;
  private @Nullable CharEncoder encoder;
  private byte[] chunk = Bytes.NONE;

  /** Creates an input for documents of up to that many bytes, or chars of a string. */
  public ShortInput(int longest) {
    this.longest = longest;
  }

  /** Returns the cursor, which stands at the start of the document that was loaded last. */
  public Cursor cursor() {
    return Objects.requireNonNull(cursor);
  }

  /** Closes the cursor, so that the next document gets a new one. */
  public void dropCursor() {
    Cursor used = cursor();
    cursor = null;
    used.release();
  }

  /**
   * Gives the cursor a source if it is short and in UTF-8, and returns null. Otherwise returns what
   * to read in its place, since a stream's start has been taken.
   */
  public @Nullable JsonSource load(JsonSource source, ParseOptions options) {
    if (cursor != null && !options.equals(cursor.options)) {
      dropCursor();
    }
    if (cursor == null) {
      cursor = Cursor.reusable(options);
    }
    Source whole = (Source) source;
    boolean loaded = false;
    if (whole.content instanceof byte[] bytes) {
      loaded = whole.length <= longest && load(bytes, whole.offset, whole.length);
    } else if (whole.content instanceof String text) {
      loaded = text.length() <= longest && load(text);
    } else if (whole.content instanceof ByteBuffer buffer) {
      loaded = buffer.remaining() <= longest && load(buffer);
    } else if (whole.content instanceof InputStream stream) {
      return load(stream);
    } else if (whole.content instanceof Reader reader) {
      return load(reader);
    }
    return loaded ? null : source;
  }

  private boolean load(byte[] bytes, int from, int length) {
    if (length < 2
        || length > cursor().options.maxDocumentLength()
        || WideReader.isWide(bytes[from], bytes[from + 1])) {
      return false;
    }
    cursor().restart(bytes, from, length);
    return true;
  }

  private boolean load(String text) {
    if (Latin1.holds(text, 0, text.length())) {
      byte[] bytes = text.getBytes(UTF_8);
      return load(bytes, 0, bytes.length);
    }
    CharEncoder roomy = encoderFor(text.length());
    return load(roomy.bytes, 0, roomy.encode(text));
  }

  private boolean load(ByteBuffer buffer) {
    int length = buffer.remaining();
    buffer.get(buffer.position(), chunk(), 0, length);
    boolean loaded = load(chunk, 0, length);
    if (loaded) {
      buffer.position(buffer.limit());
    }
    return loaded;
  }

  /** Takes a stream for a short message if its first read gives what looks like all of one. */
  private @Nullable JsonSource load(InputStream stream) {
    byte[] bytes = chunk();
    int length;
    try {
      length = stream.read(bytes, 0, bytes.length - 1);
      if (length < 0) {
        return JsonSource.of(Bytes.NONE); // a terminal would wait for a second end
      } else if (length >= 2 && mayBeWhole(length, bytes[length - 2], bytes[length - 1])) {
        int more = stream.read(bytes, length, bytes.length - length);
        if (more < 0) {
          return load(bytes, 0, length) ? null : JsonSource.of(Arrays.copyOf(bytes, length));
        }
        length += more;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return JsonSource.of(new ResumedStream(Arrays.copyOf(bytes, length), stream));
  }

  /** Does for a reader as for a stream. */
  private @Nullable JsonSource load(Reader reader) {
    char[] chars = encoderFor(FIRST_CHARS).chars;
    int length;
    try {
      length = reader.read(chars, 0, FIRST_CHARS - 1);
      if (length < 0) {
        return JsonSource.of("");
      } else if (length >= 2 && mayBeWhole(length, chars[length - 2], chars[length - 1])) {
        int more = reader.read(chars, length, FIRST_CHARS - length);
        if (more < 0) {
          String text = new String(chars, 0, length);
          return load(text) ? null : JsonSource.of(text);
        }
        length += more;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return JsonSource.of(new ResumedReader(Arrays.copyOf(chars, length), reader));
  }

  /** Returns whether input that ends so is worth another read, to see if that was all. */
  private boolean mayBeWhole(int length, int lastButOne, int last) {
    int closer = last == '\n' ? lastButOne : last;
    return (closer == '}' || closer == ']') && length <= cursor().options.maxDocumentLength();
  }

  private CharEncoder encoderFor(int length) {
    if (encoder == null || encoder.capacity() < length) {
      encoder = new CharEncoder(Math.max(length, Math.min(2 * length, longest)));
    }
    return encoder;
  }

  private byte[] chunk() {
    if (chunk.length == 0) {
      chunk = new byte[longest];
    }
    return chunk;
  }
}
