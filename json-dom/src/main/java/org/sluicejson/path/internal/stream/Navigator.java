package org.sluicejson.path.internal.stream;

import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.dom.JsonArray;
import org.sluicejson.dom.JsonNull;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.path.internal.query.ParsedQuery;
import org.sluicejson.path.internal.query.Selector;
import org.sluicejson.path.internal.query.Slice;
import org.sluicejson.path.internal.tree.Budget;
import org.sluicejson.path.internal.tree.Location;
import org.sluicejson.path.internal.tree.Node;

/**
 * Follows a query's {@link Route}s through a document, and decides what to hold of each value:
 *
 * <ul>
 *   <li>of a match, and of an element that a slice decides on later, the text;
 *   <li>of a filter's candidate, a {@link Sketch}, the text or both, whichever the query needs. It
 *       is not followed, since {@link HeldValues} does all the rest inside it;
 *   <li>of the root, a sketch of what filters read through {@code $}, or else the text.
 * </ul>
 */
final class Navigator extends Listener {
  final Sketch candidateSketch;
  final Sketch rootSketch;

  private final StreamedQuery settings;
  private final ParseOptions options;
  private final NodeSink sink;
  private final Tape tape;
  private final Routes routes;
  private final boolean firstKeyWins;
  private final boolean savesKeys;

  private HeldValues held;
  private Frame frame;

  /** Whether the current child is being held in place of being followed. */
  private boolean holdsChild;

  // The trees that the two sketches are filling.
  private @Nullable JsonValue candidate;
  private @Nullable JsonValue root;

  Navigator(StreamedQuery settings, Tape tape, NodeSink sink) {
    this.settings = settings;
    this.tape = tape;
    this.sink = sink;
    options = settings.options();
    candidateSketch = new Sketch(tape, options);
    rootSketch = new Sketch(tape, options);
    firstKeyWins = options.duplicateKeys() == DuplicateKeys.FIRST_WINS;
    savesKeys = settings.locates() || firstKeyWins;
    routes = settings.routes();
    reset();
  }

  void reset() {
    ParsedQuery query = routes.query;
    held = new HeldValues(query, settings.maxResults(), sink);
    if (query.rootUses().isEmpty()) {
      held.setRoot(JsonNull.INSTANCE, 0);
    }
    frame = new Frame(null, routes.deadEnd);
    frame.childRoute = routes.ofRoot;
    depth = 0;
    holdsChild = false;
    candidate = null;
    root = null;
    candidateSketch.stop();
    rootSketch.stop();
  }

  /** Hands over the root's sketch as soon as it is complete. */
  void checkRoot() {
    if (root != null && rootSketch.isComplete()) {
      JsonValue complete = root;
      root = null;
      rootSketch.stop();
      held.setRoot(complete, rootSketch.size());
    }
  }

  @Override
  Focus focus() {
    return frame.name == Names.ABSENT ? frame.focus : Focus.ALL;
  }

  @Override
  Names names() {
    return frame.route.names;
  }

  /**
   * Moves down to an object that it has followed unheard, with {@link Focus#NAMES_AT_ANY_DEPTH}.
   */
  void descendTo(int objectDepth) {
    frame = frame.enter(objectDepth, false, savesKeys);
    depth = objectDepth;
  }

  @Override
  void key(byte[] bytes, int from, int length) {
    Frame open = frame;
    int name = open.route.names.indexOf(bytes, from, length);
    Route route = open.route.member(name);
    open.childRoute = route;
    open.name = name;
    if (savesKeys && (!route.isDeadEnd() || open.triesChildren)) {
      saveKey(open, bytes, from, length);
    }
  }

  private void saveKey(Frame open, byte[] bytes, int from, int length) {
    if (open.name == Names.ABSENT) {
      open.saveKey(bytes, from, length);
    }
    open.isIgnored = firstKeyWins && open.repeatsKey();
  }

  /** Returns whether the child that begins can matter. */
  private boolean beginChild(Frame open) {
    if (open.isArray) {
      open.nextElement(savesKeys);
    }
    return !open.isIgnored;
  }

  @Override
  boolean beginScalar() {
    Frame open = frame;
    return beginChild(open) && wantsScalar(open);
  }

  private static boolean wantsScalar(Frame open) {
    return open.childRoute.matches > 0 || open.triesChildren;
  }

  @Override
  void scalar(JsonValue value) {
    Frame open = frame;
    if (open.isIgnored || !wantsScalar(open)) {
      return;
    }
    // Not at its start: whether a bad scalar has one depends on where the input was split.
    settleLate(open, false);
    Node node = Node.of(value, childLocation());
    long size = Budget.sizeOf(value);
    if (!open.route.hasFilters) {
      deliverIfMatch(node, size);
    } else {
      held.resume(node, size, open.route.filters, open.childRoute);
    }
    keepIfLate(node, size);
    open.endChild();
  }

