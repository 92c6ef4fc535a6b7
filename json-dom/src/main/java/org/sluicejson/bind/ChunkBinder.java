package org.sluicejson.bind;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonException;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.dom.StreamParser;

/**
 * Binds documents that arrive in chunks of UTF-8, split anywhere. Get one from {@link
 * JsonMapper#chunkBinder(Class)}.
 *
 * <pre>{@code
 * while (buffer.hasRemaining()) {
 *   binder.writeSome(buffer);
 *   if (binder.done()) {
 *     handle(binder.release());
 *   }
 * }
 * }</pre>
 *
 * <p>A document waits as a flat tree. Beyond that, a binder holds about 2 KB between calls. After a
 * {@link JsonParseException}, call {@link #reset()}. One thread at a time may use it.
 *
 * @param <T> the type of each document
 */
public final class ChunkBinder<T> implements AutoCloseable {

  private final JsonMapper mapper;
  private final TypeRef<T> type;
  private final StreamParser parser;

  ChunkBinder(JsonMapper mapper, TypeRef<T> type, ParseOptions options) {
    this.mapper = mapper;
    this.type = type;
    parser = new StreamParser(options);
  }

  /**
   * Parses a chunk, and stops before the next document.
   *
   * @param bytes holds the chunk, and may be reused once this returns
   * @param offset the index of its first byte
   * @param length its number of bytes
   * @return the number of bytes used
   */
  public int writeSome(byte[] bytes, int offset, int length) {
    return parser.writeSome(bytes, offset, length);
  }

  /**
   * Parses a buffer's remaining bytes, and stops before the next document.
   *
   * @param buffer the chunk, whose position advances past what is used
   * @return the number of bytes used
   */
  public int writeSome(ByteBuffer buffer) {
    return parser.writeSome(buffer);
  }

  /**
   * {@return whether more than white space and whole comments has come since the last release or
   * reset} Input that ends before then has ended between documents, not inside one.
   */
  public boolean started() {
    return parser.started();
  }

  /** {@return whether a whole document has arrived} */
  public boolean done() {
    return parser.done();
  }

  /**
   * Ends the document and binds it. Whether or not that succeeds, the next document may follow.
   *
   * @return the value; null if the document is {@code null}
   * @throws JsonException if the document is incomplete, or does not fit the type
   */
  public @Nullable T release() {
    try {
      return mapper.valueTo(parser.release(), type);
    } finally {
      reset();
    }
  }

  /** Forgets the document so far and any failure. */
  public void reset() {
    parser.reset();
  }

  /** Does as {@link #reset()}. */
  @Override
  public void close() {
    reset();
  }
}
