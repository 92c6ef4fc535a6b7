package org.sluicejson.core.internal.write;

import java.io.Flushable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.WriteOptions;
import org.sluicejson.core.internal.Utf16;
import org.sluicejson.core.internal.write.WriteState.Piecewise;

/** The work behind a writer: it checks each token's place, and then has an emitter write it. */
public final class TokenWriter {
  private static final int NOT_SORTING = -1;

  private final WriteState state = new WriteState();

  /** The state of the binding call that lent this writer to a codec, if one did. */
  public @Nullable Object lender;

  private final Emitter output;
  private final @Nullable WriteOptions sorting;
  private final @Nullable Flushable target;

  /** Gathers the outermost open object when keys are sorted. */
  private final @Nullable Emitter unsorted;

  /** Borrowed by an in-memory writer for its first output. One that goes on makes its own. */
  private @Nullable WritingKit kit;

  /** The depth outside that object. */
  private int sortingFrom = NOT_SORTING;

  /** Where tokens go now. */
  private Emitter out;

  /** The high surrogate that ended the last piece of a string, if one did. */
  private String carried = "";

  /** Creates a writer to a drain and its target, or to memory if they are null. */
  public TokenWriter(
      WriteOptions options, Output.@Nullable Drain drain, @Nullable Flushable target) {
    this.target = target;
    sorting = options.sortKeys() ? options : null;
    output = new Emitter(options);
    unsorted = options.sortKeys() ? new Emitter(options.indent("")) : null;
    out = output;
    if (drain == null) {
      kit = WritingKit.borrow(options);
      output.use(kit);
      output.gather();
    } else {
      output.drainTo((bytes, length) -> drain(drain, bytes, length));
    }
  }

  /**
   * Creates a writer of one value in another's output, which must be {@linkplain #takeBack taken
   * back}.
   *
   * @param sorting the options, if this writer must sort keys
   * @param target what a flush flushes, if anything
   * @param inArray whether there is room for any number of values
   */
  public TokenWriter(
      Emitter output, @Nullable WriteOptions sorting, @Nullable Flushable target, boolean inArray) {
    this.output = output;
    this.target = target;
    unsorted = sorting == null ? null : new Emitter(sorting.indent(""));
    this.sorting = sorting;
    out = output;
    state.lend(inArray);
  }

  /** Ends a loan, after which the writer refuses every call. Returns whether it left whole JSON. */
  public boolean takeBack() {
    return state.takeBack();
  }

  /** Returns the options if the next object must be sorted by whoever writes it, or else null. */
  public @Nullable WriteOptions sorting() {
    return sortingFrom == NOT_SORTING ? sorting : null;
  }

  /** Returns what a flush flushes, if anything. */
  public @Nullable Flushable target() {
    return target;
  }

  /** Returns the number of containers that this writer has open. */
  public int depth() {
    return state.depth();
  }

  /** Notes that a value was left half written. */
  public void fail(RuntimeException cause) {
    state.fail(cause);
  }

  private void drain(Output.Drain drain, byte[] bytes, int length) {
    try {
      drain.write(bytes, length);
    } catch (IOException e) {
      throw state.fail(new UncheckedIOException(e));
    } catch (RuntimeException e) {
      throw state.fail(e);
    }
  }

  /** Sends what is ready to the drain. */
  public void drain() {
    if (state.isUsable()) {
      output.drain();
    }
  }

  /** Takes the place of a scalar, and returns the emitter that must write it. */
  public Emitter value() {
    state.value();
    return out;
  }

  /** Writes a double. The options may refuse a number, so its place is taken afterwards. */
  public void number(double number) {
    state.requireRoomForValue();
    out.number(number);
    state.value();
  }

  /** Writes a float. */
  public void number(float number) {
    state.requireRoomForValue();
    out.number(number);
    state.value();
  }

  /** Opens a container. */
  public void begin(boolean object) {
    state.begin(object);
    if (unsorted != null && object && sortingFrom == NOT_SORTING) {
      sortingFrom = state.depth() - 1;
      out = unsorted;
    }
    out.begin(object);
  }

