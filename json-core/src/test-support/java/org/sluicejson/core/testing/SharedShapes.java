package org.sluicejson.core.testing;

import java.lang.reflect.Field;
import org.sluicejson.core.BasicParser;
import org.sluicejson.core.JsonHandler;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.internal.Spares;

/** The shapes that push parsers share, which earlier tests may have filled. */
public final class SharedShapes {
  private SharedShapes() {}

  /** Leaves this thread with an almost empty table that learns at once. */
  public static void forget() throws ReflectiveOperationException {
    Field idle =
        Class.forName("org.sluicejson.core.internal.scan.Workbench").getDeclaredField("IDLE");
    idle.setAccessible(true);
    Spares<?> spares = (Spares<?>) idle.get(null);
    while (spares.take() != null) {
      // What is never given back is replaced.
    }
    new BasicParser(new JsonHandler() {})
        .parse(JsonSource.of("[" + "{\"\":0},".repeat(200) + "0]"));
  }
}
