package org.sluicejson.edit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonPointer;
import org.sluicejson.dom.JsonArray;
import org.sluicejson.dom.JsonValue;

/**
 * A JSON Patch (RFC 6902): a list of operations that turns one document into another.
 *
 * <pre>{@code
 * JsonPatch patch = JsonPatch.diff(before, after);
 * String message = Json.serialize(patch.toValue());
 * JsonValue copyOfAfter = JsonPatch.of(Json.parse(message)).apply(before);
 * }</pre>
 *
 * <p>A patch is immutable and safe to share between threads. It shares no object or array with what
 * it is given or with what it returns. No method recurses on depth.
 */
public final class JsonPatch {
  private static final long DEFAULT_MAX_COPIED_LENGTH = 1 << 22;

  private final List<Operation> operations;
  private final long maxCopiedLength;

  private JsonPatch(List<Operation> operations, long maxCopiedLength) {
    this.operations = List.copyOf(operations);
    this.maxCopiedLength = maxCopiedLength;
  }

  /**
   * Reads a patch. Members that an operation does not define are ignored, as the RFC asks.
   *
   * @param patch an array of operations
   * @return the patch
   * @throws JsonDataException with {@link JsonError#INVALID_PATCH} and a pointer into the patch, if
   *     it is malformed
   */
  public static JsonPatch of(JsonValue patch) {
    if (!(patch instanceof JsonArray array)) {
      throw new JsonDataException(
          JsonError.INVALID_PATCH,
          "A JSON Patch must be an array of operations, not " + Operation.describe(patch),
          JsonPointer.root());
    }
    List<Operation> operations = new ArrayList<>();
    for (JsonValue operation : array) {
      operations.add(Operation.read(operation, operations.size()));
    }
    return new JsonPatch(operations, DEFAULT_MAX_COPIED_LENGTH);
  }

  /**
   * Finds a patch of {@code add}, {@code remove} and {@code replace} operations. It is short,
   * though not always the shortest: one insertion or removal in an array is one operation. Its
   * length, and the time to find it, are near-linear in the size of the documents.
   *
   * @param from the document to start from
   * @param to the document to arrive at
   * @return a patch whose {@code apply(from)} equals {@code to}; empty if the two are equal
   */
  public static JsonPatch diff(JsonValue from, JsonValue to) {
    return new JsonPatch(PatchFinder.find(from, to), DEFAULT_MAX_COPIED_LENGTH);
  }

  /** {@return how many characters of compact JSON all {@code copy} operations together may copy} */
  public long maxCopiedLength() {
    return maxCopiedLength;
  }

  /**
   * Limits growth by {@code copy}, with which a short patch could double a document again and
   * again. The default is 4,194,304 characters.
   *
   * @param characters the greatest total length, as compact JSON, of what one {@link #apply} copies
   * @return the same operations under that limit
   * @throws IllegalArgumentException if the limit is negative
   */
  public JsonPatch maxCopiedLength(long characters) {
    if (characters < 0) {
      throw new IllegalArgumentException("maxCopiedLength cannot be negative: " + characters);
    }
    return new JsonPatch(operations, characters);
  }

  /**
   * Applies all the operations to a copy of a document.
   *
   * @param document stays as it is, whether the patch succeeds or fails
   * @return the patched copy
   * @throws JsonDataException naming the operation that failed, with a pointer into the document
   */
  public JsonValue apply(JsonValue document) {
    PatchTarget target = new PatchTarget(document.deepCopy(), maxCopiedLength);
    for (int index = 0; index < operations.size(); index++) {
      Operation operation = operations.get(index);
      try {
        target.apply(operation);
      } catch (JsonDataException e) {
        String reason = "Operation " + index + " (" + operation.summary() + "): " + e.reason();
        throw new JsonDataException(e.error(), reason, e.pointer().orElse(operation.path()));
      }
    }
    return target.root();
  }

  /** {@return a new array of the operations, in the RFC's form} */
  public JsonArray toValue() {
    return operations.stream().map(Operation::toValue).collect(JsonArray.collector());
  }

  /** Patches are equal when their operations and their limits are. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JsonPatch patch
        && maxCopiedLength == patch.maxCopiedLength
        && operations.equals(patch.operations);
  }

  @Override
  public int hashCode() {
    return operations.hashCode();
  }

  /** {@return the patch as compact JSON} */
  @Override
  public String toString() {
    return toValue().toString();
  }
}
