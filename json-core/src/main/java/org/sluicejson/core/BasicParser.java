package org.sluicejson.core;

import java.nio.ByteBuffer;
import java.util.Objects;
import org.sluicejson.core.internal.read.Feed;
import org.sluicejson.core.internal.scan.SelectingHandler;
import org.sluicejson.core.internal.scan.Tokenizer;

/**
 * An incremental parser of UTF-8 that calls a {@link JsonHandler}. Feed it chunks as they arrive,
 * split anywhere: the joined events, an error and its location are the same.
 *
 * <pre>{@code
 * BasicParser parser = new BasicParser(handler);
 * while (!parser.done() && channel.read(buffer.clear()) >= 0) {
 *   parser.writeSome(buffer.flip());
 * }
 * parser.finish();
 * }</pre>
 *
 * <p>It takes time linear in the input and memory linear in the depth, and allocates nothing once
 * warm. It never keeps, changes or reads outside the bytes that it is given. A {@link
 * JsonParseException}, or an exception from the handler, is thrown again by every call that feeds
 * the parser until {@link #reset()}. One thread at a time may use it.
 */
public final class BasicParser {
  private final ParseOptions options;
  private final EventSink events;
  private final Feed feed;

  /**
   * Creates a parser of strict JSON.
   *
   * @param handler takes the events
   */
  public BasicParser(JsonHandler handler) {
    this(handler, ParseOptions.defaults());
  }

  /**
   * Creates a parser.
   *
   * @param handler takes the events
   * @param options what to accept
   */
  public BasicParser(JsonHandler handler, ParseOptions options) {
    this.options = options;
    events = new EventSink(Objects.requireNonNull(handler, "handler"), options);
    feed = new Feed(new Tokenizer(events, options, false, handler instanceof SelectingHandler));
  }

  /**
   * Parses a chunk. It consumes the document and the white space and comments after it, and stops
   * before any other byte, which may begin the next document.
   *
   * @param bytes holds the chunk
   * @param offset the index of its first byte
   * @param length its number of bytes
   * @return the number of bytes used
   * @throws JsonParseException if the text is not acceptable
   */
  public int writeSome(byte[] bytes, int offset, int length) {
    return feed(bytes, offset, length, false);
  }

  /**
   * Parses a buffer's remaining bytes, as {@link #writeSome(byte[], int, int)} does.
   *
   * @param buffer a heap, direct or read-only buffer, whose position advances past what is used
   * @return the number of bytes used
   * @throws JsonParseException if the text is not acceptable
   */
  public int writeSome(ByteBuffer buffer) {
    return feed(buffer, false);
  }

  /**
   * Parses all of a chunk. Anything after the document is {@link JsonError#EXTRA_DATA}.
   *
   * @param bytes holds the chunk
   * @param offset the index of its first byte
   * @param length its number of bytes
   * @return the number of bytes used, which is all of them
   * @throws JsonParseException if the text is not acceptable
   */
  public int write(byte[] bytes, int offset, int length) {
    return feed(bytes, offset, length, true);
  }

  /**
   * Parses all of a buffer's remaining bytes, as {@link #write(byte[], int, int)} does.
   *
   * @param buffer a heap, direct or read-only buffer, whose position advances to its limit
   * @return the number of bytes used, which is all of them
   * @throws JsonParseException if the text is not acceptable
   */
  public int write(ByteBuffer buffer) {
    return feed(buffer, true);
  }

  /** A callback whose own write was refused still reads its text from the chunk. */
  private void forgetChunk() {
    if (!feed.isBusy()) {
      events.forgetChunk();
    }
  }

  private int feed(byte[] bytes, int offset, int length, boolean all) {
    try {
      return feed.write(bytes, offset, length, all);
    } finally {
      forgetChunk();
    }
  }

  private int feed(ByteBuffer buffer, boolean all) {
    try {
      return feed.write(buffer, all);
    } finally {
      forgetChunk();
    }
  }

  /**
   * Resets the parser, parses a whole source in any encoding, and finishes. Like {@code write}, it
   * runs through pauses.
   *
   * @param source holds one document
   * @throws JsonParseException if the text is not acceptable
   */
  public void parse(JsonSource source) {
    reset();
    try {
      feed.writeAll(source, options);
    } finally {
      forgetChunk();
    }
  }

  /**
   * Ends the input. That completes a number that is the whole document, or a last line comment.
   *
   * @throws JsonParseException if the document is incomplete
   */
  public void finish() {
    feed.finish();
  }

  /**
   * {@return whether more than white space and whole comments has come since the last reset} Input
   * that ends before then has ended between documents, not inside one.
   */
  public boolean started() {
    return feed.isStarted();
  }

  /** {@return whether the document is complete, and no comment after it is still open} */
  public boolean done() {
    return feed.isDone();
  }

  /** Forgets the document and any failure. Locations count from the start again. */
  public void reset() {
    feed.reset();
    events.reset();
  }

  /**
   * Makes {@code writeSome} return after the current event; the next call goes on from there. That
   * is how a handler stops early or pushes back. Outside a callback it has no effect. After a pause
   * on the root's last token, {@link #done()} waits for one more call, which may be empty.
   */
  public void pause() {
    events.pause();
  }

  /**
   * {@return the place reached} In a callback that is just after the token or part; after a {@link
   * JsonParseException} it is the place of the error.
   */
  public JsonLocation location() {
    return feed.location();
  }
}
