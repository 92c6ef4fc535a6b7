package org.sluicejson.spring.internal.chunk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import org.jspecify.annotations.Nullable;
import org.sluicejson.spring.internal.body.BodyText;
import org.sluicejson.spring.internal.body.Faults;

/** Converts chunks of another charset to UTF-8, for a feed that takes only that. */
public final class TranscodingFeed implements ValueFeed {
  private final CharsetDecoder decoder;
  private final ValueFeed feed;

  /** The start of a character that the last chunk ended in. */
  private ByteBuffer unfinished = ByteBuffer.allocate(0);

  private ByteBuffer converted = ByteBuffer.allocate(0);
  private boolean malformed;

  private TranscodingFeed(Charset charset, ValueFeed feed) {
    decoder = charset.newDecoder();
    this.feed = feed;
  }

  public static ValueFeed ifNeeded(Charset charset, ValueFeed feed) {
    return BodyText.isUtf8(charset) ? feed : new TranscodingFeed(charset, feed);
  }

  @Override
  public @Nullable Object next(ByteBuffer chunk) {
    if (chunk.hasRemaining()) {
      convert(chunk);
    }
    Object value = feed.next(converted);
    if (value == null && malformed) {
      throw Faults.notInCharset(decoder.charset());
    }
    return value;
  }

  private void convert(ByteBuffer chunk) {
    unfinished =
        ByteBuffer.allocate(unfinished.remaining() + chunk.remaining())
            .put(unfinished)
            .put(chunk)
            .flip();
    CharBuffer text =
        CharBuffer.allocate(
            (int) Math.ceil(unfinished.remaining() * (double) decoder.maxCharsPerByte()));
    malformed = decoder.decode(unfinished, text, false).isError();
    converted = ByteBuffer.wrap(text.flip().toString().getBytes(UTF_8));
  }

  @Override
  public @Nullable Object finish() {
    if (unfinished.hasRemaining()) {
      throw Faults.notInCharset(decoder.charset());
    }
    return feed.finish();
  }
}
