package org.sluicejson.path.internal.stream;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.sluicejson.core.internal.Spares;
import org.sluicejson.path.internal.query.ParsedQuery;

/**
 * The routes of one query, which all its streams share. There can be exponentially many, so only
 * the first are remembered. Threads may race to link them, since all else in a route is final.
 */
public final class Routes {
  private static final int MOST_SHARED = 128;

  final ParsedQuery query;
  final Route ofRoot;
  final Route deadEnd;

  /** What the filters read through {@code $}. */
  final Need rootNeed = new Need();

  final Spares<BatchParser> idleParsers = Spares.forEachProcessor();

  private final Map<SortedMap<Integer, Long>, Route> shared = new ConcurrentHashMap<>();

  public Routes(ParsedQuery query) {
    this.query = query;
    ofRoot = of(new TreeMap<>(Map.of(0, 1L)));
    deadEnd = of(new TreeMap<>());
    rootNeed.add(query.rootUses());
  }

  Route of(SortedMap<Integer, Long> counts) {
    Route known = shared.get(counts);
    if (known != null) {
      return known;
    }
    return shared.size() < MOST_SHARED
        ? shared.computeIfAbsent(counts, absent -> new Route(this, counts, true))
        : new Route(this, counts, false);
  }
}
