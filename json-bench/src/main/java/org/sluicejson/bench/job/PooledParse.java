package org.sluicejson.bench.job;

import java.util.function.Function;
import org.sluicejson.dom.ArenaPool;
import org.sluicejson.dom.JsonArena;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.dom.StreamParser;

/** Builds a tree in an arena from a pool, and gives the arena back. */
final class PooledParse implements Operation {
  private final ArenaPool pool = ArenaPool.create();
  private final StreamParser parser = new StreamParser();
  private final Feed feed;

  PooledParse(Feed feed) {
    this.feed = feed;
  }

  @Override
  public Object run() {
    return run(JsonValue::kind);
  }

  /** Hands the tree to {@code use} while its arena is open. */
  Object run(Function<JsonValue, Object> use) {
    try (JsonArena arena = pool.acquire()) {
      parser.reset(arena);
      feed.into(parser);
      return use.apply(parser.release());
    }
  }
}
