package org.sluicejson.dom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.assertj.core.api.Assertions.assertThatRuntimeException;
import static org.sluicejson.dom.Fixtures.assertFails;
import static org.sluicejson.dom.Fixtures.built;
import static org.sluicejson.dom.Fixtures.drain;
import static org.sluicejson.dom.Fixtures.joined;
import static org.sluicejson.dom.Fixtures.json;
import static org.sluicejson.dom.Fixtures.tree;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sluicejson.Json;
import org.sluicejson.core.BasicParser;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.JsonWriter;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.WriteOptions;
import org.sluicejson.core.testing.Recorder;

class JsonValueTest {
  private static final String ALL_KINDS = json("[{'a':1.10},[],'s',-0,true,null]");

  @Test
  void aChangeThroughAChildShowsInItsParents() {
    JsonValue root = tree("{'a':[{'b':[1]},{'c':2}],'d':{}}");
    JsonArray inner = root.atPointer("/a/0/b").asArray();
    inner.append(2);
    String expected = json("{'a':[{'b':[1,2]},{'c':2}],'d':{}}");
    assertThat(root)
        .hasToString(expected)
        .isEqualTo(tree(expected))
        .hasSameHashCodeAs(tree(expected));
    assertThat(root.deepCopy()).hasToString(expected);
    root.asObject().remove("d");
    assertThat(root.at("a").at(0).at("b")).isSameAs(inner);
  }

  @Test
  void aChildMayHaveSeveralParents() {
    JsonValue first = tree("[[1]]");
    JsonValue second = Json.array(first.at(0), first.at(0));
    second.at(1).asArray().clear();
    assertThat(first).hasToString("[[]]");
    assertThat(second).hasToString("[[],[]]");
  }

  @Test
  void aDeepCopySharesNoContainer() {
    for (JsonValue original : List.of(tree(ALL_KINDS), built(tree(ALL_KINDS)))) {
      JsonValue copy = original.deepCopy();
      assertThat(copy).hasToString(ALL_KINDS);
      copy.at(0).asObject().clear();
      original.at(1).asArray().append(1);
      assertThat(original.at(0).asObject()).hasSize(1);
      assertThat(copy.at(1).asArray()).isEmpty();
    }
  }

  @Test
  void buildsFromJavaValues() {
    String none = null;
    assertThat(
            new JsonObject().set("i", 1).set("d", 2.0).set("f", 0.1f).set("b", true).set("n", none))
        .hasToString(json("{'i':1,'d':2.0,'f':0.1,'b':true,'n':null}"));
    assertThat(new JsonArray().append(1).append(2.0).append(0.1f).append(true).append("s"))
        .hasToString(json("[1,2.0,0.1,true,'s']"));
    assertThat(
            Json.object(
                "a", Json.array(null, 'c', (byte) 1, new BigDecimal("1.10"), BigInteger.TEN)))
        .hasToString(json("{'a':[null,'c',1,1.10,10]}"));
    assertThatIllegalArgumentException().isThrownBy(() -> Json.object("a"));
    assertThatIllegalArgumentException().isThrownBy(() -> Json.object(1, 2));
    assertThatIllegalArgumentException().isThrownBy(() -> Json.object("a", 1, "a", 2));
    assertFails(JsonError.UNSUPPORTED_TYPE, () -> Json.array(new Object()));
  }

  @Test
  void insertsAMemberAtAPosition() {
    JsonObject object = tree("{'a':1,'b':2}").asObject();
    object.insert(1, "c", JsonNull.INSTANCE).insert(2, "a", JsonBoolean.TRUE);
    assertThatIndexOutOfBoundsException()
        .isThrownBy(() -> object.insert(3, "b", JsonNull.INSTANCE));
    assertThatIndexOutOfBoundsException()
        .isThrownBy(() -> object.insert(-1, "x", JsonNull.INSTANCE));
    assertThat(object).hasToString(json("{'c':null,'b':2,'a':true}"));
  }

  @Test
  void collectorsKeepTheOrderOfAParallelStream() {
    List<Integer> numbers = IntStream.range(0, 500).boxed().toList();
    JsonArray array =
        numbers.parallelStream().map(i -> JsonNumber.of((long) i)).collect(JsonArray.collector());
    assertThat(array).hasToString(joined("[", 500, Integer::toString, "]"));
    JsonObject object =
        array.parallelStream().collect(JsonObject.collector(JsonValue::toString, v -> v));
    assertThat(object).hasToString(joined("{", 500, i -> "\"" + i + "\":" + i, "}"));
    assertFails(
        JsonError.DUPLICATE_KEY,
        () -> array.stream().collect(JsonObject.collector(v -> "k", v -> v)));
  }

