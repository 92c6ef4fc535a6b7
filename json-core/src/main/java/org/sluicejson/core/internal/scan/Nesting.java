package org.sluicejson.core.internal.scan;

import java.util.Arrays;
import org.sluicejson.core.ParseOptions;

/**
 * The open containers, and what may come next in them. It is a superclass of the {@link Grammar} so
 * that the hot loop reaches all of its state through one register.
 */
abstract class Nesting {
  // What comes next. The order allows a test for "a key" or "a value" with one comparison.
  static final int FIRST_KEY = 0;
  static final int NEXT_KEY = 1;
  static final int FIRST_ELEMENT = 2;
  static final int NEXT_ELEMENT = 3;
  static final int VALUE = 4;
  static final int COLON = 5;
  static final int COMMA_OR_CLOSER = 6;

  /** After a comma in a container that has reached its size limit. */
  static final int ONLY_CLOSER = 7;

  static final int DOCUMENT_BEGIN = 8;
  static final int DOCUMENT_END = 9;
  static final int NOTHING = 10;

  // The kinds of container, each as the state that follows a comma in it.
  private static final int ROOT = 0;
  private static final int OBJECT = NEXT_KEY;
  private static final int ARRAY = NEXT_ELEMENT;

  // The parts of a level.
  private static final int KIND_MASK = 3;
  private static final int SHAPE_SHIFT = 2;
  private static final int SHAPE_MASK = ((1 << Shapes.NUMBER_BITS) - 1) << SHAPE_SHIFT;

  /** Marks a level that has no shape, and none around it. A shape's own level lacks it. */
  private static final int FORGOTTEN = 1 << (SHAPE_SHIFT + Shapes.NUMBER_BITS);

  private static final int COMMAS_SHIFT = SHAPE_SHIFT + Shapes.NUMBER_BITS + 1;

  private static final int INITIAL_DEPTH = 8;
  private static final int RETAINED_DEPTH = 256;

  private final int maxDepth;

  /** The least level that has too many commas. */
  private final long overfull;

  int state;
  int depth;

  /**
   * The innermost container: its commas so far, the number of a {@link Shape}, and its kind. The
   * shape is that of the latest key, which for an array or a new object is the enclosing one's.
   */
  long level;

  /** The level of each enclosing container. It is never longer than the limit. */
  private long[] enclosing;

  Nesting(ParseOptions options) {
    maxDepth = options.maxDepth();
    overfull =
        Math.min(options.maxContainerSize(), Long.MAX_VALUE >>> COMMAS_SHIFT) << COMMAS_SHIFT;
    enclosing = new long[Math.min(INITIAL_DEPTH, maxDepth)];
  }

  static long objectLevel(int commas, int shape) {
    return (long) commas << COMMAS_SHIFT | (long) shape << SHAPE_SHIFT | OBJECT;
  }

  void reset() {
    state = DOCUMENT_BEGIN;
    depth = 0;
    level = ROOT;
    trimLevels();
  }

  /** Lets go of the room that deep containers took. */
  final void trimLevels() {
    if (enclosing.length > RETAINED_DEPTH && enclosing.length > 4L * depth) {
      enclosing = Arrays.copyOf(enclosing, Math.max(2 * depth, RETAINED_DEPTH));
    }
  }

  final long commas() {
    return level >>> COMMAS_SHIFT;
  }

  final int shape() {
    return ((int) level & SHAPE_MASK) >>> SHAPE_SHIFT;
  }

  private int kind() {
    return (int) level & KIND_MASK;
  }

  final boolean wantsKey() {
    return state <= NEXT_KEY;
  }

  final boolean wantsValue() {
    return state >= FIRST_ELEMENT && state <= VALUE;
  }

  /** Returns whether a closer may come next, other than after a trailing comma. */
  final boolean mayClose() {
    return state == COMMA_OR_CLOSER || state == FIRST_KEY || state == FIRST_ELEMENT;
  }

  final boolean inObject() {
    return kind() == OBJECT;
  }

  final boolean inArray() {
    return kind() == ARRAY;
  }

  final int closer() {
    return kind() == OBJECT ? '}' : ']';
  }

  final boolean hasRoomToOpen() {
    return depth < enclosing.length;
  }

  /** Makes room for another container, or returns false at the limit. */
  final boolean deepen() {
    if (depth < maxDepth) {
      enclosing = Arrays.copyOf(enclosing, (int) Math.min(2L * depth, maxDepth));
    }
    return depth < maxDepth;
  }

  final void open(boolean object) {
    enclosing[depth++] = level;
    level = (level & SHAPE_MASK) | (object ? OBJECT : ARRAY);
    state = object ? FIRST_KEY : FIRST_ELEMENT;
  }

  /** Leaves the innermost container, and returns its size. */
  final long close() {
    long size = state == COMMA_OR_CLOSER ? commas() + 1 : commas();
    level = enclosing[--depth];
    return size;
  }

  /** Forgets the shapes of the open containers. Each is visited once, however often this comes. */
  final void forgetShapes() {
    loseShape();
    for (int i = depth - 1; i >= 0 && (enclosing[i] & FORGOTTEN) == 0; i--) {
      enclosing[i] = (enclosing[i] & ~SHAPE_MASK) | FORGOTTEN;
    }
  }

  /** Notes a key that has no shape, so that its object has none. */
  final void loseShape() {
    level &= ~SHAPE_MASK;
  }

  final void passComma() {
    level += 1 << COMMAS_SHIFT;
    state = level >= overfull ? ONLY_CLOSER : kind();
  }

  /** Moves past the key or the value that was wanted, or past a container that has closed. */
  final void pass(boolean key) {
    state = key ? COLON : depth == 0 ? DOCUMENT_END : COMMA_OR_CLOSER;
    if (key) {
      loseShape();
    }
  }

  final Expected expected() {
    return switch (state) {
      case FIRST_KEY -> Expected.KEY_OR_BRACE;
      case FIRST_ELEMENT -> Expected.VALUE_OR_BRACKET;
      case NEXT_KEY, NEXT_ELEMENT, ONLY_CLOSER -> inObject() ? Expected.KEY : Expected.VALUE;
      case COLON -> Expected.COLON;
      case COMMA_OR_CLOSER -> inObject() ? Expected.COMMA_OR_BRACE : Expected.COMMA_OR_BRACKET;
      case NOTHING -> Expected.END_OF_INPUT;
      default -> depth == 0 ? Expected.ROOT_VALUE : Expected.VALUE;
    };
  }
}
