package org.sluicejson.dom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sluicejson.dom.Fixtures.assertFails;
import static org.sluicejson.dom.Fixtures.built;
import static org.sluicejson.dom.Fixtures.drain;
import static org.sluicejson.dom.Fixtures.joined;
import static org.sluicejson.dom.Fixtures.json;
import static org.sluicejson.dom.Fixtures.tree;
import static org.sluicejson.dom.Fixtures.utf8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ConcurrentModificationException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sluicejson.Json;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonException;
import org.sluicejson.core.JsonWriter;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.WriteOptions;
import org.sluicejson.core.testing.Streams;

class SerializerTest {
  private final Serializer serializer = new Serializer();

  @Test
  void aCharacterSurvivesEveryBufferEdge() {
    for (int before : new int[] {0, 1, 2, 3, 4, 15, 1021, 1022, 1023, 1024}) {
      String text = "x".repeat(before) + "🚀";
      byte[] expected = utf8("[\"" + text + "\"]");
      for (int size = 1; size <= 16; size++) {
        assertThat(drain(serializer, Json.array(text), size)).isEqualTo(expected);
        assertThat(drain(serializer, Fixtures.flat(new String(expected, UTF_8)), size))
            .isEqualTo(expected);
      }
    }
  }

  @Test
  void fillsOnlyTheRoomItIsGiven() {
    for (ByteBuffer buffer : List.of(ByteBuffer.allocate(8), ByteBuffer.allocateDirect(8))) {
      serializer.reset(Json.array(1, 2));
      assertThat(serializer.read(buffer.limit(0))).isZero();
      assertThat(serializer.read(buffer.limit(5).position(2))).isEqualTo(3);
      assertThat(buffer.position()).isEqualTo(5);
      assertThat(buffer.clear()).isEqualTo(ByteBuffer.wrap(utf8("\0\0[1,\0\0\0")));
      byte[] rest = utf8("....");
      assertThat(serializer.read(rest, 1, 2)).isEqualTo(2);
      assertThat(rest).isEqualTo(utf8(".2]."));
      assertThat(serializer.done()).isTrue();
      assertThat(serializer.read(rest, 0, 4)).isZero();
    }
  }

  @Test
  void writesBuiltLevelsAroundParsedOnesAtAnyDepth() {
    JsonValue tree = Fixtures.flat("[1.10, {\"a\": null}]");
    String expected = "[1.10,{\"a\":null}]";
    for (int depth = 0; depth < 40; depth++) {
      JsonObject level = Json.object("gone", 0, "in", Json.array(true, tree, "x"));
      level
          .set("parsed", Fixtures.flat("{\"b\": []}"))
          .set("empty", new JsonObject())
          .remove("gone");
      tree = level;
      expected = "{\"in\":[true," + expected + ",\"x\"],\"parsed\":{\"b\":[]},\"empty\":{}}";
      assertThat(Json.serialize(tree)).isEqualTo(expected);
      assertThat(Json.serialize(tree, WriteOptions.pretty()))
          .isEqualTo(Json.serialize(Json.parse(expected), WriteOptions.pretty()));
    }
  }

  @Test
  void indentsAndSorts() {
    WriteOptions options = WriteOptions.pretty().inlineArrayWidth(0).sortKeys(true);
    assertThat(Json.serialize(tree("{'b':[1,{}],'a':[]}"), options))
        .isEqualTo(json("{\n  'a': [],\n  'b': [\n    1,\n    {}\n  ]\n}"));
  }

  @Test
  void writesNonFiniteNumbersAsTheOptionsSay() {
    JsonValue parsed =
        Json.parse("[[NaN,-Infinity]]", ParseOptions.defaults().allowInfinityAndNan(true));
    WriteOptions options = WriteOptions.defaults();
    for (JsonValue value : List.of(parsed.deepCopy(), built(parsed))) {
      assertFails(JsonError.NOT_FINITE, () -> Json.serialize(value));
      assertThat(Json.serialize(value, options.nonFinite(WriteOptions.NonFinite.NULL)))
          .isEqualTo("[[null,null]]");
      assertThat(Json.serialize(value, options.nonFinite(WriteOptions.NonFinite.LITERAL)))
          .isEqualTo("[[NaN,-Infinity]]")
          .isEqualTo(value.toString());
    }
  }

  @Test
  void writesALoneSurrogateAsTheOptionsSay() {
    JsonValue value = Json.object("\udc00", "a\ud800");
    assertFails(JsonError.INVALID_UTF16, () -> Json.serialize(value));
    assertThat(Json.serialize(value, WriteOptions.defaults().replaceLoneSurrogates(true)))
        .isEqualTo(json("{'\ufffd':'a\ufffd'}"))
        .isEqualTo(value.toString());
  }

  @Test
  void aFailureSticksUntilReset() {
    JsonException error =
        assertFails(JsonError.NOT_FINITE, () -> drain(serializer, Json.array(1, Double.NaN), 1));
    assertThat(serializer.done()).isFalse();
    assertThatThrownBy(() -> serializer.read(new byte[1], 0, 1)).isSameAs(error);
    assertThat(drain(serializer, Json.array(2), 1)).isEqualTo(utf8("[2]"));
  }

  @Test
  void noticesAChangeToTheOpenContainer() {
    JsonArray array = Json.array(1, 2, 3);
    serializer.reset(array);
    serializer.read(new byte[2], 0, 2);
    array.clear();
    assertThatThrownBy(() -> serializer.read(new byte[9], 0, 9))
        .isInstanceOf(ConcurrentModificationException.class);
  }

  @Test
  void writesToAStreamAndKeepsItsFailure() {
    String text = joined("[", 9000, Integer::toString, "]");
    IOException cause = new IOException("disk");
    assertThatThrownBy(() -> Json.serialize(Json.parse(text), Streams.failingOutput(cause)))
        .isInstanceOf(UncheckedIOException.class)
        .hasCause(cause);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Json.serialize(Json.parse(text), out);
    assertThat(out.toString(UTF_8)).isEqualTo(text);
  }

  @Test
  void sortsKeysAsTheyAreWritten() {
    WriteOptions options = WriteOptions.defaults().sortKeys(true).replaceLoneSurrogates(true);
    JsonObject object = Json.object("\ud800", 1, "\ue000", 2);
    JsonWriter writer = JsonWriter.inMemory(options);
    object.writeTo(writer);
    assertThat(Json.serialize(object, options))
        .isEqualTo(writer.toText())
        .isEqualTo("{\"\ue000\":2,\"\ufffd\":1}");
  }
}
