package org.sluicejson.dom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.sluicejson.dom.Fixtures.built;
import static org.sluicejson.dom.Fixtures.drain;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.sluicejson.Json;
import org.sluicejson.core.JsonWriter;
import org.sluicejson.core.WriteOptions;

class TreeModelTest {
  private final ArenaPool pool = ArenaPool.create();

  @Property(tries = 150, seed = "4", shrinking = ShrinkingMode.OFF)
  void randomChangesMatchALinkedHashMapAndArrayList(@ForAll long seed) {
    RandomJson random = new RandomJson(new Random(seed));
    Object model = random.container(4);
    String start = new String(RandomJson.write(model, WriteOptions.defaults()), UTF_8);
    JsonValue tree = start.length() % 2 == 0 ? Json.parse(start) : Fixtures.flat(start);
    try (JsonArena arena = pool.acquire()) {
      for (int step = 0; step < 30; step++) {
        random.change(model, tree, arena);
        assertThat(Json.serializeToBytes(tree))
            .isEqualTo(RandomJson.write(model, WriteOptions.defaults()));
        assertThat(tree.hashCode()).isEqualTo(model.hashCode());
      }
      assertThat(tree).isEqualTo(tree.deepCopy()).isEqualTo(Json.parse(tree.toString()));
      assertThat(tree).isEqualTo(model);
      assertThat(model).isEqualTo(tree);
    }
  }

  @Property(tries = 400, seed = "2", shrinking = ShrinkingMode.OFF)
  void serializerWritesWhatJsonWriterDoes(@ForAll long seed) {
    Random choices = new Random(seed);
    RandomJson random = new RandomJson(choices);
    WriteOptions options =
        WriteOptions.defaults()
            .indent(List.of("", "", "  ", "\t").get(choices.nextInt(4)))
            .lineSeparator(choices.nextBoolean() ? "\n" : "\r\n")
            .inlineArrayWidth(choices.nextInt(3) * choices.nextInt(40))
            .sortKeys(choices.nextInt(3) == 0)
            .asciiOnly(choices.nextInt(4) == 0)
            .htmlSafe(choices.nextInt(4) == 0);
    Object model = random.value(4);
    try (JsonArena arena = pool.acquire()) {
      JsonValue tree = random.tree(model, arena);
      for (int changes = choices.nextInt(3); changes > 0; changes--) {
        random.change(model, tree, arena);
      }
      byte[] expected = RandomJson.write(model, options);
      Serializer serializer = new Serializer(options);
      for (int size : new int[] {1, 2, 3, 4 + choices.nextInt(60), 1025, 20_000}) {
        assertThat(drain(serializer, tree, size))
            .as("%s, by %d", options, size)
            .isEqualTo(expected);
      }
      assertThat(serializer.toBytes(tree)).isEqualTo(expected);
      assertThat(Json.serialize(tree, options)).isEqualTo(new String(expected, UTF_8));
      JsonWriter writer = JsonWriter.inMemory(options);
      tree.writeTo(writer);
      assertThat(writer.toBytes()).isEqualTo(expected);
    }
  }

  @Property(tries = 150, seed = "3", shrinking = ShrinkingMode.OFF)
  void everySubtreeIsCopiedAsItWouldBeWritten(@ForAll long seed) {
    Object model = new RandomJson(new Random(seed)).container(4);
    assertCopiedAsWritten(
        Fixtures.flat(
            new String(RandomJson.write(model, WriteOptions.pretty().asciiOnly(true)), UTF_8)));
  }

  private static void assertCopiedAsWritten(JsonValue parsed) {
    assertThat(Json.serialize(parsed)).isEqualTo(Json.serialize(built(parsed)));
    if (parsed instanceof JsonObject object) {
      object.values().forEach(TreeModelTest::assertCopiedAsWritten);
    } else if (parsed instanceof JsonArray array) {
      array.forEach(TreeModelTest::assertCopiedAsWritten);
    }
  }
}
