package org.sluicejson.dom;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.internal.Literal;
import org.sluicejson.core.internal.RawText;
import org.sluicejson.core.internal.Token;
import org.sluicejson.core.internal.Trusted;
import org.sluicejson.core.internal.write.Emitter;
import org.sluicejson.dom.internal.build.TreeBuilder;

/**
 * Builds a flat tree from the bottom up, for a parser of your own. Push the children, and then the
 * container that takes them.
 *
 * <pre>{@code
 * ValueStack stack = new ValueStack();
 * stack.pushKey("a");
 * stack.pushInt64(1);
 * stack.pushNull();
 * stack.pushArray(2);
 * stack.pushObject(1);
 * JsonValue value = stack.release(); // {"a":[1,null]}
 * }</pre>
 *
 * <p>Misuse is an {@link IllegalStateException}, and changes nothing. After a {@link
 * org.sluicejson.core.JsonDataException}, which is a full arena, a refused duplicate or a lone
 * surrogate, the stack must be reset. One thread at a time may use it.
 */
public final class ValueStack {
  private static final int FIRST_CAPACITY = 16;
  private static final int RETAINED_CAPACITY = 1 << 12;

  private final TreeBuilder cells;

  /** Spells each scalar. */
  private final Emitter scratch = new Emitter(Trusted.WRITE);

  /** Which of the waiting cells are keys. A BitSet takes linear time to clear its last bit. */
  private boolean[] isKey = new boolean[FIRST_CAPACITY];

  private int waiting;

  /** The text that has been pushed for the next key or string. */
  private @Nullable StringBuilder chars;

  /** Creates a stack on which the last of repeated keys wins, ready for an ordinary tree. */
  public ValueStack() {
    this(DuplicateKeys.LAST_WINS);
  }

  /**
   * Creates a stack that is ready for an ordinary tree.
   *
   * @param duplicateKeys the rule for repeated keys
   */
  public ValueStack(DuplicateKeys duplicateKeys) {
    cells = new TreeBuilder(Objects.requireNonNull(duplicateKeys, "duplicateKeys"));
    reset();
  }

  /** Empties the stack, to build an ordinary tree. */
  public void reset() {
    cells.open();
    restart();
  }

  /**
   * Empties the stack, to build a tree in an arena.
   *
   * @param arena holds the tree until it is closed or reset
   */
  public void reset(JsonArena arena) {
    Objects.requireNonNull(arena, "arena").lendTo(cells);
    restart();
  }

  private void restart() {
    cells.notVerbatim(); // a container's text would have to begin before its children's
    if (isKey.length > RETAINED_CAPACITY) {
      isKey = new boolean[FIRST_CAPACITY];
    }
    waiting = 0;
    chars = null;
  }

  /** Pushes {@code null}. */
  public void pushNull() {
    push(false, () -> cells.gatheredLiteral(Literal.NULL));
  }

  /**
   * Pushes a boolean.
   *
   * @param value the boolean
   */
  public void pushBoolean(boolean value) {
    push(false, () -> cells.gatheredLiteral(Literal.of(value)));
  }

  /**
   * Pushes an integer.
   *
   * @param value the integer
   */
  public void pushInt64(long value) {
    scratch().number(value);
    pushSpelledNumber(Token.INTEGER);
  }

  /**
   * Pushes an unsigned integer.
   *
   * @param bits the integer, from 0 to 2<sup>64</sup> - 1
   */
  public void pushUint64(long bits) {
    pushTrustedNumber(Long.toUnsignedString(bits));
  }

  /**
   * Pushes a double, with the fewest digits that read back as it.
   *
   * @param value the double
   */
  public void pushDouble(double value) {
    scratch().number(value);
    pushSpelledNumber(Token.NUMBER);
  }

  /**
   * Pushes a number that keeps its spelling.
   *
   * @param text a JSON number; other text is an {@link IllegalArgumentException}
   */
  public void pushNumber(CharSequence text) {
    pushTrustedNumber(JsonNumber.checkText(plain(text)));
  }

