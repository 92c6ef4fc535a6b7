package org.sluicejson.bind.internal.call;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.internal.Latin1;
import org.sluicejson.core.internal.Spare;
import org.sluicejson.core.internal.Spares;
import org.sluicejson.core.internal.read.CharEncoder;
import org.sluicejson.core.internal.read.Cursor;

/** Reads whole documents with one set of options. Short ones share cursors from call to call. */
public final class Inputs {
  private final ParseOptions options;
  private final Spares<Workspace> idle = Spares.forEachProcessor();

  /** One that a failure left half used, or whose cursor a user's codec has seen, is dropped. */
  private static final class Workspace {
    final Spare<Workspace> self = new Spare<>(this);
    final Cursor cursor;
    long[] bits = {};
    @Nullable CharEncoder encoder;
    byte @Nullable [] chunk;

    Workspace(ParseOptions options) {
      cursor = Cursor.reusable(options);
    }

    byte[] chunk() {
      if (chunk == null) {
        chunk = new byte[Cursor.LONGEST_SHORT / 2];
      }
      return chunk;
    }

    CharEncoder encoderFor(String text) {
      if (encoder == null || encoder.capacity() < text.length()) {
        encoder = new CharEncoder(Math.min(2 * text.length(), Cursor.LONGEST_SHORT));
      }
      return encoder;
    }
  }

  public Inputs(ParseOptions options) {
    this.options = options;
  }

  public @Nullable Object read(Codec codec, String text) {
    if (text.length() > Cursor.LONGEST_SHORT) {
      return read(codec, JsonSource.of(text));
    }
    Workspace space = borrow();
    byte[] bytes;
    int length;
    if (Latin1.holds(text, 0, text.length())) {
      bytes = text.getBytes(UTF_8);
      length = bytes.length;
    } else {
      CharEncoder encoder = space.encoderFor(text);
      bytes = encoder.bytes;
      length = encoder.encode(text);
    }
    if (Cursor.isShort(bytes, length, options)) {
      return readShort(codec, space, bytes, length);
    }
    idle.offer(space.self);
    return read(codec, JsonSource.of(text));
  }

  public @Nullable Object read(Codec codec, byte[] bytes) {
    return Cursor.isShort(bytes, bytes.length, options)
        ? readShort(codec, borrow(), bytes, bytes.length)
        : read(codec, JsonSource.of(bytes));
  }

  /** Takes a stream for a short message if its first read gives what looks like all of one. */
  public @Nullable Object read(Codec codec, InputStream stream) {
    Objects.requireNonNull(stream, "source");
    Workspace space = borrow();
    byte[] bytes = space.chunk();
    int length;
    try {
      length = Math.max(stream.read(bytes, 0, bytes.length - 1), 0);
      if (Cursor.isShort(bytes, length, options) && endsLikeAContainer(bytes, length)) {
        int more = stream.read(bytes, length, bytes.length - length);
        if (more < 0) {
          return readShort(codec, space, bytes, length);
        }
        length += more;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    InputStream whole = new ResumedStream(Arrays.copyOf(bytes, length), stream);
    idle.offer(space.self);
    return read(codec, JsonSource.of(whole));
  }

  private static boolean endsLikeAContainer(byte[] bytes, int length) {
    int last = bytes[length - (bytes[length - 1] == '\n' ? 2 : 1)];
    return last == '}' || last == ']';
  }

  public @Nullable Object read(Codec codec, JsonSource source) {
    return Reading.document(codec, source, options, null);
  }

  private Workspace borrow() {
    Workspace space = idle.take();
    return space != null ? space : new Workspace(options);
  }

  private @Nullable Object readShort(Codec codec, Workspace space, byte[] bytes, int length) {
    Cursor cursor = space.cursor;
    cursor.restart(bytes, length);
    Reading in = new Reading(cursor, space.bits);
    boolean reusable = false;
    try {
      Object value = in.start(codec, null);
      cursor.endDocument();
      reusable = !in.hasLentCursor();
      return value;
    } finally {
      if (!reusable) {
        cursor.release();
      } else {
        if (in.bits != space.bits && in.bits.length <= Reading.MOST_SLOTS_AT_FIRST) {
          space.bits = in.bits;
        }
        idle.offer(space.self);
      }
    }
  }
}
