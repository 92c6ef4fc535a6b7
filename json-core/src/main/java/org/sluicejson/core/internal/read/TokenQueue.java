package org.sluicejson.core.internal.read;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.internal.Bytes;
import org.sluicejson.core.internal.KeyCache;
import org.sluicejson.core.internal.OutOfLine;
import org.sluicejson.core.internal.scan.ShapeCache;
import org.sluicejson.core.internal.scan.Token;
import org.sluicejson.core.internal.scan.Tokenizer;

/**
 * The tokens that a reader has yet to take. They come from the current batch, or from a recording
 * after a mark. An error waits behind the tokens that came before it, and then sticks.
 */
public final class TokenQueue implements AutoCloseable {
  @SuppressWarnings({"FieldCanBeFinal", "NonFinalStaticField"})
  private static MethodHandle refill =
      OutOfLine.method(MethodHandles.lookup(), "refill", long.class);

  @SuppressWarnings({"FieldCanBeFinal", "NonFinalStaticField"})
  private static MethodHandle decodeKey =
      OutOfLine.method(MethodHandles.lookup(), "decodeKey", String.class);

  private static final ShapeCache<String> KEY_BY_SHAPE = new ShapeCache<>();

  /** Where the reader is. */
  public final ReadPath path = new ReadPath();

  /** The array that the queued tokens' offsets refer to. */
  public byte[] bytes = Bytes.NONE;

  /** What is known of the keys that the queued tokens may be. */
  public final KeyMatches matches;

  private long[] tokens;
  private long[] values;
  private int next;
  private int count;

  private final Input input;
  // Borrowed until the input has been read to its end. A closed reader does not give them back,
  // since another thread may have closed it in the middle of a read.
  private final ReadAhead readAhead;
  private final TokenBatch batch;
  private final Tokenizer tokenizer;
  private boolean givenBack;
  private @Nullable RuntimeException failure;
  private boolean sequence;
  private boolean ended;
  private boolean closed;
  private @Nullable Replay replay;

  /** A recording that is being read, and where the batch goes on after it. */
  private record Replay(Recording recording, int next, int count) {}

  /** A value to return to. Two are equal if they are the same value of the same recording. */
  public static final class Place {
    private final Recording recording;
    private final int index;
    private final int depth;
    private final long count;

    private Place(Recording recording, int index, ReadPath path) {
      this.recording = recording;
      this.index = index;
      depth = path.depth;
      count = path.count;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Place place && recording == place.recording && index == place.index;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(recording) + index;
    }
  }

  /** Opens a source. */
  public TokenQueue(JsonSource source, ParseOptions options) {
    input = Input.open(source, options);
    readAhead = ReadAhead.borrow(options);
    batch = readAhead.batch;
    matches = readAhead.matches;
    tokenizer = readAhead.tokenizer;
    tokens = batch.tokens;
    values = batch.values;
  }

  /** Returns the next token. */
  public long peek() {
    return next < count ? tokens[next] : refillOutOfLine();
  }

  /** Returns the value of the short integer, or the bits of the short decimal, that is next. */
  public long value() {
    return values[next];
  }

  private long refillOutOfLine() {
    try {
      return (long) refill.invokeExact(this);
    } catch (Throwable e) {
      throw OutOfLine.unchecked(e);
    }
  }

  /** Drops the token that {@link #peek} found. */
  public void drop() {
    next++;
  }

  /** Returns the id of the shape of the foretold key that has just been dropped. */
  public long droppedShape() {
    return values[next - 1];
  }

  /** Returns the string of the key that has just been dropped. */
  public String droppedKey() {
    int at = next - 1;
    String known = Token.isForetold(tokens[at]) ? KEY_BY_SHAPE.get(values[at]) : null;
    try {
      return known != null ? known : (String) decodeKey.invokeExact(this);
    } catch (Throwable e) {
      throw OutOfLine.unchecked(e);
    }
  }

