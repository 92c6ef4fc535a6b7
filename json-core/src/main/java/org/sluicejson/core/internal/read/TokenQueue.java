package org.sluicejson.core.internal.read;

import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.internal.Bytes;
import org.sluicejson.core.internal.scan.Tokenizer;

/**
 * The tokens that a reader has yet to take. They come from the current batch, or from a recording
 * after a mark. An error waits behind the tokens that came before it, and then sticks.
 */
public final class TokenQueue implements AutoCloseable {
  private static final int SMALLEST_BATCH = 16;
  private static final int LARGEST_BATCH = 256;
  private static final int USUAL_BYTES_PER_TOKEN = 8;

  /** Where the reader is. */
  public final ReadPath path = new ReadPath();

  /** The array that the queued tokens' spans refer to. */
  public byte[] bytes = Bytes.NONE;

  /** How far whole words of {@link #bytes} may be read. */
  public int limit;

  private byte[] tags;
  private long[] spans;
  private int next;
  private int count;

  private final Input input;
  private final TokenBatch batch;
  private final Tokenizer tokenizer;
  private @Nullable RuntimeException failure;
  private boolean sequence;
  private boolean ended;
  private @Nullable Replay replay;

  /** A recording that is being read, and where the batch goes on after it. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Replay(Recording recording, int next, int count, byte[] bytes, int limit) {}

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
    int tokens = input.to > 0 ? (input.to - input.from) / USUAL_BYTES_PER_TOKEN : LARGEST_BATCH;
    batch = new TokenBatch(Math.min(Math.max(tokens, SMALLEST_BATCH), LARGEST_BATCH));
    tokenizer = new Tokenizer(batch, options, true);
    tags = batch.tags;
    spans = batch.spans;
  }

  /** Returns the tag of the next token. */
  public int peek() {
    return next < count ? tags[next] : refill();
  }

  /** Returns the span of the token that {@link #peek} found. */
  public long span() {
    return spans[next];
  }

  /** Drops the token that {@link #peek} found. */
  public void drop() {
    next++;
  }

  /** Drops the value that {@link #peek} found the start of. */
  public void dropValue() {
    if (replay != null) {
      next = replay.recording().endOfValue(next);
      return;
    }
    int depth = 0;
    int type;
    do {
      type = Tokens.type(peek());
      depth += Tokens.opens(type) ? 1 : Tokens.closes(type) ? -1 : 0;
      next++;
    } while (depth > 0 || type == Tokens.STRING_PART);
  }

  private int refill() {
    if (replay != null) {
      leaveReplay(replay);
      if (next < count) {
        return tags[next];
      }
    }
    next = 0;
    count = 0;
    while (count == 0) {
      if (batch.heldTag != TokenBatch.NOTHING_HELD) {
        takeHeld();
      } else if (failure != null) {
        throw failure;
      } else if (ended || (sequence && tokenizer.isComplete())) {
        return Tokens.END_DOCUMENT;
      } else {
        scan(!sequence && tokenizer.isDone());
      }
    }
    return tags[0];
  }

  private void takeHeld() {
    use(batch.heldBytes, batch.heldLength);
    tags[0] = (byte) batch.heldTag;
    spans[0] = Tokens.span(0, batch.heldLength);
    count = 1;
    batch.heldTag = TokenBatch.NOTHING_HELD;
  }

  private void scan(boolean alone) {
    if (input.from == input.to || bytes != input.bytes) {
      path.pin(bytes);
    }
    batch.count = 0;
    try {
      if (input.fill(tokenizer)) {
        bytes = input.bytes;
        limit = input.to;
        batch.chunk = bytes;
        input.from = tokenizer.scan(bytes, input.from, limit, alone);
      } else {
        ended = true;
        input.close();
        tokenizer.finish(sequence);
      }
    } catch (RuntimeException e) {
      failure = e;
    }
    count = batch.count;
  }

  private void use(byte[] bytes, int limit) {
    path.pin(this.bytes);
    this.bytes = bytes;
    this.limit = limit;
  }

  /** Moves past a document that has been read, and returns whether another follows. */
  public boolean nextDocument() {
    if (path.depth > 0) {
      throw new IllegalStateException("The current document has not been read to its end");
    }
    sequence = true;
    if (path.count > 0 && peek() == Tokens.END_DOCUMENT) {
      while (!ended && failure == null) {
        scan(false);
        if (failure == null && input.from < input.to && tokenizer.isDone()) {
          tokenizer.nextDocument();
          path.count = 0;
          break;
        }
      }
    }
    return peek() != Tokens.END_DOCUMENT;
  }

  /** Returns the place of the value that {@link #peek} found, recording it if need be. */
  public Place mark() {
    if (replay == null) {
      Recording recording = new Recording();
      for (boolean complete = false; !complete; next++) {
        complete = recording.add(peek(), span(), bytes);
      }
      replay = new Replay(recording, next, count, bytes, limit);
      use(recording.bytes, recording.bytes.length);
      tags = recording.tags;
      spans = recording.spans;
      next = 0;
      count = recording.count;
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

  private void leaveReplay(Replay left) {
    use(left.bytes(), left.limit());
    tags = batch.tags;
    spans = batch.spans;
    next = left.next();
    count = left.count();
    replay = null;
  }

  /** Drops all tokens, so that every later call throws the cause, which it returns. */
  public RuntimeException fail(RuntimeException cause) {
    next = count;
    replay = null;
    batch.heldTag = TokenBatch.NOTHING_HELD;
    failure = cause;
    return cause;
  }

  @Override
  public void close() {
    fail(new IllegalStateException("The reader is closed"));
    input.close();
  }
}
