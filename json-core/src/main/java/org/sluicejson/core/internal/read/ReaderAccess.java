package org.sluicejson.core.internal.read;

import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonReader;

/** Passes between a public reader and its cursor, which the reader's API does not show. */
public abstract class ReaderAccess {
  private static volatile @Nullable ReaderAccess installed;

  /** For {@link JsonReader} alone. */
  protected ReaderAccess() {}

  /** Called once, by {@link JsonReader}. */
  public static void install(ReaderAccess access) {
    installed = access;
  }

  /** Returns the one implementation. */
  public static ReaderAccess get() {
    if (installed == null) {
      try {
        MethodHandles.lookup().ensureInitialized(JsonReader.class);
      } catch (IllegalAccessException e) {
        throw new LinkageError("JsonReader is public", e);
      }
    }
    return Objects.requireNonNull(installed);
  }

  /** Returns a reader's cursor. */
  public abstract Cursor cursorOf(JsonReader reader);

  /** Returns a reader that moves the given cursor. */
  public abstract JsonReader readerOf(Cursor cursor);
}
