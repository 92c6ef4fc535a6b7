package org.sluicejson.bind;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonReader;

/**
 * The state of one call that reads. The members of each open record wait in a frame of slots until
 * its constructor takes them, so that a record needs no array of its own and a primitive no box.
 */
final class Reading {
  private static final int FIRST_SLOTS = 16;
  private static final long[] NO_BITS = {};
  private static final Object[] NO_REFERENCES = {};

  final JsonReader reader;

  /** The slots of primitives. */
  long[] bits = NO_BITS;

  /** The slots of objects, numbered as {@link #bits} is. */
  @Nullable Object[] references = NO_REFERENCES;

  /** The first free slot, and so the start of the frame that was closed last. */
  int top;

  int depth;

  /** The containers that this call has entered and not left. */
  int open;

  /** How many more failures may wait as {@link Misfits}; none once {@link #open} is in doubt. */
  int patience = Misfits.PATIENCE;

  Reading(JsonReader reader) {
    this.reader = reader;
  }

  /** Reads the next value, and gives every failure a place. */
  static @Nullable Object read(Codec codec, JsonReader reader) {
    try {
      return codec.readNullable(new Reading(reader));
    } catch (JsonDataException e) {
      throw Failures.placed(e, reader);
    } catch (StackOverflowError e) {
      throw Failures.stackExhausted();
    }
  }

  /** Opens a frame, and returns its first slot. */
  int openFrame(int slots) {
    int frame = top;
    top += slots;
    if (top > bits.length) {
      grow();
    }
    return frame;
  }

  private void grow() {
    int size = Math.max(FIRST_SLOTS, top + bits.length);
    bits = Arrays.copyOf(bits, size);
    references = Arrays.copyOf(references, size);
  }

  void beginObject() {
    descend();
    reader.beginObject();
    open++;
  }

  void endObject() {
    reader.endObject();
    open--;
    depth--;
  }

  void beginArray() {
    descend();
    reader.beginArray();
    open++;
  }

  void endArray() {
    reader.endArray();
    open--;
    depth--;
  }

  void descend() {
    if (++depth > Failures.MAX_DEPTH) {
      throw Failures.tooDeep(reader.path());
    }
  }

  /** Returns whether a repeated key replaces the value before it. */
  boolean lastKeyWins() {
    return reader.options().duplicateKeys() != DuplicateKeys.FIRST_WINS;
  }

  /** Returns the error for the value that was read last. */
  JsonDataException refuse(JsonError error, String reason) {
    return new JsonDataException(error, reason, reader.lastPath());
  }

  /** Returns the error for an exception from users' code, about the value that was read last. */
  JsonDataException refuse(String who, Throwable cause) {
    return Failures.threw(who, cause, reader.lastPath());
  }
}
