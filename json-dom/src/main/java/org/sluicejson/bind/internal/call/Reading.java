package org.sluicejson.bind.internal.call;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.model.Refusals;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonPointer;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.internal.Trusted;
import org.sluicejson.core.internal.read.Cursor;
import org.sluicejson.core.internal.read.Place;
import org.sluicejson.core.internal.read.ReaderAccess;
import org.sluicejson.dom.JsonValue;

/**
 * The state of one call that reads. The members of each open object wait in a frame of slots until
 * its creator takes them, so that an object needs no array of its own and a primitive no box.
 */
public final class Reading extends Depth {
  static final int MOST_SLOTS_AT_FIRST = 128;
  private static final long[] NO_BITS = {};
  private static final Object[] NO_REFERENCES = {};

  public final Cursor cursor;

  /** The slots of primitives. */
  public long[] bits;

  /** The slots of objects, numbered as {@link #bits} is. */
  public @Nullable Object[] references = NO_REFERENCES;

  /** The first free slot, and so the start of the frame that was closed last. */
  public int top;

  /** The comparing that keys of equal hash codes have cost this call, in bytes of input. */
  public long collisionWork;

  /** What has become of each untagged value so far, while the call is inside one. */
  public @Nullable Map<Object, Object> outcomes;

  /** How many more failures may be postponed. */
  int patience = PostponedFailures.PATIENCE;

  @Nullable JsonDataException lastPostponed;

  /** What to add to the cursor's depth to get that of the recursion. */
  private int levelsBesides;

  private @Nullable JsonReader reader;

  private Reading(Cursor cursor) {
    this(cursor, NO_BITS);
  }

  /** The slots of primitives may come from an earlier call. */
  Reading(Cursor cursor, long[] bits) {
    this.cursor = cursor;
    this.bits = bits;
    levelsBesides = -cursor.depth();
  }

  /** Reads the one document of a source, into the target if one is given. */
  public static @Nullable Object document(
      Codec codec, JsonSource source, ParseOptions options, @Nullable Object target) {
    Cursor cursor = Cursor.open(source, options);
    cursor.awaitsEnd = true;
    try {
      Object value = new Reading(cursor).start(codec, target);
      cursor.endDocument();
      return value;
    } finally {
      cursor.release();
    }
  }

  /** Reads a reader's next value, within the call that lent the reader if one did. */
  public static @Nullable Object next(Codec codec, JsonReader reader) {
    Cursor cursor = ReaderAccess.get().cursorOf(reader);
    if (cursor.lender instanceof Reading in) {
      int top = in.top;
      try {
        return in.readPlaced(codec, null);
      } finally {
        in.top = top;
      }
    }
    Supplier<Optional<Object>> read =
        () -> Optional.ofNullable(new Reading(cursor).start(codec, null));
    return cursor.marks().readWhole(read).orElse(null);
  }

  /** Reads the text of a tree, into the target if one is given. */
  public static @Nullable Object tree(Codec codec, JsonValue tree, @Nullable Object target) {
    try (JsonReader reader = tree.reader()) {
      return new Reading(ReaderAccess.get().cursorOf(reader)).start(codec, target);
    }
  }

  /** Reads a short text that is known to be JSON. */
  public static @Nullable Object ofText(Codec codec, String json) {
    return document(codec, JsonSource.of(json), Trusted.PARSE, null);
  }

  @Nullable Object start(Codec codec, @Nullable Object target) {
    int slots = codec.slotsNeeded;
    references = new Object[slots];
    if (slots > bits.length) {
      bits = new long[slots];
    }
    Object value = readPlaced(codec, target);
    if (references.length > slots && slots < MOST_SLOTS_AT_FIRST) {
      codec.slotsNeeded = Math.min(references.length, MOST_SLOTS_AT_FIRST);
    }
    return value;
  }

  boolean hasLentCursor() {
    return reader != null;
  }

