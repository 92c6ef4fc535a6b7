package org.sluicejson.bind.internal.call;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.WriteOptions;
import org.sluicejson.core.internal.Spare;
import org.sluicejson.core.internal.Spares;
import org.sluicejson.core.internal.Trusted;
import org.sluicejson.core.internal.Utf16;
import org.sluicejson.core.internal.write.Emitter;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.dom.StreamParser;

/** Writes whole documents with one set of options, in buffers that pass from call to call. */
public final class Outputs {
  private final WriteOptions options;
  private final Spares<Workspace> idle = Spares.forEachProcessor();

  /** One that a failure left half used is not given back. */
  private static final class Workspace {
    final Spare<Workspace> self = new Spare<>(this);
    final Emitter emitter;
    final Writing writing;

    Workspace(WriteOptions options) {
      emitter = new Emitter(options);
      writing = new Writing(emitter, options.sortKeys() ? options : null);
    }
  }

  public Outputs(WriteOptions options) {
    this.options = options;
  }

  public byte[] toBytes(Codec codec, @Nullable Object value) {
    Workspace space = gathered(codec, value);
    byte[] bytes = space.emitter.toBytes();
    giveBack(space);
    return bytes;
  }

  public String toText(Codec codec, @Nullable Object value) {
    Workspace space = gathered(codec, value);
    String text = Utf16.of(space.emitter.buffer(), 0, space.emitter.ready());
    giveBack(space);
    return text;
  }

  /** Writes to a stream, and flushes it. */
  public void toStream(Codec codec, @Nullable Object value, OutputStream stream) {
    Objects.requireNonNull(stream, "stream");
    Workspace space = borrow();
    space.emitter.drainTo((bytes, length) -> stream.write(bytes, 0, length));
    space.writing.target = stream;
    space.writing.writeRoot(codec, value);
    space.emitter.drain();
    space.emitter.drainTo(null);
    space.writing.target = null;
    giveBack(space);
    try {
      stream.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Goes by way of text, so that a tree and the text cannot differ. */
  public JsonValue toTree(Codec codec, @Nullable Object value) {
    WriteOptions lenient = options.replaceLoneSurrogates() ? Trusted.DISPLAY : Trusted.WRITE;
    return new StreamParser(Trusted.PARSE).parse(Writing.aside(codec, value, lenient));
  }

  private Workspace gathered(Codec codec, @Nullable Object value) {
    Workspace space = borrow();
    space.emitter.gather();
    space.writing.writeRoot(codec, value);
    return space;
  }

  private Workspace borrow() {
    Workspace space = idle.take();
    return space != null ? space : new Workspace(options);
  }

  private void giveBack(Workspace space) {
    space.emitter.reset();
    space.writing.nextCheck = Depth.FIRST_CHECK;
    idle.offer(space.self);
  }
}