  /** Closes a container. */
  public void end(boolean object) {
    state.end(object);
    out.end(object);
    if (state.depth() == sortingFrom) {
      try {
        KeySorter.sort(out, output);
      } catch (JsonDataException e) {
        throw state.fail(e);
      }
      out.reset();
      out = output;
      sortingFrom = NOT_SORTING;
    }
  }

  /** Writes a key. */
  public void key(String key) {
    Objects.requireNonNull(key, "key");
    state.key();
    try {
      out.key(key);
    } catch (JsonDataException e) {
      throw state.fail(e);
    }
  }

  /** Writes a prepared key. */
  public void key(PlainKey key) {
    state.key();
    out.key(key);
  }

  /** Writes a string. */
  public void string(String text) {
    state.value();
    try {
      out.string(text);
    } catch (JsonDataException e) {
      throw state.fail(e);
    }
  }

  /** Opens a string that comes in pieces. */
  public void beginString() {
    state.begin(Piecewise.STRING);
    out.beginString();
  }

  /** Writes a piece of the open string. */
  public void stringPart(String piece) {
    state.piece(Piecewise.STRING);
    String text = carried.isEmpty() ? piece : carried.concat(piece);
    int end = text.length();
    if (end > 0 && Character.isHighSurrogate(text.charAt(end - 1))) {
      end--;
    }
    carried = text.substring(end);
    writePiece(text.substring(0, end));
  }

  /** Closes the string that came in pieces. */
  public void endString() {
    state.end(Piecewise.STRING);
    writeCarried();
    out.endString();
  }

  private void writeCarried() {
    if (!carried.isEmpty()) {
      writePiece(carried);
      carried = "";
    }
  }

  private void writePiece(String text) {
    try {
      out.text(text);
    } catch (JsonDataException e) {
      throw state.fail(e);
    }
  }

  /** Writes a key or a string, or a part of one, from valid UTF-8. */
  public void text(Piecewise token, byte[] bytes, int from, int to, boolean last) {
    if (!state.isIn(token)) {
      state.begin(token);
      out.beginString();
    }
    writeCarried();
    out.text(bytes, from, to);
    if (last) {
      state.end(token);
      out.endString();
      if (token == Piecewise.KEY) {
        out.colon();
      }
    }
  }

  /** Writes the valid text of a number, or a non-finite literal. */
  public void number(String text) {
    number(text.getBytes(StandardCharsets.US_ASCII), 0, text.length());
  }

  /** Writes the valid text of a number, or a non-finite literal. */
  public void number(byte[] bytes, int from, int to) {
    state.requireRoomForValue();
    out.number(bytes, from, to);
    state.value();
  }

  /** Ends a document with a line separator. */
  public void endDocument() {
    state.endDocument();
    output.endLine();
  }

  /** Ends the last document, if that has not been done, and checks that a value may follow. */
  public void separateDocuments() {
    if (state.isComplete()) {
      endDocument();
    }
    state.requireRoomForValue();
  }

  /** Returns what an in-memory writer holds, and empties it. */
  public byte[] takeBytes() {
    requireWholeInMemory();
    byte[] bytes = output.toBytes();
    restart();
    return bytes;
  }

  /** Returns what an in-memory writer holds, and empties it. */
  public String takeText() {
    requireWholeInMemory();
    String text = Utf16.of(output.buffer, 0, output.size);
    restart();
    return text;
  }

  private void requireWholeInMemory() {
    state.requireOwnOutput("the end of the output");
    if (target != null) {
      throw new IllegalStateException("The output has gone to the writer's stream");
    }
    state.requireFinished();
  }

  private void restart() {
    state.restart();
    output.reset();
    if (kit != null) {
      output.giveBack(kit);
      kit = null;
    }
    output.gather();
  }

  /** Drains, and flushes the target. */
  public void flush() {
    if (target != null && state.isUsable()) {
      output.drain();
      try {
        target.flush();
      } catch (IOException e) {
        throw state.fail(new UncheckedIOException(e));
      }
    }
  }

  /** Flushes, and refuses further output. */
  public void close() {
    flush();
    state.close();
  }
}
