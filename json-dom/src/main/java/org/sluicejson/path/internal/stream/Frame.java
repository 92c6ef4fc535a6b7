package org.sluicejson.path.internal.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.internal.Bytes;
import org.sluicejson.path.internal.tree.Location;
import org.sluicejson.path.internal.tree.Node;

/** An open container that a query leads into, and its current child. Frames are reused. */
final class Frame {
  static final long NOT_HELD = -1;

  /** An element that waits for its array to show how long it is. */
  record LateElement(Node node, long index, long size) {}

  /** Null for the frame whose one child is the root. */
  final @Nullable Frame parent;

  private @Nullable Frame inner;

  int depth;
  Route route;
  boolean isArray;
  boolean hasLateSlices;

  /** Whether any child may be selected, whatever its own route. */
  boolean triesChildren;

  /** What matters while the child has none of the route's names. */
  Focus focus = Focus.ALL;

  /** Whether the child repeats a key, and the first one wins. */
  boolean isIgnored;

  /** The number of elements that have begun, if the focus is on all. */
  long length;

  Route childRoute;

  /** The offset of the child, if its text is on the tape. */
  long childStart = NOT_HELD;

  // The child's key: the index of one of the route's names, or else its bytes.
  int name = Names.ABSENT;
  private byte[] key = Bytes.NONE;
  private int keyLength;

  /** Made when a node inside first needs it. */
  private @Nullable Location location;

  private @Nullable Deque<LateElement> late;
  private @Nullable Set<String> keysSeen;

  Frame(@Nullable Frame parent, Route route) {
    this.parent = parent;
    this.route = route;
    childRoute = route;
  }

  /**
   * Returns the frame of the current child.
   *
   * @param savesKeys whether the keys and indexes that lead to a match must be known
   */
  Frame enter(int childDepth, boolean array, boolean savesKeys) {
    Frame frame = inner;
    if (frame == null) {
      frame = new Frame(this, childRoute);
      inner = frame;
    }
    frame.depth = childDepth;
    frame.open(childRoute, array, savesKeys);
    return frame;
  }

  private void open(Route ownRoute, boolean array, boolean savesKeys) {
    route = ownRoute;
    childRoute = ownRoute.member(Names.ABSENT);
    name = Names.ABSENT;
    isArray = array;
    hasLateSlices = array && ownRoute.hasLateSlices;
    triesChildren = hasLateSlices || ownRoute.hasFilters;
    isIgnored = false;
    length = 0;
    location = null;
    keysSeen = null;
    focus = findFocus(savesKeys);
  }

  /** Narrows the focus again after a member with one of the names, sparing the next key. */
  void endChild() {
    if (name != Names.ABSENT) {
      name = Names.ABSENT;
      childRoute = route.member(Names.ABSENT);
    }
  }

  /** Moves on to the element that begins. */
  void nextElement(boolean savesKeys) {
    long index = length++;
    Route next = route.element(index);
    // The route seldom changes, and storing a reference costs a garbage collector's barrier.
    if (childRoute != next) {
      childRoute = next;
    }
    if (index == route.sliceLimit) {
      focus = findFocus(savesKeys);
    }
  }

  private Focus findFocus(boolean savesKeys) {
    if (triesChildren || childRoute.matches > 0 || (isArray && length < route.sliceLimit)) {
      return Focus.ALL;
    } else if (!childRoute.leadsOn) {
      return Focus.NAMES;
    } else if (savesKeys) {
      return Focus.ALL;
    }
    return childRoute == route && !route.hasSlices
        ? Focus.NAMES_AT_ANY_DEPTH
        : Focus.NAMES_AND_CONTAINERS;
  }

  void saveKey(byte[] bytes, int from, int length) {
    if (length > key.length) {
      key = Bytes.withRoom(key, length);
    }
    System.arraycopy(bytes, from, key, 0, length);
    keyLength = length;
  }

  private String childKey() {
    return name != Names.ABSENT ? route.names.get(name) : new String(key, 0, keyLength, UTF_8);
  }

  /** Notes the child's key, and returns whether an earlier child had it. */
  boolean repeatsKey() {
    if (keysSeen == null) {
      keysSeen = new HashSet<>();
    }
    return !keysSeen.add(childKey());
  }

  Deque<LateElement> late() {
    if (late == null) {
      late = new ArrayDeque<>();
    }
    return late;
  }

  Location childLocation() {
    Frame known = this;
    while (known.location == null && known.parent != null) {
      known = known.parent;
    }
    Location child = known.locateChild();
    while (known != this && known.inner != null) {
      known = known.inner;
      known.location = child;
      child = known.locateChild();
    }
    return child;
  }

  private Location locateChild() {
    if (location == null) {
      return Location.ROOT;
    }
    return isArray ? location.element(length - 1) : location.member(childKey());
  }
}
