package org.sluicejson.path.internal.stream;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sluicejson.path.internal.query.Query.Segment;
import org.sluicejson.path.internal.query.Selector;
import org.sluicejson.path.internal.query.Slice;
import org.sluicejson.path.internal.tree.Budget;

/**
 * How far a query has come at a node: the segments that apply to the node next, each as many times
 * as there are ways to get there. Routes are the states of an automaton over keys and indexes,
 * which is built as the input asks for it.
 */
final class Route {
  /** A selector, the index of the segment that follows it, and how many times it applies. */
  record Branch<S extends Selector>(S selector, int next, long times) {}

  /** How many times the node itself is selected. */
  final long matches;

  /** How many times each segment applies, by its index. */
  final SortedMap<Integer, Long> pending;

  /** The filters of which each child is a candidate. */
  final List<Branch<Selector.Filter>> filters = new ArrayList<>();

  /** The slices that cannot decide on an element when it begins. */
  final List<Branch<Slice>> lateSlices = new ArrayList<>();

  /** What the filters read of a candidate. */
  final Need tested = new Need();

  /** That, and what the rest of the query reads of one that passes. */
  final Need used = new Need();

  final Names names;

  /** Whether anything can be selected inside the node. */
  final boolean leadsOn;

  final boolean hasFilters;
  final boolean hasSlices;
  final boolean hasLateSlices;

  /** The index from which on the other slices select no element. */
  final long sliceLimit;

  private final Routes routes;
  private final SortedMap<Integer, Long> counts;
  private final Slice[] slices;

  // The routes of children, once known: by name, when one slice alone selects, and of all others.
  private final @Nullable Route[] named;
  private final @Nullable Route[] sliced;
  private @Nullable Route other;

  /** Whether the routes remember this one. Others are not linked to, so that they can go. */
  private final boolean shared;

  Route(Routes routes, SortedMap<Integer, Long> counts, boolean shared) {
    this.shared = shared;
    this.routes = routes;
    this.counts = counts;
    List<Segment> segments = routes.query.segments();
    matches = counts.getOrDefault(segments.size(), 0L);
    pending = counts.headMap(segments.size());
    leadsOn = !pending.isEmpty();
    Set<String> keys = new LinkedHashSet<>();
    Set<Slice> promptSlices = new LinkedHashSet<>();
    for (Map.Entry<Integer, Long> entry : pending.entrySet()) {
      int next = entry.getKey() + 1;
      for (Selector selector : segments.get(entry.getKey()).selectors()) {
        if (selector instanceof Selector.Name name) {
          keys.add(name.key());
        } else if (selector instanceof Selector.Filter filter) {
          filters.add(new Branch<>(filter, next, entry.getValue()));
          tested.add(filter.uses());
          used.add(filter.uses());
          used.add(segments.subList(next, segments.size()), true);
        } else if (selector instanceof Slice slice && slice.needsLength()) {
          lateSlices.add(new Branch<>(slice, next, entry.getValue()));
        } else if (selector instanceof Slice slice) {
          promptSlices.add(slice);
        }
      }
    }
    hasFilters = !filters.isEmpty();
    hasLateSlices = !lateSlices.isEmpty();
    hasSlices = hasLateSlices || !promptSlices.isEmpty();
    sliceLimit = promptSlices.stream().mapToLong(Slice::limit).max().orElse(0);
    names = new Names(keys);
    slices = promptSlices.toArray(Slice[]::new);
    named = new Route[names.size()];
    sliced = new Route[slices.length];
  }

  boolean isDeadEnd() {
    return matches == 0 && !leadsOn;
  }

  /** Returns the route of a member, by the index of its key among the {@link #names}. */
  Route member(int name) {
    Route known = name == Names.ABSENT ? other : named[name];
    return known != null ? known : name == Names.ABSENT ? findOther() : findNamed(name);
  }

  private Route findOther() {
    Route route = child(selector -> false);
    other = route.shared ? route : null;
    return route;
  }

  private Route findNamed(int name) {
    Route route = child(new Selector.Name(names.get(name))::equals);
    named[name] = route.shared ? route : null;
    return route;
  }

  Route element(long index) {
    int only = Names.ABSENT;
    for (int i = 0; i < slices.length; i++) {
      if (slices[i].selects(index, index + 1)) {
        if (only != Names.ABSENT) {
          return findElement(index);
        }
        only = i;
      }
    }
    if (only == Names.ABSENT) {
      return member(Names.ABSENT);
    }
    Route route = sliced[only];
    if (route == null) {
      route = findElement(index);
      sliced[only] = route.shared ? route : null;
    }
    return route;
  }

  private Route findElement(long index) {
    return child(
        selector ->
            selector instanceof Slice slice
                && !slice.needsLength()
                && slice.selects(index, index + 1));
  }

  private Route child(Predicate<Selector> selects) {
    SortedMap<Integer, Long> next = new TreeMap<>();
    pending.forEach(
        (index, times) -> {
          Segment segment = routes.query.segments().get(index);
          if (segment.descendant()) {
            add(next, index, times);
          }
          for (Selector selector : segment.selectors()) {
            if (selector instanceof Selector.Wildcard || selects.test(selector)) {
              add(next, index + 1, times);
            }
          }
        });
    return routes.of(next);
  }

  /** Returns the route of this node once a filter of its parent has chosen it too. */
  Route plus(Branch<?> branch) {
    SortedMap<Integer, Long> more = new TreeMap<>(counts);
    add(more, branch.next(), branch.times());
    return routes.of(more);
  }

  private static void add(Map<Integer, Long> counts, int segment, long times) {
    counts.merge(segment, times, (a, b) -> Math.min(a + b, Budget.PLENTY));
  }
}
