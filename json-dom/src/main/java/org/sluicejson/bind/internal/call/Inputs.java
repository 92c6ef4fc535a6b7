package org.sluicejson.bind.internal.call;

import org.sluicejson.core.ParseOptions;

import org.sluicejson.core.internal.Spare;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.sluicejson.core.internal.Spares;

import org.sluicejson.core.internal.Utf8;

import org.jspecify.annotations.Nullable;

import org.sluicejson.core.internal.read.Cursor;

import org.sluicejson.core.JsonSource;

/** Reads whole documents with one set of options. Short ones share cursors from call to call. */
public final class Inputs {
  /** A longer string cannot be short once it is encoded. */
  private static final int SHORT_TEXT = 8 << 10;

  private final ParseOptions options;
  private final Spares<Workspace> idle = Spares.forEachProcessor();

  /** One that a failure left half used, or whose cursor a user's codec has seen, is dropped. */
  private static final class Workspace {
    final Spare<Workspace> self = new Spare<>(this);
    final Cursor cursor;
    long[] bits = {};

    Workspace(ParseOptions options) {
      cursor = Cursor.reusable(options);
    }
  }

  public Inputs(ParseOptions options) {
    this.options = options;
  }

  public @Nullable Object read(Codec codec, String text) {
    // getBytes would turn a lone surrogate into '?' without a word.
    byte[] bytes = text.length() <= SHORT_TEXT && Utf8.canEncode(text) ? text.getBytes(UTF_8) : null;
    return bytes != null && Cursor.isShort(bytes, 0, bytes.length, options) ? readShort(codec, bytes) : read(codec, JsonSource.of(text));
  }

  public @Nullable Object read(Codec codec, byte[] bytes) {
    return Cursor.isShort(bytes, 0, bytes.length, options) ? readShort(codec, bytes) : read(codec, JsonSource.of(bytes));
  }

  public @Nullable Object read(Codec codec, JsonSource source) {
    return Reading.document(codec, source, options, null);
  }

  private @Nullable Object readShort(Codec codec, byte[] bytes) {
    Workspace space = idle.take();
    if (space == null) {
      space = new Workspace(options);
    }
    Cursor cursor = space.cursor;
    cursor.restart(bytes, 0, bytes.length);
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
