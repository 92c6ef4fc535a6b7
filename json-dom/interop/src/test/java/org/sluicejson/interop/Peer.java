package org.sluicejson.interop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.Gson;
import java.lang.reflect.Type;
import java.util.function.BiFunction;
import org.sluicejson.Json;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.bind.JsonMapperBuilder;
import org.sluicejson.bind.TypeRef;
import org.sluicejson.core.JsonException;
import org.sluicejson.core.testing.State;

/** A library that defines the right result, and the mapper that is to agree with it. */
record Peer(
    JsonMapper ours,
    BiFunction<Object, Type, String> writer,
    BiFunction<String, Type, Object> reader) {
  static final tools.jackson.databind.json.JsonMapper JACKSON_3 =
      new tools.jackson.databind.json.JsonMapper();

  static final Peer JACKSON =
      new Peer(
          JsonMapper.builder().likeJackson().build(),
          (value, type) ->
              JACKSON_3.writerFor(JACKSON_3.constructType(type)).writeValueAsString(value),
          (text, type) -> JACKSON_3.readValue(text, JACKSON_3.constructType(type)));

  static final Peer GSON = ofGson(JsonMapper.builder().likeGson(), new Gson());

  static Peer ofGson(JsonMapperBuilder ours, Gson gson) {
    return new Peer(ours.build(), gson::toJson, gson::fromJson);
  }

  static String json(String singleQuoted) {
    return singleQuoted.replace('\'', '"');
  }

  /** Checks that a value is written with the same members in the same order, and read alike. */
  void agreesOn(Object value) {
    agreesOn(value, value instanceof Enum<?> e ? e.getDeclaringClass() : value.getClass());
  }

  void agreesOn(Object value, Type type) {
    readsTextAlike(writesAlike(value, type), type);
  }

  String writesAlike(Object value, Type type) {
    String theirs = writer.apply(value, type);
    assertThat(respelled(ourText(value, type))).isEqualTo(respelled(theirs));
    return theirs;
  }

  /** Drops what no reader notices: which characters are escaped. */
  private static String respelled(String text) {
    return Json.serialize(Json.parse(text, Object.class));
  }

  @SuppressWarnings("unchecked") // the value is of that type
  String ourText(Object value, Type type) {
    return ours.serialize(value, (TypeRef<Object>) TypeRef.of(type));
  }

  void readsAlike(Type type, String... singleQuoted) {
    for (String text : singleQuoted) {
      readsTextAlike(json(text), type);
    }
  }

  void readsTextAlike(String text, Type type) {
    assertThat(State.of(ours.parse(text, TypeRef.of(type))))
        .as(text)
        .isEqualTo(State.of(reader.apply(text, type)));
  }

  void bothRefuse(Type type, String... singleQuoted) {
    for (String text : singleQuoted) {
      assertThatThrownBy(() -> reader.apply(json(text), type), "the peer, on %s", text);
      assertThatThrownBy(() -> ours.parse(json(text), TypeRef.of(type)), "%s", text)
          .isInstanceOf(JsonException.class);
    }
  }
}
