package org.sluicejson.path.internal.tree;

import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.dom.JsonArray;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.path.internal.query.Query.Segment;
import org.sluicejson.path.internal.query.Selector;
import org.sluicejson.path.internal.query.Slice;

/**
 * One segment at work on one container. It gives the children that each selector chooses, and then,
 * for a descendant segment, all children once more, to descend into.
 */
final class Visit {
  private static final Selector EVERY_CHILD = new Selector.Wildcard();

  final int segmentIndex;
  final @Nullable Visit parent;
  private final JsonValue container;
  private final Location location;
  private final Segment segment;

  // How far the segment has descended, and where it was at the last power of two. An endless
  // descent comes back to such a landmark, which is Brent's way to find a cycle.
  private final int descent;
  private final JsonValue landmark;

  private int selectorIndex;

  /** The number of children that the current selector has tried. */
  private int tried;

  private @Nullable Iterator<Map.Entry<String, JsonValue>> members;

  @SuppressWarnings("ReferenceEquality") // a cycle is a matter of identity
  Visit(Node node, Segment segment, int segmentIndex, @Nullable Visit parent) {
    container = node.value();
    location = node.location();
    this.segment = segment;
    this.segmentIndex = segmentIndex;
    this.parent = parent;
    if (parent == null || parent.segmentIndex != segmentIndex) {
      descent = 1;
      landmark = container;
    } else if (container == parent.landmark) {
      throw new JsonDataException(JsonError.CYCLE, "An object or array contains itself");
    } else {
      descent = parent.descent + 1;
      landmark = Integer.bitCount(descent) == 1 ? container : parent.landmark;
    }
  }

  /** Returns whether the last child was one to descend into, rather than one that was chosen. */
  boolean isDescending() {
    return selectorIndex == segment.selectors().size();
  }

  @Nullable Node nextChild(Evaluator evaluator) {
    int rounds = segment.selectors().size() + (segment.descendant() ? 1 : 0);
    while (selectorIndex < rounds) {
      evaluator.budget.spendSteps(1);
      Selector selector = isDescending() ? EVERY_CHILD : segment.selectors().get(selectorIndex);
      Node child =
          container instanceof JsonObject object
              ? nextMember(object, selector)
              : nextElement(container.asArray(), selector);
      tried++;
      if (child == null) {
        selectorIndex++;
        tried = 0;
        members = null;
      } else if (!(selector instanceof Selector.Filter filter)
          || evaluator.test(filter.condition(), child.value())) {
        return child;
      }
    }
    return null;
  }

  private @Nullable Node nextMember(JsonObject object, Selector selector) {
    if (selector instanceof Selector.Name name) {
      JsonValue value = tried == 0 ? object.get(name.key()) : null;
      return value == null ? null : Node.of(value, location.member(name.key()));
    } else if (selector instanceof Slice) {
      return null;
    } else if (members == null) {
      members = object.entrySet().iterator();
    }
    if (!members.hasNext()) {
      return null;
    }
    Map.Entry<String, JsonValue> member = members.next();
    return Node.of(member.getValue(), location.member(member.getKey()));
  }

  private @Nullable Node nextElement(JsonArray array, Selector selector) {
    long index = tried;
    boolean found = index < array.size() && !(selector instanceof Selector.Name);
    if (selector instanceof Slice slice) {
      index = slice.first(array.size()) + tried * slice.step();
      found = slice.reaches(index, array.size());
    }
    return found ? Node.of(array.get((int) index), location.element(index)) : null;
  }
}
