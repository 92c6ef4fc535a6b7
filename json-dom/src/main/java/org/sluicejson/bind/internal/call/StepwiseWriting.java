package org.sluicejson.bind.internal.call;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.WriteOptions;
import org.sluicejson.core.internal.write.Emitter;

/** Writes a value with a stack of its own in place of recursion, so that it can stop and go on. */
public final class StepwiseWriting {
  /** Gathers the bytes, which the caller takes away between steps. */
  public final Emitter output;

  private final Writing out;
  private final Codec rootCodec;
  private final @Nullable Object root;
  private @Nullable Remainder rootRemainder;
  private boolean begun;

  /** The open values below the root, the innermost first. */
  private final Deque<OpenChild> open = new ArrayDeque<>();

  private record OpenChild(Object token, Object value, Remainder remainder) {}

  public StepwiseWriting(Codec codec, @Nullable Object root, WriteOptions options) {
    output = new Emitter(options);
    out = new Writing(output, options.sortKeys() ? options : null);
    rootCodec = codec;
    this.root = root;
  }

  public boolean isDone() {
    return begun && rootRemainder == null;
  }

  /** Writes until that many bytes are ready or the value has ended, and gives a failure a place. */
  public void fill(int wanted) {
    try {
      while (!isDone() && output.ready() < wanted) {
        step();
      }
    } catch (JsonDataException | WriteFailure e) {
      RuntimeException failure = e;
      for (OpenChild child : open) {
        failure = WriteFailure.at(child.token.toString(), child.value, failure);
      }
      throw failure instanceof WriteFailure placed ? placed.toException(root) : failure;
    } catch (StackOverflowError e) {
      throw Depth.stackExhausted();
    }
  }

  private void step() {
    OpenChild innermost = open.peek();
    if (innermost != null) {
      if (!innermost.remainder.advance(this)) {
        open.pop();
      }
    } else if (rootRemainder == null) {
      rootRemainder = rootCodec.beginNullable(out, root);
      begun = true;
    } else if (!rootRemainder.advance(this)) {
      rootRemainder = null;
    }
  }

  /**
   * Begins an element, or the value of a member whose key has been written.
   *
   * @param token its index or its key
   */
  public void beginChild(Object token, Codec codec, @Nullable Object value) {
    try {
      Remainder remainder = codec.beginNullable(out, value);
      if (remainder != null && value != null) {
        open.push(new OpenChild(token, value, remainder));
      }
    } catch (JsonDataException | WriteFailure e) {
      throw WriteFailure.at(token.toString(), value, e);
    }
  }
}
