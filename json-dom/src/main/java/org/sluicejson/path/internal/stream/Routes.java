package org.sluicejson.path.internal.stream;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.sluicejson.path.internal.query.Query.Segment;

/** The routes of one query. There can be exponentially many, so only the first are remembered. */
final class Routes {
  private static final int MOST_SHARED = 128;

  final List<Segment> segments;
  private final Map<SortedMap<Integer, Long>, Route> shared = new HashMap<>();

  Routes(List<Segment> segments) {
    this.segments = segments;
  }

  Route ofRoot() {
    return of(new TreeMap<>(Map.of(0, 1L)));
  }

  Route deadEnd() {
    return of(new TreeMap<>());
  }

  Route of(SortedMap<Integer, Long> counts) {
    Route route = shared.get(counts);
    if (route == null) {
      route = new Route(this, counts);
      route.shared = shared.size() < MOST_SHARED;
      if (route.shared) {
        shared.put(counts, route);
      }
    }
    return route;
  }
}