  @Test
  void aFailedAccessSaysWhatWasAskedForAndWhatWasThere() {
    JsonObject object = tree("{'a':['secret'],'n':1.5}").asObject();
    assertThat(assertFails(JsonError.NOT_FOUND, () -> object.at("b")))
        .hasMessage("No member \"b\" in an object of 2 members");
    assertThat(assertFails(JsonError.NOT_FOUND, () -> object.at("a").at(-1)))
        .hasMessage("No element -1 in an array of 1 element");
    assertThat(assertFails(JsonError.WRONG_KIND, () -> object.at("a").asArray().getInt(0)))
        .hasMessage("Expected a number but found a string in element 0");
    assertThat(assertFails(JsonError.NOT_AN_INTEGER, () -> object.getLong("n")))
        .hasMessage("1.5 is not an integer in member \"n\"");
    assertFails(JsonError.WRONG_KIND, () -> object.at(0));
    assertFails(JsonError.WRONG_KIND, () -> object.getString("n"));
    assertFails(JsonError.WRONG_KIND, () -> object.getBoolean("a"));
    assertThat(object.find("b")).isEmpty();
    assertThat(object.find(0)).isEmpty();
    assertThat(object.at("a").find(1)).isEmpty();
    assertThat(object).hasSize(2);
  }

  @Test
  void findsKeysByTheirCharacters() {
    String text = "{'\\u0061':0,'é':1,'\\n':2,'🚀':3,'?':4,'\ufffd':5}";
    List<String> keys = List.of("a", "é", "\n", "🚀", "?", "\ufffd");
    for (String key : keys) {
      assertThat(tree(text).asObject().getInt(key)).isEqualTo(keys.indexOf(key));
    }
    for (String absent : List.of("", "\\n", "\ud83d", "\ude80", "Ã©", "š")) {
      assertThat(tree(text).find(absent)).isEmpty();
    }
  }

  @Test
  void equalityIgnoresTheOrderOfMembersOnly() {
    JsonValue value = tree("{'a':[1,2],'b':'\\u0078'}");
    JsonValue same = tree("{'b':'x','a':[1.0,2e0]}");
    assertThat(value).isEqualTo(same).hasSameHashCodeAs(same);
    for (String other :
        List.of("{'a':[2,1],'b':'x'}", "{'a':[1,2],'c':'x'}", "{'a':[1,2]}", "[]")) {
      assertThat(value).isNotEqualTo(tree(other));
    }
    assertThat(tree("[{}]")).isNotEqualTo(tree("[[]]"));
  }

  @Test
  void aStringIsACharSequence() {
    JsonString text = (JsonString) tree("'a\\n🚀'");
    assertThat(text.codePoints().toArray()).containsExactly('a', '\n', 0x1F680);
    assertThat(text.subSequence(1, 2)).isEqualTo("\n");
    assertThat(text.toString()).isEqualTo(json("'a\\n🚀'"));
  }

  @Test
  void aVisitorGetsEachKind() {
    JsonVisitor<String> visitor =
        new JsonVisitor<>() {
          @Override
          public String visitObject(JsonObject value) {
            return "object" + value.keySet();
          }

          @Override
          public String visitArray(JsonArray value) {
            return value.stream().map(child -> child.visit(this)).toList().toString();
          }

          @Override
          public String visitString(JsonString value) {
            return "string " + value.asString();
          }

          @Override
          public String visitNumber(JsonNumber value) {
            return "number " + value;
          }

          @Override
          public String visitBoolean(JsonBoolean value) {
            return "boolean " + value;
          }

          @Override
          public String visitNull() {
            return "nothing";
          }
        };
    assertThat(tree(ALL_KINDS).visit(visitor))
        .isEqualTo("[object[a], [], string s, number -0, boolean true, nothing]");
  }

  @Test
  void replaysTheEventsOfItsText() {
    Recorder parsed = new Recorder();
    new BasicParser(parsed).parse(JsonSource.of(ALL_KINDS));
    Recorder replayed = new Recorder();
    built(tree(ALL_KINDS)).replay(replayed);
    assertThat(replayed.events()).hasSizeGreaterThan(10).isEqualTo(parsed.events());
  }

  @Test
  void liftsOneValueAtATimeOutOfAReader() {
    JsonReader reader = tree(ALL_KINDS).reader();
    JsonArray lifted = new JsonArray();
    reader.beginArray();
    while (reader.hasNext()) {
      lifted.add(JsonValue.read(reader));
    }
    assertThat(lifted).hasToString(ALL_KINDS);
    assertThatRuntimeException().isThrownBy(() -> JsonValue.read(reader));
    reader.endArray();
  }

