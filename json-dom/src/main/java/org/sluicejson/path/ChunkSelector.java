package org.sluicejson.path;

import java.nio.ByteBuffer;
import org.sluicejson.core.BasicParser;
import org.sluicejson.core.JsonException;
import org.sluicejson.core.JsonLocation;
import org.sluicejson.core.JsonSource;
import org.sluicejson.path.internal.stream.SelectingParser;

/**
 * Runs a {@link JsonPath} on chunks of UTF-8, split anywhere, and calls a consumer with each match
 * as soon as it is known. It is fed just as a {@link BasicParser} is.
 *
 * <pre>{@code
 * ChunkSelector selector = JsonPath.of("$.rows[*]").chunkSelector(row -> store(row));
 * while (!selector.done() && channel.read(buffer.clear()) >= 0) {
 *   selector.writeSome(buffer.flip());
 * }
 * selector.finish();
 * }</pre>
 *
 * <p>It copies what it must hold, so a buffer may be reused as soon as a call returns. A {@link
 * JsonException}, or an exception from the consumer, is thrown again by every call that feeds the
 * selector until {@link #reset()}. One thread at a time may use it.
 */
public final class ChunkSelector {
  private final SelectingParser parser;

  ChunkSelector(SelectingParser parser) {
    this.parser = parser;
  }

  /**
   * Parses a chunk, and stops before the next document or after a {@linkplain #pause() pause}.
   *
   * @param bytes holds the chunk
   * @param offset the index of its first byte
   * @param length its number of bytes
   * @return the number of bytes used
   */
  public int writeSome(byte[] bytes, int offset, int length) {
    return writeSome(ByteBuffer.wrap(bytes, offset, length));
  }

  /**
   * Parses a buffer's remaining bytes, as {@link #writeSome(byte[], int, int)} does.
   *
   * @param buffer a heap, direct or read-only buffer, whose position advances past what is used
   * @return the number of bytes used
   */
  public int writeSome(ByteBuffer buffer) {
    return parser.write(buffer, false);
  }

  /**
   * Parses all of a chunk, through any pause. Anything after the document is an error.
   *
   * @param bytes holds the chunk
   * @param offset the index of its first byte
   * @param length its number of bytes
   * @return the number of bytes used, which is all of them
   */
  public int write(byte[] bytes, int offset, int length) {
    return write(ByteBuffer.wrap(bytes, offset, length));
  }

  /**
   * Parses all of a buffer's remaining bytes, as {@link #write(byte[], int, int)} does.
   *
   * @param buffer a heap, direct or read-only buffer, whose position advances to its limit
   * @return the number of bytes used, which is all of them
   */
  public int write(ByteBuffer buffer) {
    return parser.write(buffer, true);
  }

  /**
   * Resets the selector, parses a whole source in any encoding, and finishes.
   *
   * @param source holds one document
   */
  public void parse(JsonSource source) {
    parser.parse(source);
  }

  /**
   * Ends the input. That completes a number that is the whole document.
   *
   * @throws JsonException if the document is incomplete
   */
  public void finish() {
    parser.events().finish();
  }

  /** {@return whether more than white space and whole comments has come since the last reset} */
  public boolean started() {
    return parser.events().started();
  }

  /** {@return whether the document is complete, and so all matches have been delivered} */
  public boolean done() {
    return parser.events().done();
  }

  /** Forgets the document, all that is held of it and any failure, so that another may follow. */
  public void reset() {
    parser.reset();
  }

  /**
   * Makes {@code writeSome} return after the current token; the next call goes on from there. That
   * is how a consumer pushes back. Other matches that the same token has settled still come first.
   */
  public void pause() {
    parser.events().pause();
  }

  /** {@return the place reached, or that of the error} It counts from the last reset. */
  public JsonLocation location() {
    return parser.events().location();
  }
}
