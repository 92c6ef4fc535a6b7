package org.sluicejson.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds where two sequences of labels differ, in near-linear time.
 *
 * <p>A few edits are found exactly by Myers's algorithm ("An O(ND) Difference Algorithm and Its
 * Variations", 1986). Beyond that, labels that occur once on each side serve as anchors, as in Bram
 * Cohen's patience diff.
 */
final class Alignment {
  /** Myers's algorithm takes this many passes over the sequences at most. */
  private static final int MOST_EXACT_EDITS = 64;

  private static final int NONE = -1;

  /** A stretch of the first sequence that has to become a stretch of the second. */
  record Gap(int fromStart, int fromEnd, int toStart, int toEnd) {}

  private final int[] from;
  private final int[] to;

  /** For each position in {@code from}, the position in {@code to} at which it is kept. */
  private final int[] partners;

  private Alignment(int[] from, int[] to) {
    this.from = from;
    this.to = to;
    partners = new int[from.length];
    Arrays.fill(partners, NONE);
  }

  /** Returns the gaps from left to right. What lies between them is equal. */
  static List<Gap> gaps(int[] from, int[] to) {
    Alignment alignment = new Alignment(from, to);
    Gap middle = alignment.trim(0, from.length, 0, to.length);
    if (middle.fromEnd - middle.fromStart <= 1 && middle.toEnd - middle.toStart <= 1) {
      return List.of(middle);
    }
    if (!alignment.matchExactly(middle)) {
      alignment.matchAnchors(middle);
    }
    return alignment.betweenMatches(middle);
  }

  private Gap trim(int fromStart, int fromEnd, int toStart, int toEnd) {
    while (fromStart < fromEnd && toStart < toEnd && from[fromStart] == to[toStart]) {
      fromStart++;
      toStart++;
    }
    while (fromStart < fromEnd && toStart < toEnd && from[fromEnd - 1] == to[toEnd - 1]) {
      fromEnd--;
      toEnd--;
    }
    return new Gap(fromStart, fromEnd, toStart, toEnd);
  }

  private List<Gap> betweenMatches(Gap whole) {
    List<Gap> gaps = new ArrayList<>();
    int fromStart = whole.fromStart;
    int toStart = whole.toStart;
    for (int at = whole.fromStart; at < whole.fromEnd; at++) {
      if (partners[at] != NONE) {
        if (at > fromStart || partners[at] > toStart) {
          gaps.add(trim(fromStart, at, toStart, partners[at]));
        }
        fromStart = at + 1;
        toStart = partners[at] + 1;
      }
    }
    gaps.add(trim(fromStart, whole.fromEnd, toStart, whole.toEnd));
    return gaps;
  }

  /**
   * Row d holds, for each count r of removals among d edits, how far into {@code from} such a path
   * can get.
   */
  private boolean matchExactly(Gap gap) {
    List<int[]> rows = new ArrayList<>();
    for (int edits = 0; edits <= MOST_EXACT_EDITS; edits++) {
      int[] row = new int[edits + 1];
      rows.add(row);
      for (int removals = 0; removals <= edits; removals++) {
        int x = afterLastEdit(gap, rows, edits, removals);
        int y = x + offset(gap, edits, removals);
        while (x < gap.fromEnd && y < gap.toEnd && from[x] == to[y]) {
          x++;
          y++;
        }
        row[removals] = x;
        if (x == gap.fromEnd && y == gap.toEnd) {
          retrace(gap, rows, removals);
          return true;
        }
      }
    }
    return false;
  }

  private void retrace(Gap gap, List<int[]> rows, int allRemovals) {
    int removals = allRemovals;
    for (int edits = rows.size() - 1; edits >= 0; edits--) {
      for (int x = afterLastEdit(gap, rows, edits, removals); x < rows.get(edits)[removals]; x++) {
        partners[x] = x + offset(gap, edits, removals);
      }
      if (edits > 0 && endsInRemoval(rows.get(edits - 1), removals)) {
        removals--;
      }
    }
  }

  private static int offset(Gap gap, int edits, int removals) {
    return gap.toStart - gap.fromStart + edits - 2 * removals;
  }

  private static int afterLastEdit(Gap gap, List<int[]> rows, int edits, int removals) {
    if (edits == 0) {
      return gap.fromStart;
    }
    int[] previous = rows.get(edits - 1);
    return endsInRemoval(previous, removals) ? previous[removals - 1] + 1 : previous[removals];
  }

  private static boolean endsInRemoval(int[] previous, int removals) {
    return removals == previous.length
        || (removals > 0 && previous[removals - 1] >= previous[removals]);
  }

  /** Keeps the longest run of anchors that stand in the same order on both sides. */
  private void matchAnchors(Gap gap) {
    Map<Integer, Integer> inFrom = uniquePositions(from, gap.fromStart, gap.fromEnd);
    Map<Integer, Integer> inTo = uniquePositions(to, gap.toStart, gap.toEnd);
    // For each length, the least position in `to` at which a run of that length ends, and its
    // position in `from`.
    List<Integer> endsInTo = new ArrayList<>();
    int[] endsInFrom = new int[from.length];
    int[] predecessors = new int[from.length];
    for (int x = gap.fromStart; x < gap.fromEnd; x++) {
      int y = inTo.getOrDefault(from[x], NONE);
      if (y != NONE && inFrom.getOrDefault(from[x], NONE) == x) {
        int length = -Collections.binarySearch(endsInTo, y) - 1;
        if (length == endsInTo.size()) {
          endsInTo.add(y);
        } else {
          endsInTo.set(length, y);
        }
        endsInFrom[length] = x;
        predecessors[x] = length == 0 ? NONE : endsInFrom[length - 1];
      }
    }
    int last = endsInTo.isEmpty() ? NONE : endsInFrom[endsInTo.size() - 1];
    for (int x = last; x != NONE; x = predecessors[x]) {
      partners[x] = inTo.getOrDefault(from[x], NONE);
    }
  }

  private static Map<Integer, Integer> uniquePositions(int[] labels, int start, int end) {
    Map<Integer, Integer> positions = new HashMap<>();
    for (int at = start; at < end; at++) {
      positions.merge(labels[at], at, (first, repeat) -> NONE);
    }
    return positions;
  }
}
