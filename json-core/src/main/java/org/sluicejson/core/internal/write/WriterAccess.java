package org.sluicejson.core.internal.write;

import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonWriter;

/** Passes between a public writer and its tokens, which the writer's API does not show. */
public abstract class WriterAccess {
  private static volatile @Nullable WriterAccess installed;

  /** For {@link JsonWriter} alone. */
  protected WriterAccess() {}

  /** Called once, by {@link JsonWriter}. */
  public static void install(WriterAccess access) {
    installed = access;
  }

  /** Returns the one implementation. */
  public static WriterAccess get() {
    if (installed == null) {
      try {
        MethodHandles.lookup().ensureInitialized(JsonWriter.class);
      } catch (IllegalAccessException e) {
        throw new LinkageError("JsonWriter is public", e);
      }
    }
    return Objects.requireNonNull(installed);
  }

  /** Returns the work behind a writer. */
  public abstract TokenWriter tokensOf(JsonWriter writer);

  /** Returns a public writer of the given tokens. */
  public abstract JsonWriter writerOf(TokenWriter tokens);
}
