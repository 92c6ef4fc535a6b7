package org.sluicejson.core.internal.read;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonLocation;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.internal.Bytes;
import org.sluicejson.core.internal.scan.Faults;
import org.sluicejson.core.internal.scan.Locator;
import org.sluicejson.core.internal.scan.Position;

/**
 * The part of the input that a cursor can see. A zero follows it, which no token accepts, so a fast
 * path needs no test for the end. This class and its subclasses are the layers of one object, so
 * that a hot loop reaches all of its state through one register.
 */
abstract class SlidingWindow implements Locator {
  /** In {@link #keepFrom}, when nothing before the cursor is needed. */
  static final long KEEP_NOTHING = Long.MAX_VALUE;

  private static final byte[] GIVEN_BACK = new byte[CursorBuffers.SLACK];

  final ParseOptions options;
  final Position position = new Position();

  byte[] window;
  int pos;
  int limit;

  /** The offset from which the input must stay in the window. */
  long keepFrom = KEEP_NOTHING;

  /** The same, for a read that may be tried again. */
  long retryFrom = KEEP_NOTHING;

  /** The offset at which the current document began. */
  long documentStart;

  private final Input input;
  private @Nullable CursorBuffers buffers;

  /** Whether the buffers stay at the end of the input, since the cursor will be used again. */
  boolean keepsBuffers;

  SlidingWindow(JsonSource source, ParseOptions options, CursorBuffers buffers) {
    this.options = options;
    this.buffers = buffers;
    window = buffers.window;
    window[0] = 0;
    input = Input.open(source, options, buffers);
  }

  /** Returns the rules that the input is read by. */
  public final ParseOptions options() {
    return options;
  }

  @Override
  public final JsonLocation location() {
    return position.at(pos);
  }

  /** Returns how many bytes of the input have been passed. */
  public final long offset() {
    return position.offset(pos);
  }

  /** Returns the bytes that have been taken from the source and not passed. */
  public final byte[] unreadBytes() {
    if (input.encoded) {
      throw new IllegalStateException("Only a source of bytes in UTF-8 has unread bytes");
    }
    int waiting = input.to - input.from;
    byte[] unread = new byte[limit - pos + waiting];
    System.arraycopy(window, pos, unread, 0, limit - pos);
    System.arraycopy(input.bytes, input.from, unread, limit - pos, waiting);
    return unread;
  }

  final int indexOf(long offset) {
    return (int) (offset - position.offset(0));
  }

  final CursorBuffers buffers() {
    return Objects.requireNonNull(buffers);
  }

  /** Takes what is at hand of an input in memory, which neither waits nor fails. */
  final void loadFirst() {
    int count = (int) Math.min(input.to - input.from, options.maxDocumentLength());
    append(Math.min(count, Input.CHUNK_SIZE));
  }

  /** Starts again, with the whole of a short input. The one before must have been in memory. */
  final void reload(byte[] bytes, int from, int length) {
    position.restart(0, 1);
    pos = 0;
    limit = 0;
    if (length > window.length - CursorBuffers.SLACK) {
      makeRoom(length);
    }
    System.arraycopy(bytes, from, window, 0, length);
    limit = length;
    window[length] = 0;
  }

  /** Waits for input beyond the window, and returns its first byte, or -1 at the end. */
  final int awaitInput() {
    return input.fill(this) ? input.bytes[input.from] & 0xFF : -1;
  }

  /** Adds to a window that has been read to its end. Returns false at the end of the input. */
  final boolean load() {
    if (awaitInput() < 0) {
      return false;
    }
    long room = options.maxDocumentLength() - (position.offset(limit) - documentStart);
    if (room <= 0) {
      throw Faults.documentTooLarge(options.maxDocumentLength(), location());
    }
    append((int) Math.min(Math.min(input.to - input.from, Input.CHUNK_SIZE), room));
    return true;
  }

  private void append(int count) {
    if (count > window.length - CursorBuffers.SLACK - limit) {
      makeRoom(count);
    }
    System.arraycopy(input.bytes, input.from, window, limit, count);
    input.from += count;
    limit += count;
    window[limit] = 0;
  }

  private void makeRoom(int count) {
    beforeSliding();
    int from = indexOf(Math.min(offset(), Math.min(keepFrom, retryFrom)));
    int kept = limit - from;
    byte[] target = window;
    // With room for as much again as is kept, the copying stays linear.
    long wanted = 2L * kept + count + CursorBuffers.SLACK;
    // So does beforeSliding, which visits every open level, with room for a byte for each.
    wanted += depth() > Input.CHUNK_SIZE ? depth() : 0;
    if (wanted > window.length) {
      if ((long) kept + count + CursorBuffers.SLACK > Bytes.MAX_LENGTH) {
        throw new JsonParseException(
            JsonError.DOCUMENT_TOO_LARGE, "A value of 2 GiB cannot be held", location(), null);
      }
      long roomy = Math.max(wanted, Math.min(2L * window.length, Input.CHUNK_SIZE));
      target = new byte[(int) Math.min(roomy, Bytes.MAX_LENGTH)];
      buffers().keepWindow(target);
    } else if (window.length > 8 * (wanted + Input.CHUNK_SIZE)) {
      target = new byte[(int) wanted + Input.CHUNK_SIZE];
    }
    System.arraycopy(window, from, target, 0, kept);
    window = target;
    position.shift(from);
    pos -= from;
    limit = kept;
  }

  abstract int depth();

  /** Comes before the window's content moves, and what lies behind the cursor is lost. */
  abstract void beforeSliding();

  /** Returns whether the input is known to have no more, without waiting for it. */
  final boolean isSpent() {
    return input.isInMemory() && input.from == input.to;
  }

  final boolean canTimeOut() {
    return !input.isInMemory();
  }

  final boolean hasGivenBack() {
    return buffers == null;
  }

  final void closeInput() {
    input.close();
  }

  /** Lets another cursor have the buffers. The window is empty from then on. */
  final void giveBack() {
    CursorBuffers borrowed = buffers;
    if (borrowed != null) {
      buffers = null;
      window = GIVEN_BACK;
      position.shift(pos);
      pos = 0;
      limit = 0;
      borrowed.giveBack();
    }
  }
}
