package org.sluicejson.interop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sluicejson.interop.Peer.GSON;
import static org.sluicejson.interop.Peer.JACKSON;
import static org.sluicejson.interop.Peer.json;

import java.util.Collection;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.sluicejson.Json;
import tools.jackson.databind.annotation.JsonDeserialize;

/** Members that are read as a subtype of their declared type, against Jackson itself. */
class JacksonNarrowingTest {
  interface Shape {}

  record Circle(int radius) implements Shape {}

  @JsonDeserialize(as = Label.class)
  interface Named<T> {
    T name();
  }

  record Label<T>(T name) implements Named<T> {}

  public static class Drawing {
    @JsonDeserialize(as = Circle.class)
    public Shape one;

    @JsonDeserialize(as = Long.class)
    public Object count;

    @JsonDeserialize(contentAs = Circle.class)
    public Shape[] array;

    @JsonDeserialize(contentAs = Circle.class)
    public Optional<Shape> maybe;

    @JsonDeserialize(as = LinkedList.class, contentAs = Circle.class)
    public List<? extends Shape> list;

    @JsonDeserialize(as = TreeMap.class, keyAs = Integer.class, contentAs = Circle.class)
    public Map<Object, Shape> map;

    public Named<Circle> named;
  }

  record Tags(@JsonDeserialize(as = TreeSet.class) Collection<String> tags) {}

  @Test
  void readsTheSubtypesThatAreNamed() {
    String text =
        json(
            "{'one':#,'count':1,'array':[#],'maybe':#,'list':[#],'map':{'1':#},'named':{'name':#}}"
                .replace("#", "{'radius':2}"));
    for (int round = 0; round < 150; round++) { // until the type is hot
      JACKSON.readsTextAlike(text, Drawing.class);
    }
    Drawing read = JACKSON.ours().parse(text, Drawing.class);
    assertThat(read.list).isInstanceOf(LinkedList.class);
    assertThat(read.map).isInstanceOf(TreeMap.class);
    JACKSON.agreesOn(read);
    JACKSON.readsAlike(Tags.class, "{'tags':['b','a','b']}");
  }

  record Unrelated(@JsonDeserialize(as = String.class) Shape shape) {}

  record NoContainer(@JsonDeserialize(contentAs = Circle.class) Shape shape) {}

  @Test
  void refusesByNameWhatCannotBeNarrowed() {
    for (Class<?> type : List.of(Unrelated.class, NoContainer.class)) {
      assertThatThrownBy(() -> JACKSON.ours().parse("{}", type))
          .hasMessageContainingAll(type.getName() + ".shape", "@JsonDeserialize");
    }
  }

  @Test
  void readsAnyScalarAsCharacters() {
    for (Class<?> type : List.of(CharSequence.class, StringBuilder.class, StringBuffer.class)) {
      JACKSON.readsAlike(type, "1.50", "true", "'a'", "''");
      JACKSON.bothRefuse(type, "[]");
      assertThatThrownBy(() -> Json.parse("1", type)).hasMessageContaining("Expected a string");
    }
    GSON.readsAlike(StringBuilder.class, "1.50");
  }
}
