package org.sluicejson.bind.internal.call;

import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.internal.Spare;
import org.sluicejson.core.internal.Spares;
import org.sluicejson.core.internal.read.Cursor;
import org.sluicejson.core.internal.read.ShortInput;
import org.sluicejson.path.JsonPathMatch;

/** Reads whole documents with one set of options. Short ones share cursors from call to call. */
public final class Inputs {
  private static final int LONGEST_SHORT = 16 << 10;

  private final ParseOptions options;
  private final Spares<Workspace> idle = Spares.forEachProcessor();

  private static final class Workspace {
    final Spare<Workspace> self = new Spare<>(this);
    final ShortInput input = new ShortInput(LONGEST_SHORT);
    long[] bits = {};
  }

  public Inputs(ParseOptions options) {
    this.options = options;
  }

  /** Reads the text of a query's match, and places a failure in the match's document. */
  public @Nullable Object read(Codec codec, JsonPathMatch match) {
    try {
      return read(codec, JsonSource.of(match.toBytes()));
    } catch (JsonDataException e) {
      throw BindErrors.within(match.pointer(), e);
    }
  }

  public @Nullable Object read(Codec codec, JsonSource source) {
    Workspace space = idle.take();
    space = space != null ? space : new Workspace();
    JsonSource longer = space.input.load(source, options);
    if (longer == null) {
      return readShort(codec, space);
    }
    idle.offer(space.self);
    return Reading.document(codec, longer, options, null);
  }

  private @Nullable Object readShort(Codec codec, Workspace space) {
    Cursor cursor = space.input.cursor();
    Reading in = new Reading(cursor, space.bits);
    boolean reusable = false;
    try {
      Object value = in.start(codec, null);
      cursor.endDocument();
      reusable = !in.hasLentCursor();
      return value;
    } finally {
      if (!reusable) {
        space.input.dropCursor(); // it is half used, or a user's codec may have kept it
      } else if (in.bits != space.bits && in.bits.length <= Reading.MOST_SLOTS_AT_FIRST) {
        space.bits = in.bits;
      }
      idle.offer(space.self);
    }
  }
}
