package org.sluicejson.examples.manual;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.BasicParser;
import org.sluicejson.core.JsonHandler;
import org.sluicejson.core.JsonText;

/** Extracts one string member of the root object, and reads no further. */
final class FieldFinder implements JsonHandler {
  private final BasicParser parser = new BasicParser(JsonHandler.joiningParts(this));
  private final String key;
  private int depth;
  private boolean wanted;
  private @Nullable String found;

  private FieldFinder(String key) {
    this.key = key;
  }

  static Optional<String> find(String key, InputStream input) throws IOException {
    FieldFinder finder = new FieldFinder(key);
    byte[] chunk = new byte[8192];
    while (finder.found == null && !finder.parser.done()) {
      int length = input.read(chunk);
      if (length < 0) {
        finder.parser.finish();
      } else {
        finder.parser.writeSome(chunk, 0, length);
      }
    }
    return Optional.ofNullable(finder.found);
  }

  @Override
  public void onObjectBegin() {
    depth++;
  }

  @Override
  public void onObjectEnd(long size) {
    depth--;
  }

  @Override
  public void onArrayBegin() {
    depth++;
  }

  @Override
  public void onArrayEnd(long size) {
    depth--;
  }

  // start: pause
  @Override
  public void onKey(JsonText text) {
    wanted = depth == 1 && text.contentEquals(key);
  }

  @Override
  public void onString(JsonText text) {
    if (wanted && depth == 1) {
      found = text.toString();
      parser.pause();
    }
  }
  // end: pause
}
