package org.sluicejson.core.internal.write;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.sluicejson.core.internal.RawText;
import org.sluicejson.core.internal.Trusted;
import org.sluicejson.core.internal.scan.Literal;
import org.sluicejson.core.internal.scan.Tape;
import org.sluicejson.core.internal.scan.TokenSink;
import org.sluicejson.core.internal.scan.Tokenizer;

/**
 * Writes an object again with its keys in order, for a writer, which has no tree to sort. Only
 * nodes move, so the text is copied once however deep it lies. Repeated keys keep their order.
 */
public final class KeySorter extends TokenSink {
  private static final Comparator<Node> BY_KEY = Comparator.comparing(Node::key);

  private sealed interface Node {
    String key();
  }

  private record Container(String key, boolean object, List<Node> children) implements Node {}

  private record Scalar(String key, Consumer<Emitter> writer) implements Node {}

  private record Open(boolean object, Iterator<Node> children) {}

  private final Deque<Container> open = new ArrayDeque<>();
  private final StringBuilder parts = new StringBuilder();
  private String key = "";

  private KeySorter() {}

  /** Writes to {@code out} the sorted form of the compact object that {@code unsorted} holds. */
  public static void sort(Output unsorted, Emitter out) {
    KeySorter sorter = new KeySorter();
    Container document = new Container("", false, new ArrayList<>());
    sorter.open.push(document);
    new Tokenizer(sorter, Trusted.PARSE, false).scan(unsorted.buffer, 0, unsorted.size, true);
    write(document, out);
  }

  private static void write(Container document, Emitter out) {
    Deque<Open> path = new ArrayDeque<>();
    path.push(new Open(false, document.children().iterator()));
    do {
      Open parent = path.element();
      if (!parent.children().hasNext()) {
        out.end(path.pop().object());
        continue;
      }
      Node node = parent.children().next();
      if (parent.object()) {
        out.key(node.key());
      }
      if (node instanceof Container container) {
        out.begin(container.object());
        path.push(new Open(container.object(), container.children().iterator()));
      } else {
        ((Scalar) node).writer().accept(out);
      }
    } while (path.size() > 1);
  }

  private void add(Consumer<Emitter> writer) {
    open.element().children().add(new Scalar(key, writer));
  }

  @Override
  protected void begin(boolean object) {
    Container container = new Container(key, object, new ArrayList<>());
    open.element().children().add(container);
    open.push(container);
  }

  @Override
  protected void end(boolean object, long size) {
    Container container = open.pop();
    if (object) {
      container.children().sort(BY_KEY);
    }
  }

  @Override
  protected int take(Tape tape, byte[] chunk) {
    for (int i = 0; i < tape.count; i++) {
      take(tape.tokens[i], chunk, tape.base);
    }
    return tape.count;
  }

  @Override
  protected void textPart(boolean key, byte[] bytes, int from, int to, int traits) {
    parts.append(RawText.decode(bytes, from, to, traits));
  }

  @Override
  protected void text(boolean key, byte[] bytes, int from, int to, int traits) {
    textPart(key, bytes, from, to, traits);
    String text = parts.toString();
    parts.setLength(0);
    if (key) {
      this.key = text;
    } else {
      add(out -> out.string(text));
    }
  }

  @Override
  protected void number(int tag, byte[] bytes, int from, int to) {
    add(out -> out.number(bytes, from, to));
  }

  @Override
  protected void gatheredNumber(int tag, byte[] bytes, int rest, int to) {
    number(tag, Arrays.copyOf(bytes, to), 0, to);
  }

  @Override
  protected void literal(Literal literal) {
    add(out -> out.literal(literal));
  }
}