  private @Nullable Object readPlaced(Codec codec, @Nullable Object target) {
    try {
      if (target == null) {
        return codec.readNullable(this);
      }
      codec.fill(this, target);
      return target;
    } catch (JsonDataException e) {
      throw placed(e);
    } catch (StackOverflowError e) {
      throw stackExhausted();
    }
  }

  /** Returns the public face of the cursor. */
  public JsonReader reader() {
    if (reader == null) {
      reader = ReaderAccess.get().readerOf(cursor);
    }
    return reader;
  }

  /** Opens a frame, and returns its first slot. */
  public int openFrame(int slots) {
    int frame = top;
    top += slots;
    if (top > references.length) {
      grow();
    }
    return frame;
  }

  private void grow() {
    int size = top < MOST_SLOTS_AT_FIRST ? top : 2 * top;
    bits = size > bits.length ? Arrays.copyOf(bits, size) : bits;
    references = Arrays.copyOf(references, size);
  }

  public void beginObject() {
    checkDepth();
    cursor.beginObject();
  }

  public void beginArray() {
    checkDepth();
    cursor.beginArray();
  }

  public boolean takeEmptyArray() {
    checkDepth();
    return cursor.takeEmptyArray();
  }

  private void checkDepth() {
    if (cursor.depth() + levelsBesides >= nextCheck) {
      check(cursor.depth() + levelsBesides);
    }
  }

  /** Reads with a codec that may come back to the caller without having entered a container. */
  public @Nullable Object readAsLevel(Codec codec) {
    checkDepth();
    levelsBesides++;
    try {
      return codec.read(this);
    } finally {
      levelsBesides--;
    }
  }

  /** Tries a codec on a marked value, and goes back to its start if that fails. */
  public @Nullable Object attempt(Codec codec, Place start) {
    int firstFree = top;
    int patienceBefore = patience;
    try {
      return readAsLevel(codec);
    } catch (JsonDataException e) {
      if (!BindErrors.isFatal(e)) {
        cursor.marks().rewind(start);
        top = firstFree;
        patience = patienceBefore;
      }
      throw e;
    }
  }

  /**
   * Deals with a member that did not fit. A repeat of its key may yet replace it, as it would in a
   * tree, so this reads and leaves the rest of the object, and throws unless that happened.
   *
   * @param level the cursor's depth inside the object
   * @param firstFree what {@link #top} was there
   * @param nextMember reads a key and its value
   */
  public void recover(JsonDataException failure, int level, int firstFree, Runnable nextMember) {
    new PostponedFailures(this, level, firstFree).readRest(failure, nextMember);
  }

  /** Makes every failure final from now on. */
  public void losePatience() {
    patience = 0;
  }

  /** Returns whether a repeated key replaces the value before it. */
  public boolean lastKeyWins() {
    return cursor.options().duplicateKeys() != DuplicateKeys.FIRST_WINS;
  }

  /** Returns whether the input is the text of a tree, whose keys never repeat. */
  @SuppressWarnings("ReferenceEquality") // only the library's own text is read with that instance
  public boolean isOfTree() {
    return cursor.options() == Trusted.PARSE;
  }

  @Override
  JsonPointer here() {
    return cursor.path();
  }

  /** Gives a failure the cursor's place, unless it has one. */
  JsonDataException placed(JsonDataException failure) {
    return failure.pointer().isPresent() ? failure : BindErrors.within(cursor.path(), failure);
  }

  /** Returns the error for the value that was read last. */
  public JsonDataException refuse(JsonError error, String reason) {
    return new JsonDataException(error, reason, cursor.lastPath());
  }

  /** Returns the error for an exception from users' code, about the value that was read last. */
  public JsonDataException refuse(String who, Throwable cause) {
    return Refusals.threw(who, cause, cursor.lastPath());
  }

  /** Returns the error for the null that was read last, where a primitive is wanted. */
  public JsonDataException refuseNull(String expected) {
    return refuse(JsonError.WRONG_KIND, "Expected " + expected + " but found null");
  }
}