  @Test
  void readingAValueAtAKeyIsRefused() {
    JsonReader reader = JsonReader.of(json("{'a':1}"));
    reader.beginObject();
    assertThatRuntimeException().isThrownBy(() -> JsonValue.read(reader));
    assertThat(reader.nextKey()).isEqualTo("a");
  }

  @Test
  void noOperationRecursesOnDepth() {
    int pairs = 100_000;
    JsonValue deep = JsonNull.INSTANCE;
    for (int i = 0; i < pairs; i++) {
      deep = Json.array(Json.object("k", deep));
    }
    String text = "[{\"k\":".repeat(pairs) + "null" + "}]".repeat(pairs);
    JsonValue parsed = Json.parse(text, ParseOptions.defaults().maxDepth(2 * pairs));
    assertThat(Json.serialize(deep).equals(text)).isTrue();
    assertThat(deep.deepCopy().equals(parsed)).isTrue();
    assertThat(parsed.deepCopy().hashCode()).isEqualTo(deep.hashCode());
    JsonWriter writer = JsonWriter.inMemory();
    JsonValue.read(deep.reader()).writeTo(writer);
    assertThat(writer.toText().equals(text)).isTrue();
    parsed.setAtPointer("/0/k".repeat(pairs), JsonBoolean.TRUE);
    assertThat(parsed.toString().equals(text.replace("null", "true"))).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"0,1", "0,2", "1,3", "5,7", "100,33"})
  void aCycleIsAClearError(int lead, int length) {
    JsonValue cyclic = lasso(lead, length);
    JsonValue twin = lasso(lead, length);
    assertFails(JsonError.CYCLE, cyclic::toString);
    assertFails(JsonError.CYCLE, cyclic::hashCode);
    assertFails(JsonError.CYCLE, cyclic::deepCopy);
    assertFails(JsonError.CYCLE, cyclic::reader);
    assertFails(JsonError.CYCLE, () -> assertThat(cyclic.equals(twin)).isTrue());
    assertFails(JsonError.CYCLE, () -> cyclic.writeTo(JsonWriter.inMemory()));
    assertFails(JsonError.CYCLE, () -> drain(new Serializer(WriteOptions.pretty()), cyclic, 7));
  }

  /** Returns parsed, nested arrays whose innermost holds one of the outer ones. */
  private static JsonValue lasso(int lead, int length) {
    JsonValue root = Json.parse("[".repeat(lead + length) + "]".repeat(lead + length));
    JsonValue innermost = root.atPointer("/0".repeat(lead + length - 1));
    innermost.asArray().add(Json.object("back", root.atPointer("/0".repeat(lead))));
    return root;
  }

  @Test
  void storesACharacterAsAString() {
    assertThat(new JsonObject().set("c", 'x')).hasToString("{\"c\":\"x\"}");
    assertThat(new JsonArray().append('x')).hasToString("[\"x\"]");
    assertThat(JsonWriter.inMemory().beginArray().value('x').unsignedValue(-1).endArray().toText())
        .isEqualTo("[\"x\",18446744073709551615]");
  }

  @Test
  void changingOneOfManyLikeObjectsLeavesTheOthers() {
    String member = "{\"a\":1,\"b\":2,\"c\":3}";
    JsonArray array = Json.parse("[" + (member + ",").repeat(99) + member + "]").asArray();
    for (JsonValue object : array) {
      for (int lookup = 0; lookup < 100; lookup++) { // enough for the objects to share an index
        assertThat(object.at("b").asInt()).isEqualTo(2);
      }
    }
    array.get(0).asObject().keySet().removeIf("b"::equals);
    array.get(1).asObject().remove("a");
    array.get(2).asObject().set("d", 4);
    assertThat(array.subList(0, 3).toString())
        .isEqualTo(json("[{'a':1,'c':3}, {'b':2,'c':3}, {'a':1,'b':2,'c':3,'d':4}]"));
    assertThat(array.subList(3, 100))
        .allSatisfy(
            object -> assertThat(object.asObject().keySet()).containsExactly("a", "b", "c"));
  }

  @Test
  void anObjectAndAnArrayHaveNoHiddenSupertypeThatJavacWouldInfer() {
    assertThat(List.<Class<?>>of(JsonObject.class, JsonArray.class))
        .allMatch(type -> type.getSuperclass() == JsonValue.class);
  }
}
