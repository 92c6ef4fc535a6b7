package org.sluicejson.core.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;

class SlidingWindowTest {
  /** Each slide visits all the open levels. */
  @Test
  void slidesTheLessOftenTheDeeperItIs() {
    int depth = 1_000_000;
    Cursor cursor =
        Cursor.open(JsonSource.of("[".repeat(depth)), ParseOptions.defaults().maxDepth(depth));
    long visits = 0;
    for (int level = 0; level < depth; level++) {
      int before = cursor.indexOf(0);
      cursor.beginArray();
      visits += cursor.indexOf(0) == before ? 0 : level;
    }
    cursor.release();

    assertThat(visits).isBetween(1L, 4L * depth);
  }
}
