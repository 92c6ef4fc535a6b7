package org.sluicejson.core.internal.read;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.internal.scan.Position;

/** Where each container of a marked value ends. Offsets count from the start of that value. */
final class ContainerEnds {
  private int[] starts = new int[8];

  /** For a container that is still open, the index of the one around it. */
  private int[] ends = new int[8];

  /** The line of each end. Containers that end on one line share it. */
  private Position[] lines = new Position[8];

  private int count;
  private int innermost = -1;
  private @Nullable Position lastLine;

  void open(int start) {
    if (count == starts.length) {
      starts = Arrays.copyOf(starts, 2 * count);
      ends = Arrays.copyOf(ends, 2 * count);
      lines = Arrays.copyOf(lines, 2 * count);
    }
    starts[count] = start;
    ends[count] = innermost;
    innermost = count++;
  }

  void close(int end, Position position) {
    if (lastLine == null || !lastLine.countsLike(position)) {
      lastLine = position.copy();
    }
    int closed = innermost;
    innermost = ends[closed];
    ends[closed] = end;
    lines[closed] = lastLine;
  }

  /** Returns the index of the container that starts at an offset, or a negative number. */
  int find(int start) {
    return Arrays.binarySearch(starts, 0, count, start);
  }

  int end(int container) {
    return ends[container];
  }

  void goToLineOfEnd(int container, Position position) {
    position.goTo(lines[container]);
  }
}