  private void pushTrustedNumber(String text) {
    scratch().text(text);
    pushSpelledNumber(Token.NUMBER);
  }

  private void pushSpelledNumber(int tag) {
    push(false, () -> cells.gatheredNumber(tag, scratch.buffer(), 0, scratch.ready()));
  }

  /**
   * Pushes a part of the next key or string.
   *
   * @param part the text; it may end between the halves of a surrogate pair
   */
  public void pushChars(CharSequence part) {
    cells.beginWriting();
    cells.endWriting();
    chars = (chars == null ? new StringBuilder() : chars).append(plain(part));
  }

  /**
   * Pushes a string.
   *
   * @param rest the string, or what is left of it after {@link #pushChars}
   */
  public void pushString(CharSequence rest) {
    pushText(false, plain(rest));
  }

  /**
   * Pushes a key, which its value must follow.
   *
   * @param rest the key, or what is left of it after {@link #pushChars}
   */
  public void pushKey(CharSequence rest) {
    pushText(true, plain(rest));
  }

  private static String plain(CharSequence text) {
    return text instanceof JsonString string ? string.value : text.toString();
  }

  private void pushText(boolean key, String rest) {
    String text = chars == null ? rest : chars.append(rest).toString();
    chars = null;
    push(
        key,
        () -> {
          scratch().text(text);
          // Only plain ASCII is written with one byte for each char.
          int traits =
              scratch.ready() == text.length()
                  ? RawText.PLAIN
                  : RawText.ESCAPED | RawText.NON_ASCII;
          cells.gatheredText(key, scratch.buffer(), 0, scratch.ready(), traits);
        });
  }

  /**
   * Replaces the last values by an array of them.
   *
   * @param size the number of elements
   */
  public void pushArray(int size) {
    pushContainer(false, size, size);
  }

  /**
   * Replaces the last keys and values by an object of them.
   *
   * @param size the number of members, repeated keys included
   */
  public void pushObject(int size) {
    pushContainer(true, size, 2L * size);
  }

  private void pushContainer(boolean object, int size, long taken) {
    if (size < 0 || taken > waiting) {
      throw new IllegalStateException(
          "The container needs " + taken + " keys and values, but the stack holds " + waiting);
    }
    int first = waiting - (int) taken;
    for (int i = 0; i < taken; i++) {
      if (isKey[first + i] != (object && i % 2 == 0)) {
        throw new IllegalStateException(
            object ? "An object takes keys and values in turn" : "An array cannot take a key");
      }
    }
    write(() -> cells.gatheredEnd(object, size));
    waiting = first;
    pushed(false);
  }

  /**
   * {@return the finished tree} The stack must then be reset before it is used again.
   *
   * @throws IllegalStateException unless the stack holds exactly one value
   */
  public JsonValue release() {
    requireNoChars();
    if (cells.isOpen() && (waiting != 1 || isKey[0])) {
      throw new IllegalStateException(
          "Expected one value on the stack but found " + (waiting == 1 ? "a key" : waiting));
    }
    return CellReader.rootOf(cells);
  }

  private Emitter scratch() {
    scratch.reset();
    return scratch;
  }

  private void push(boolean key, Runnable token) {
    write(token);
    pushed(key);
  }

  private void pushed(boolean key) {
    if (waiting == isKey.length) {
      isKey = Arrays.copyOf(isKey, 2 * waiting);
    }
    isKey[waiting++] = key;
  }

  private void write(Runnable token) {
    requireNoChars();
    cells.beginWriting();
    boolean written = false;
    try {
      token.run();
      written = true;
    } finally {
      cells.endWriting();
      if (!written) {
        cells.abandon();
      }
    }
  }

  private void requireNoChars() {
    if (chars != null) {
      throw new IllegalStateException("pushKey or pushString must follow pushChars");
    }
  }
}
