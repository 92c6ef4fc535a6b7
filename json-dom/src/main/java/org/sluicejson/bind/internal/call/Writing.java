package org.sluicejson.bind.internal.call;

import java.io.Flushable;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.JsonPointer;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.JsonWriter;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.WriteOptions;
import org.sluicejson.core.internal.Literal;
import org.sluicejson.core.internal.write.Emitter;
import org.sluicejson.core.internal.write.KeySorter;
import org.sluicejson.core.internal.write.TokenWriter;
import org.sluicejson.core.internal.write.WriterAccess;

/**
 * The state of one call that writes. Codecs write straight to its emitter, since their types prove
 * the structure; only a user's codec gets a writer that checks.
 */
public final class Writing extends Depth {
  private static final int NOT_SORTING = -1;

  /** Where tokens go now. */
  public Emitter emitter;

  private final Emitter output;

  /** The options, if keys are to be sorted. */
  private final @Nullable WriteOptions sorting;

  private int sortingFrom = NOT_SORTING;
  private int depth;

  /** What a user's codec flushes. */
  @Nullable Flushable target;

  Writing(Emitter output, @Nullable WriteOptions sorting) {
    this.output = output;
    this.sorting = sorting;
    emitter = output;
  }

  /** Writes the next value of a writer, within the call that lent the writer if one did. */
  public static void next(Codec codec, JsonWriter writer, @Nullable Object value) {
    TokenWriter tokens = WriterAccess.get().tokensOf(writer);
    Writing out = new Writing(tokens.value(), tokens.sorting());
    out.target = tokens.target();
    if (tokens.lender instanceof Writing outer) {
      out.depth = outer.depth + tokens.depth();
      out.nextCheck = outer.nextCheck;
    }
    try {
      out.writeRoot(codec, value);
    } catch (RuntimeException e) {
      tokens.fail(e);
      throw e;
    }
  }

  /** Returns the text of a value, to be read again. */
  public static JsonSource aside(Codec codec, @Nullable Object value, WriteOptions options) {
    Emitter text = new Emitter(options);
    new Writing(text, null).writeRoot(codec, value);
    return JsonSource.of(text.buffer(), 0, text.ready());
  }

  /** Writes a value, and gives every failure a place. */
  void writeRoot(Codec codec, @Nullable Object value) {
    try {
      codec.writeNullable(this, value);
    } catch (WriteFailure e) {
      throw e.toException(value);
    } catch (StackOverflowError e) {
      throw stackExhausted();
    }
  }

  public void beginObject() {
    if (sorting != null && sortingFrom == NOT_SORTING) {
      sortingFrom = depth;
      emitter = new Emitter(sorting.indent(""));
    }
    descend();
    emitter.begin(true);
  }

  public void endObject() {
    emitter.end(true);
    if (--depth == sortingFrom) {
      KeySorter.sort(emitter, output);
      emitter = output;
      sortingFrom = NOT_SORTING;
    }
  }

  public void beginArray() {
    descend();
    emitter.begin(false);
  }

  public void emptyArray() {
    descend();
    emitter.emptyArray();
    depth--;
  }

  public void endArray() {
    emitter.end(false);
    depth--;
  }

  /** Counts a level of recursion, which {@link #ascend} ends. */
  public void descend() {
    if (depth >= nextCheck) {
      check(depth);
    }
    depth++;
  }

  public void ascend() {
    depth--;
  }

  public int depth() {
    return depth;
  }

  public void nullValue() {
    emitter.literal(Literal.NULL);
  }

  /** Writes the value of a member whose key has been written. */
  public void member(String key, Codec codec, @Nullable Object value) {
    if (value == null) {
      nullValue();
      return;
    }
    try {
      codec.write(this, value);
    } catch (JsonDataException | WriteFailure e) {
      throw WriteFailure.at(key, value, e);
    }
  }

  /**
   * Lends out a checking writer, which is of no use once the borrower has returned.
   *
   * @param inArray whether there is room for any number of values, rather than exactly one
   * @return whether the borrower left whole JSON
   */
  public <T> boolean lend(BiConsumer<JsonWriter, T> borrower, T value, boolean inArray) {
    TokenWriter tokens =
        new TokenWriter(emitter, sortingFrom == NOT_SORTING ? sorting : null, target, inArray);
    tokens.lender = this;
    boolean whole;
    try {
      borrower.accept(WriterAccess.get().writerOf(tokens), value);
    } finally {
      whole = tokens.takeBack();
    }
    return whole;
  }

  /** Writes text that claims to be one JSON value. */
  public void copyChecked(String json, ParseOptions options) {
    try (JsonReader reader = JsonReader.of(JsonSource.of(json), options)) {
      copy(reader);
      reader.endDocument();
    } catch (JsonParseException e) {
      throw new JsonDataException(JsonError.INVALID_VALUE, "The raw value is not JSON", null, e);
    }
  }

  /** Writes the next value of a reader as it is. */
  public void copy(JsonReader reader) {
    lend(JsonWriter::copyValue, reader, false);
  }

  @Override
  @Nullable JsonPointer here() {
    return null;
  }
}