  @Override
  void beginContainer(boolean object) {
    Frame open = frame;
    if (!beginChild(open)) {
      return;
    }
    settleLate(open, false);
    if (depth == 0 && !held.knowsRoot()) {
      beginRoot(object);
    } else if (open.route.hasFilters) {
      beginCandidate(open, object);
    }
    if (holdsChild) {
      return;
    }
    if (open.childRoute.matches > 0 || open.hasLateSlices) {
      open.childStart = tape.hold();
    }
    if (open.childRoute.leadsOn) {
      frame = open.enter(++depth, !object, savesKeys);
    }
  }

  private void beginRoot(boolean object) {
    if (routes.rootNeed.isWhole()) {
      holdsChild = true;
      frame.childStart = tape.hold();
    } else if (object) {
      root = rootSketch.start(routes.rootNeed, 1);
    } else {
      held.setRoot(new JsonArray(), 1);
    }
  }

  private void beginCandidate(Frame open, boolean object) {
    Route parent = open.route;
    boolean canSketch = held.knowsRoot() && !parent.tested.isWhole();
    if (canSketch && !object) {
      // The filters read only members, so any array fares as an empty one does.
      held.earn(1);
      for (Route.Branch<Selector.Filter> filter : parent.filters) {
        if (held.passes(filter, new JsonArray())) {
          open.childRoute = open.childRoute.plus(filter);
        }
      }
      return;
    }
    holdsChild = true;
    canSketch &= open.childRoute.isDeadEnd() && !open.hasLateSlices;
    if (canSketch) {
      Need need = parent.used.isWhole() ? parent.tested : parent.used;
      candidate = candidateSketch.start(need, depth + 1);
    }
    if (!canSketch || parent.used.isWhole()) {
      open.childStart = tape.hold();
    }
  }

  @Override
  void endContainer() {
    settleLate(frame, true);
    frame = Objects.requireNonNull(frame.parent);
    depth = frame.depth;
  }

  @Override
  void endChild() {
    Frame open = frame;
    if (candidate != null) {
      endSketchedCandidate(open, candidate);
    } else if (open.childStart != Frame.NOT_HELD) {
      endHeldText(open);
    }
    open.endChild();
  }

  private void endSketchedCandidate(Frame open, JsonValue sketch) {
    candidate = null;
    holdsChild = false;
    List<Route.Branch<Selector.Filter>> filters = open.route.filters;
    if (open.childStart == Frame.NOT_HELD) {
      held.resume(
          Node.of(sketch, childLocation()), candidateSketch.size(), filters, routes.deadEnd);
      return;
    }
    held.earn(candidateSketch.size());
    for (Route.Branch<Selector.Filter> filter : filters) {
      if (held.passes(filter, sketch)) {
        TextNode node = childText(open);
        held.resume(node, node.length(), filter.next(), filter.times());
      }
    }
    releaseChild(open);
  }

  private void endHeldText(Frame open) {
    TextNode node = childText(open);
    releaseChild(open);
    keepIfLate(node, node.length());
    if (!holdsChild) {
      deliverIfMatch(node, node.length());
      return;
    }
    holdsChild = false;
    if (depth == 0) {
      held.setRoot(node.value(), node.length());
    }
    held.resume(node, node.length(), open.route.filters, open.childRoute);
  }

  private TextNode childText(Frame open) {
    byte[] text = tape.text(open.childStart);
    held.spendOnCopy(text.length, open.childStart + text.length);
    return new TextNode(text, options, childLocation());
  }

  private void releaseChild(Frame open) {
    open.childStart = Frame.NOT_HELD;
    tape.release();
  }

  private Location childLocation() {
    return settings.locates() ? frame.childLocation() : Location.ROOT;
  }

  private void deliverIfMatch(Node node, long size) {
    if (frame.childRoute.matches > 0) {
      held.earn(size);
      held.deliver(node, frame.childRoute.matches);
    }
  }

  private void keepIfLate(Node node, long size) {
    if (frame.hasLateSlices) {
      frame.late().add(new Frame.LateElement(node, frame.length - 1, size));
    }
  }

  /** Decides on the elements that have waited long enough, or at the array's end on all. */
  private void settleLate(Frame array, boolean ended) {
    if (!array.hasLateSlices) {
      return;
    }
    Deque<Frame.LateElement> late = array.late();
    while (!late.isEmpty() && (ended || isSettled(array, late.element().index()))) {
      Frame.LateElement element = late.remove();
      for (Route.Branch<Slice> slice : array.route.lateSlices) {
        if (slice.selector().selects(element.index(), array.length)) {
          held.resume(element.node(), element.size(), slice.next(), slice.times());
        }
      }
    }
  }

  private static boolean isSettled(Frame array, long index) {
    for (Route.Branch<Slice> slice : array.route.lateSlices) {
      if (array.length < slice.selector().lengthThatSettles(index)) {
        return false;
      }
    }
    return true;
  }
}
