package org.sluicejson.edit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.sluicejson.core.JsonPointer;
import org.sluicejson.dom.JsonArray;
import org.sluicejson.dom.JsonNull;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.edit.Operation.Kind;

/** Finds the operations of {@link JsonPatch#diff}, with a stack of steps in place of recursion. */
final class PatchFinder {
  /**
   * Every operation repeats the way to its place, so many changes under a deep or long path would
   * make a patch of quadratic length. A container is replaced whole when the pointers inside it
   * outweigh both its versions by this factor.
   */
  private static final int MOST_POINTER_TEXT_PER_WEIGHT = 32;

  /** An operation to be, with the total length of all pointers up to and including its own. */
  private record Change(Kind kind, Trail trail, JsonValue value, long pointerText) {}

  private final List<Change> changes = new ArrayList<>();
  private final Deque<Runnable> steps = new ArrayDeque<>();

  private PatchFinder() {}

  static List<Operation> find(JsonValue from, JsonValue to) {
    Labeller labeller = new Labeller();
    PatchFinder finder = new PatchFinder();
    finder.compare(labeller.label(from), labeller.label(to), Trail.ROOT);
    while (!finder.steps.isEmpty()) {
      finder.steps.pop().run();
    }
    return finder.changes.stream().map(PatchFinder::toOperation).toList();
  }

  private static Operation toOperation(Change change) {
    return new Operation(
        change.kind, change.trail.toPointer(), JsonPointer.root(), change.value.deepCopy());
  }

  private void compare(Labelled from, Labelled to, Trail trail) {
    if (from.label == to.label) {
      return;
    }
    List<Runnable> inside = new ArrayList<>();
    if (from.value instanceof JsonObject && to.value instanceof JsonObject) {
      planMembers(from, to, trail, inside);
    } else if (from.value instanceof JsonArray && to.value instanceof JsonArray) {
      for (Alignment.Gap gap : Alignment.gaps(labels(from), labels(to))) {
        planGap(from.elements, to.elements, gap, trail, inside);
      }
    } else {
      note(Kind.REPLACE, trail, to.value);
      return;
    }
    int earlier = changes.size();
    steps.push(() -> replaceIfWordy(earlier, from.weight + to.weight, trail, to.value));
    for (int i = inside.size() - 1; i >= 0; i--) {
      steps.push(inside.get(i));
    }
  }

  private void planMembers(Labelled from, Labelled to, Trail trail, List<Runnable> plan) {
    from.members.forEach(
        (key, old) -> {
          Labelled wanted = to.members.get(key);
          if (wanted == null) {
            plan.add(() -> note(Kind.REMOVE, trail.down(key), JsonNull.INSTANCE));
          } else if (wanted.label != old.label) {
            plan.add(() -> compare(old, wanted, trail.down(key)));
          }
        });
    to.members.forEach(
        (key, wanted) -> {
          if (!from.members.containsKey(key)) {
            plan.add(() -> note(Kind.ADD, trail.down(key), wanted.value));
          }
        });
  }

  /** All that precedes the gap is patched by then, so indices are those of {@code to}. */
  private void planGap(
      List<Labelled> from, List<Labelled> to, Alignment.Gap gap, Trail trail, List<Runnable> plan) {
    int oldCount = gap.fromEnd() - gap.fromStart();
    int newCount = gap.toEnd() - gap.toStart();
    for (int i = 0; i < newCount; i++) {
      int index = gap.toStart() + i;
      if (i < oldCount) {
        Labelled old = from.get(gap.fromStart() + i);
        plan.add(() -> compare(old, to.get(index), trail.down(index)));
      } else {
        plan.add(() -> note(Kind.ADD, trail.down(index), to.get(index).value));
      }
    }
    // From the right, so that applying them shifts no element that is about to go.
    for (int i = oldCount - 1; i >= newCount; i--) {
      int index = gap.toStart() + i;
      plan.add(() -> note(Kind.REMOVE, trail.down(index), JsonNull.INSTANCE));
    }
  }

  private static int[] labels(Labelled array) {
    return array.elements.stream().mapToInt(element -> element.label).toArray();
  }

  private void replaceIfWordy(int earlier, long weight, Trail trail, JsonValue wanted) {
    List<Change> inside = changes.subList(earlier, changes.size());
    long text = pointerText(changes.size()) - pointerText(earlier) - inside.size() * trail.length;
    if (text > MOST_POINTER_TEXT_PER_WEIGHT * weight) {
      inside.clear();
      note(Kind.REPLACE, trail, wanted);
    }
  }

  private void note(Kind kind, Trail trail, JsonValue value) {
    changes.add(new Change(kind, trail, value, pointerText(changes.size()) + trail.length));
  }

  private long pointerText(int count) {
    return count == 0 ? 0 : changes.get(count - 1).pointerText;
  }
}
