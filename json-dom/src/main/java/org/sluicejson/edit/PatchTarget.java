package org.sluicejson.edit;

import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonPointer;
import org.sluicejson.dom.JsonArray;
import org.sluicejson.dom.JsonNull;
import org.sluicejson.dom.JsonValue;

/** The working copy of a document, on which operations act as section 4 of RFC 6902 says. */
final class PatchTarget {
  private final long maxCopiedLength;
  private long copiedLength;
  private JsonValue root;

  PatchTarget(JsonValue root, long maxCopiedLength) {
    this.root = root;
    this.maxCopiedLength = maxCopiedLength;
  }

  JsonValue root() {
    return root;
  }

  void apply(Operation operation) {
    JsonPointer path = operation.path();
    switch (operation.kind()) {
      case ADD -> add(path, operation.value().deepCopy());
      case REMOVE -> remove(path);
      case REPLACE -> replace(path, operation.value().deepCopy());
      case MOVE -> move(operation.from(), path);
      case COPY -> copy(operation.from(), path);
      case TEST -> test(path, operation.value());
    }
  }

  private void add(JsonPointer path, JsonValue value) {
    if (path.isRoot()) {
      root = value;
      return;
    }
    // Unlike setAtPointer, a patch neither creates a parent nor replaces a null on the way.
    JsonValue parent = root.atPointer(path.parent());
    if (parent instanceof JsonNull) {
      requireValueAt(path);
    } else if (parent instanceof JsonArray array && root.findPointer(path).isPresent()) {
      array.add(Integer.parseInt(path.tokens().get(path.tokens().size() - 1)), value);
    } else {
      root.setAtPointer(path, value);
    }
  }

  private void remove(JsonPointer path) {
    if (path.isRoot()) {
      throw new JsonDataException(JsonError.INVALID_PATCH, "The whole document cannot be removed");
    }
    root.removeAtPointer(path);
  }

  private void replace(JsonPointer path, JsonValue value) {
    if (path.isRoot()) {
      root = value;
    } else {
      requireValueAt(path);
      root.setAtPointer(path, value);
    }
  }

  private void move(JsonPointer from, JsonPointer path) {
    if (from.equals(path)) {
      requireValueAt(from);
    } else {
      add(path, root.removeAtPointer(from));
    }
  }

  private void copy(JsonPointer from, JsonPointer path) {
    JsonValue value = root.atPointer(from);
    copiedLength += value.toString().length();
    if (copiedLength > maxCopiedLength) {
      throw new JsonDataException(
          JsonError.DOCUMENT_TOO_LARGE,
          "The patch copies more than "
              + maxCopiedLength
              + " characters; JsonPatch.maxCopiedLength sets the limit");
    }
    add(path, value.deepCopy());
  }

  private void test(JsonPointer path, JsonValue expected) {
    JsonValue found = root.atPointer(path);
    if (!expected.equals(found)) {
      String reason =
          expected.kind() == found.kind()
              ? "Found " + Operation.describe(found) + " with another value"
              : "Expected "
                  + Operation.describe(expected)
                  + " but found "
                  + Operation.describe(found);
      throw new JsonDataException(JsonError.TEST_FAILED, reason);
    }
  }

  private void requireValueAt(JsonPointer path) {
    root.atPointer(path);
  }
}
