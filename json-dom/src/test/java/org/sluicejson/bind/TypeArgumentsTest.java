package org.sluicejson.bind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sluicejson.bind.Subject.json;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sluicejson.Json;

class TypeArgumentsTest {
  record Count(int n) {}

  record Bounded<T extends List<Count>, U extends T>(T first, U second) {}

  static final class Box<T> {
    List<T> items = List.of();
  }

  @Test
  void anUnknownArgumentIsReadAsItsWholeBound() {
    List<Count> counts = List.of(new Count(1));
    Subject.of(new TypeRef<Bounded<?, ?>>() {})
        .roundTrips(new Bounded<>(counts, counts), "{'first':[{'n':1}],'second':[{'n':1}]}");
  }

  @Test
  void fillsAGenericInstanceFromATree() {
    Box<Count> box = new Box<>();
    Subject.DEFAULT.valueInto(
        Json.parse(json("{'items':[{'n':1}]}")), box, new TypeRef<Box<Count>>() {});
    assertThat(box.items).containsExactly(new Count(1));
  }
}
