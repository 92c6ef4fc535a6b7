package org.sluicejson.core;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.internal.Messages;

/**
 * Good JSON of the wrong shape, or a value that JSON cannot express: a failed access, pointer,
 * patch or binding.
 */
public final class JsonDataException extends JsonException {
  private static final long serialVersionUID = 1;

  /** Where the fault is, if known. */
  private final @Nullable JsonPointer pointer;

  /**
   * Creates an exception whose place is not known.
   *
   * @param error the cause, as a constant
   * @param reason the cause, in words
   */
  public JsonDataException(JsonError error, String reason) {
    this(error, reason, null, null);
  }

  /**
   * Creates an exception whose message reads "pointer: reason".
   *
   * @param error the cause, as a constant
   * @param reason the cause, in words
   * @param pointer the value at fault, if known
   */
  public JsonDataException(JsonError error, String reason, @Nullable JsonPointer pointer) {
    this(error, reason, pointer, null);
  }

  /**
   * Creates an exception that another one caused.
   *
   * @param error the cause, as a constant
   * @param reason the cause, in words
   * @param pointer the value at fault, if known
   * @param cause the underlying failure, if any
   */
  public JsonDataException(
      JsonError error, String reason, @Nullable JsonPointer pointer, @Nullable Throwable cause) {
    super(error, reason, cause);
    this.pointer = pointer;
  }

  /** {@return the value at fault, where it is known} */
  public Optional<JsonPointer> pointer() {
    return Optional.ofNullable(pointer);
  }

  @Override
  public String getMessage() {
    return pointer == null || pointer.isRoot()
        ? reason()
        : Messages.printable(pointer.toString()) + ": " + reason();
  }
}