  @SuppressWarnings("UnusedMethod") // called through its handle
  private String decodeKey() {
    int at = next - 1;
    long key = tokens[at];
    String text =
        KeyCache.decode(
            bytes, Token.textFrom(key), Token.textTo(key), Token.traits(Token.tag(key)));
    return Token.isForetold(key) ? KEY_BY_SHAPE.put(values[at], text) : text;
  }

  /** Drops the value that {@link #peek} found the start of. */
  public void dropValue() {
    if (replay != null) {
      next = replay.recording().endOfValue(next);
      return;
    }
    int depth = 0;
    int tag;
    do {
      tag = Token.tag(peek());
      depth += Token.opens(tag) ? 1 : Token.closes(tag) ? -1 : 0;
      next++;
    } while (depth > 0 || Token.isText(tag, Token.STRING_PART));
  }

  @SuppressWarnings("UnusedMethod") // called through its handle
  private long refill() {
    path.pin(bytes);
    if (replay != null) {
      use(batch.bytes, batch.tokens, batch.values, replay.next(), replay.count());
      replay = null;
    }
    while (next == count) {
      if (closed) {
        throw new IllegalStateException("The reader is closed");
      } else if (failure != null) {
        throw failure;
      } else if (ended) {
        giveBack();
        return Token.END_DOCUMENT;
      } else if (batch.takeRest()) {
        use(batch.bytes, batch.tokens, batch.values, 0, batch.count);
      } else if (sequence && tokenizer.isComplete()) {
        return Token.END_DOCUMENT;
      } else {
        scan(!sequence && tokenizer.isDone());
      }
    }
    return tokens[next];
  }

  private void giveBack() {
    if (!givenBack) {
      givenBack = true;
      readAhead.giveBack();
    }
  }

  private void scan(boolean alone) {
    batch.count = 0;
    try {
      if (input.fill(tokenizer)) {
        input.from = tokenizer.scan(input.bytes, input.from, input.to, alone);
      } else {
        ended = true;
        input.close();
        tokenizer.finish(sequence);
      }
    } catch (RuntimeException e) {
      failure = e;
    }
    use(batch.bytes, batch.tokens, batch.values, 0, batch.count);
  }

  private void use(byte[] bytes, long[] tokens, long[] values, int next, int count) {
    this.values = values;
    this.bytes = bytes;
    this.tokens = tokens;
    this.next = next;
    this.count = count;
  }

  /** Moves past a document that has been read, and returns whether another follows. */
  public boolean hasNextDocument() {
    if (path.depth > 0) {
      throw new IllegalStateException("The current document has not been read to its end");
    }
    sequence = true;
    if (path.count > 0 && Token.tag(peek()) == Token.END_DOCUMENT) {
      while (!ended && failure == null) {
        scan(false);
        if (failure == null && input.from < input.to && tokenizer.isDone()) {
          tokenizer.nextDocument();
          path.count = 0;
          break;
        }
      }
    }
    return Token.tag(peek()) != Token.END_DOCUMENT;
  }

  /** Returns the place of the value that {@link #peek} found, recording it if need be. */
  public Place mark() {
    if (replay == null) {
      Recording recording = new Recording();
      for (boolean complete = false; !complete; next++) {
        complete = recording.add(peek(), value(), bytes);
      }
      replay = new Replay(recording, next, count);
      path.pin(bytes);
      use(recording.bytes, recording.tokens, recording.values, 0, recording.count);
    }
    return new Place(replay.recording(), next, path);
  }

  /** Returns to a place whose value has not been left behind. */
  public void rewind(Place place) {
    if (replay == null
        || replay.recording() != place.recording
        || next < place.index
        || next > place.recording.endOfValue(place.index)) {
      throw new IllegalStateException("The reader has left the marked value");
    }
    next = place.index;
    path.returnTo(place.depth, place.count);
  }

  /** Drops all tokens, so that every later call throws the cause, which it returns. */
  public RuntimeException fail(RuntimeException cause) {
    dropAll();
    failure = cause;
    return cause;
  }

  private void dropAll() {
    next = count;
    replay = null;
  }

  @Override
  public void close() {
    dropAll();
    closed = true;
    input.close();
  }
}
