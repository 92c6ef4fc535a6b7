package org.sluicejson.core.internal.write;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.JsonToken;
import org.sluicejson.core.internal.Literal;
import org.sluicejson.core.internal.Messages;
import org.sluicejson.core.internal.Trusted;

/**
 * Writes an object again with its keys in order, for a writer, which has no tree to sort. Only
 * nodes move, so the text is copied once however deep it lies. Repeated keys keep their order,
 * except that canonical JSON refuses them.
 */
public final class KeySorter {
  private static final Comparator<Node> BY_KEY = Comparator.comparing(Node::key);

  private sealed interface Node {
    /** Empty for an element. */
    String key();
  }

  private record Container(String key, boolean object, List<Node> children) implements Node {}

  private record Scalar(String key, Consumer<Emitter> writer) implements Node {}

  private record Open(boolean object, Iterator<Node> children) {}

  private KeySorter() {}

  /** Writes to {@code out} the sorted form of the compact object that {@code unsorted} holds. */
  public static void sort(Output unsorted, Emitter out) {
    JsonSource text = JsonSource.of(unsorted.buffer, 0, unsorted.size);
    write(read(JsonReader.of(text, Trusted.PARSE), out.isCanonical()), out);
  }

  private static Container read(JsonReader reader, boolean canonical) {
    Container root = enter("", reader);
    Deque<Container> open = new ArrayDeque<>(List.of(root));
    while (!open.isEmpty()) {
      Container parent = open.element();
      if (!reader.hasNext()) {
        leave(open.pop(), reader);
        if (canonical && parent.object()) {
          refuseRepeats(parent.children());
        }
        continue;
      }
      Node child = readChild(parent.object() ? reader.nextKey() : "", reader);
      parent.children().add(child);
      if (child instanceof Container container) {
        open.push(container);
      }
    }
    return root;
  }

  private static Node readChild(String key, JsonReader reader) {
    return switch (reader.peek()) {
      case BEGIN_OBJECT, BEGIN_ARRAY -> enter(key, reader);
      case STRING -> {
        String text = reader.nextString();
        yield new Scalar(key, out -> out.string(text));
      }
      case NUMBER -> {
        byte[] text = reader.nextNumberText().getBytes(StandardCharsets.US_ASCII);
        yield new Scalar(key, out -> out.number(text, 0, text.length));
      }
      case BOOLEAN -> {
        Literal literal = Literal.of(reader.nextBoolean());
        yield new Scalar(key, out -> out.literal(literal));
      }
      default -> {
        reader.nextNull();
        yield new Scalar(key, out -> out.literal(Literal.NULL));
      }
    };
  }

  private static Container enter(String key, JsonReader reader) {
    boolean object = reader.peek() == JsonToken.BEGIN_OBJECT;
    if (object) {
      reader.beginObject();
    } else {
      reader.beginArray();
    }
    return new Container(key, object, new ArrayList<>());
  }

  private static void leave(Container container, JsonReader reader) {
    if (container.object()) {
      reader.endObject();
      container.children().sort(BY_KEY);
    } else {
      reader.endArray();
    }
  }

  private static void refuseRepeats(List<Node> sorted) {
    for (int i = 1; i < sorted.size(); i++) {
      String key = sorted.get(i).key();
      if (key.equals(sorted.get(i - 1).key())) {
        throw new JsonDataException(
            JsonError.DUPLICATE_KEY, "Canonical JSON cannot repeat the key " + Messages.quote(key));
      }
    }
  }

  private static void write(Container root, Emitter out) {
    Deque<Open> open = new ArrayDeque<>(List.of(begin(root, out)));
    while (!open.isEmpty()) {
      Open parent = open.element();
      if (!parent.children().hasNext()) {
        out.end(open.pop().object());
        continue;
      }
      Node node = parent.children().next();
      if (parent.object()) {
        out.key(node.key());
      }
      if (node instanceof Container container) {
        open.push(begin(container, out));
      } else {
        ((Scalar) node).writer().accept(out);
      }
    }
  }

  private static Open begin(Container container, Emitter out) {
    out.begin(container.object());
    return new Open(container.object(), container.children().iterator());
  }
}
