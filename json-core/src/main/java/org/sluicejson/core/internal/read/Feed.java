package org.sluicejson.core.internal.read;

import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonLocation;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.internal.Scratch;
import org.sluicejson.core.internal.scan.Tokenizer;

/** What the two push parsers share: every kind of buffer, and failures that stick. */
public final class Feed {
  private final Tokenizer tokenizer;

  private @Nullable Throwable failure;
  private boolean busy;

  /** Creates a feed for the tokenizer. */
  public Feed(Tokenizer tokenizer) {
    this.tokenizer = tokenizer;
  }

  /**
   * Scans a slice, and returns the number of bytes used.
   *
   * @param all whether to run through pauses, and refuse what follows the document
   */
  public int write(byte[] bytes, int offset, int length, boolean all) {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    enter();
    try {
      int end = offset + length;
      int pos = offset;
      do {
        pos = tokenizer.scan(bytes, pos, end, all);
      } while (all && tokenizer.wasStopped());
      return pos - offset;
    } catch (Throwable e) {
      failure = e;
      throw e;
    } finally {
      busy = false;
    }
  }

  /** Scans a buffer, and advances it by the number of bytes used, which it returns. */
  public int write(ByteBuffer buffer, boolean all) {
    int start = buffer.position();
    int used =
        buffer.hasArray()
            ? write(buffer.array(), buffer.arrayOffset() + start, buffer.remaining(), all)
            : writeThroughWindow(buffer, all);
    buffer.position(start + used);
    return used;
  }

  /** Copies a buffer that has no array in pieces, which stay in the first-level cache. */
  private int writeThroughWindow(ByteBuffer buffer, boolean all) {
    refuseReentry();
    int length = buffer.remaining();
    Scratch scratch = Scratch.borrow();
    try {
      byte[] window = scratch.bytes(Math.min(length, Input.CHUNK_SIZE));
      int used = 0;
      while (true) {
        int piece = Math.min(length - used, Input.CHUNK_SIZE);
        buffer.get(buffer.position() + used, window, 0, piece);
        int taken = write(window, 0, piece, all);
        used += taken;
        if (used == length || taken < piece || tokenizer.wasStopped()) {
          return used;
        }
      }
    } finally {
      scratch.giveBack();
    }
  }

  /** Scans a whole source, and finishes. */
  public void writeAll(JsonSource source, ParseOptions options) {
    refuseReentry();
    try (Input input = Input.open(source, options)) {
      while (input.fill(tokenizer)) {
        input.from += write(input.bytes, input.from, input.to - input.from, true);
      }
    } catch (Throwable e) {
      failure = e;
      throw e;
    }
    finish();
  }

  /** Ends the input. */
  public void finish() {
    enter();
    try {
      tokenizer.finish(false);
    } catch (Throwable e) {
      failure = e;
      throw e;
    } finally {
      busy = false;
    }
  }

  /** Returns whether a whole document has been read without a failure. */
  public boolean isDone() {
    return failure == null && tokenizer.isDone();
  }

  /** Returns whether more than white space and whole comments has been read. */
  public boolean isStarted() {
    return failure != null || !tokenizer.isBlank();
  }

  /** Returns whether the input so far ends inside a key or a string in quotes. */
  public boolean isInText() {
    return tokenizer.isInText();
  }

  /** Returns the place of the error, if there was one, or else the place reached. */
  public JsonLocation location() {
    return failure instanceof JsonParseException e ? e.location() : tokenizer.location();
  }

  /** Forgets the document and any failure. */
  public void reset() {
    refuseReentry();
    failure = null;
    tokenizer.restart(0, 1);
  }

  /** Returns whether the caller is a callback. */
  public boolean isBusy() {
    return busy;
  }

  private void enter() {
    refuseReentry();
    if (failure instanceof RuntimeException e) {
      throw e;
    } else if (failure instanceof Error e) {
      throw e;
    } else if (failure != null) {
      throw new IllegalStateException("The handler failed; call reset() first", failure);
    }
    busy = true;
  }

  private void refuseReentry() {
    if (busy) {
      throw new IllegalStateException("A callback cannot feed, finish or reset its own parser");
    }
  }
}
