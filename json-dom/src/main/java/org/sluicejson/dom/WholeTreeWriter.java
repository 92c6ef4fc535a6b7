package org.sluicejson.dom;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.WriteOptions;
import org.sluicejson.core.internal.write.Emitter;
import org.sluicejson.dom.internal.store.Document;
import org.sluicejson.dom.internal.store.KeyTable;

/**
 * Gives all of a tree's tokens to an emitter at once. With no need to stop halfway, it recurses
 * through the first levels of what was built in code, and leaves the rest to a {@link TreeWalk}.
 */
final class WholeTreeWriter {
  private static final int DEEPEST_RECURSION = 32;

  private final Emitter out;
  private final TreeWalk walk;
  private final int levels;

  WholeTreeWriter(Emitter out, TreeWalk walk, WriteOptions options) {
    this.out = out;
    this.walk = walk;
    levels = options.sortKeys() ? 0 : DEEPEST_RECURSION;
  }

  void write(JsonValue root) {
    write(root, levels);
  }

  private void write(JsonValue value, int levelsLeft) {
    if (value instanceof JsonString string) {
      out.string(string.value);
    } else if (value instanceof JsonNumber number) {
      number.write(out);
    } else if (value instanceof JsonObject object) {
      writeObject(object, levelsLeft);
    } else if (value instanceof JsonArray array) {
      writeArray(array, levelsLeft);
    } else {
      out.literal(TreeWalk.literalOf(value));
    }
  }

  private void writeObject(JsonObject object, int levelsLeft) {
    if (levelsLeft == 0 || object.isPacked()) {
      walkThrough(object);
      return;
    }
    out.begin(true);
    if (!object.isEmpty()) {
      KeyTable table = object.table();
      @Nullable String[] keys = table.keys;
      @Nullable JsonValue[] values = object.children;
      for (int slot = table.start, end = table.end; slot != end; slot++) {
        String key = keys[slot];
        if (key != null) {
          out.key(key);
          write(Objects.requireNonNull(values[slot]), levelsLeft - 1);
        }
      }
    }
    out.end(true);
  }

  private void writeArray(JsonArray array, int levelsLeft) {
    if (levelsLeft == 0 || array.isPacked()) {
      walkThrough(array);
      return;
    }
    out.begin(false);
    @Nullable JsonValue[] elements = array.children;
    for (int slot = 0, end = array.size(); slot != end; slot++) {
      write(Objects.requireNonNull(elements[slot]), levelsLeft - 1);
    }
    out.end(false);
  }

  private void walkThrough(JsonValue container) {
    walk.reset(container);
    walk.fill(Integer.MAX_VALUE);
    for (Document document; (document = walk.span()) != null; walk.fill(Integer.MAX_VALUE)) {
      out.raw(document.text, walk.spanFrom(), walk.spanTo());
      document.checkOpen();
      walk.spanCopied(walk.spanTo());
    }
  }
}
