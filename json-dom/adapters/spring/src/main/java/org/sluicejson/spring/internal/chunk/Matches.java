package org.sluicejson.spring.internal.chunk;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.sluicejson.path.ChunkSelector;
import org.sluicejson.path.JsonPath;
import org.sluicejson.spring.internal.body.BodyReader;

/** Runs a query on chunks, and stops at each match until that is taken. */
final class Matches {
  static final JsonPath ROOT = JsonPath.of("$");
  static final JsonPath ELEMENTS = JsonPath.of("$[*]");

  final ChunkSelector selector;
  private boolean waiting;
  private @Nullable Object match;

  Matches(BodyReader reader, JsonPath path) {
    selector = reader.selector(path, this::hold);
  }

  private void hold(@Nullable Object value) {
    waiting = true;
    match = value;
    selector.pause();
  }

  /** Parses up to a match. Once the document has ended, only white space may follow. */
  void parse(ByteBuffer chunk) {
    if (selector.done()) {
      selector.write(chunk);
    } else {
      selector.writeSome(chunk);
    }
  }

  boolean isWaiting() {
    return waiting;
  }

  @Nullable Object take() {
    Object taken = match;
    waiting = false;
    match = null;
    return taken;
  }
}
