package org.sluicejson.dom;

import static java.io.ObjectStreamConstants.SC_SERIALIZABLE;
import static java.io.ObjectStreamConstants.STREAM_MAGIC;
import static java.io.ObjectStreamConstants.STREAM_VERSION;
import static java.io.ObjectStreamConstants.TC_CLASSDESC;
import static java.io.ObjectStreamConstants.TC_ENDBLOCKDATA;
import static java.io.ObjectStreamConstants.TC_NULL;
import static java.io.ObjectStreamConstants.TC_OBJECT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluicejson.Json;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonParseException;

class SerializationTest {
  private static byte[] write(Object value) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return bytes.toByteArray();
  }

  private static Object read(byte[] bytes) throws IOException, ClassNotFoundException {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      in.setObjectInputFilter(ObjectInputFilter.Config.createFilter("org.sluicejson.dom.*;!*"));
      return in.readObject();
    }
  }

  private static JsonValue copy(JsonValue value) throws IOException, ClassNotFoundException {
    return (JsonValue) read(write(value));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"{\"b\":[1.50,-0,1E400],\"a\":{\"é\":\"😀\\u0000\"}}", "[]", "\"a\"", "7"})
  void keepsOrderAndSpelling(String text) throws Exception {
    assertThat(copy(Json.parse(text))).hasToString(text).isEqualTo(Json.parse(text));
  }

  @Test
  void keepsTheSingletons() throws Exception {
    for (JsonValue only : List.of(JsonBoolean.TRUE, JsonBoolean.FALSE, JsonNull.INSTANCE)) {
      assertThat(copy(only)).isSameAs(only);
    }
  }

  @Test
  void keepsWhatTheDefaultOptionsWouldRefuse() throws Exception {
    JsonValue tree =
        new JsonArray()
            .append(Double.NaN)
            .append(Double.NEGATIVE_INFINITY)
            .append(JsonNumber.ofText("9".repeat(5_000)))
            .append(new JsonObject().set("k".repeat(2 << 20), 1));
    for (int depth = 0; depth < 100_000; depth++) {
      tree = new JsonArray().append(tree);
    }
    assertThat(copy(tree).equals(tree)).isTrue();
    assertThat(copy(JsonNumber.of(Double.NaN)).asDouble()).isNaN();
  }

  @Test
  void writesAPartWithoutItsDocument() throws Exception {
    JsonValue document = Json.parse("{\"part\":[1],\"rest\":\"" + "x".repeat(100_000) + "\"}");
    assertThat(write(document.at("part"))).isEqualTo(write(Json.array(1)));
  }

  @Test
  void refusesATreeThatHasNoText() {
    JsonArray cycle = new JsonArray();
    cycle.add(cycle);
    for (JsonValue value : List.of(cycle, JsonString.of("\ud800"))) {
      assertThatThrownBy(() -> write(value))
          .isInstanceOf(NotSerializableException.class)
          .hasCauseInstanceOf(JsonDataException.class);
    }
  }

  @Test
  void readsAStoredStream() throws Exception {
    String stored =
        "rO0ABXNyAB1vcmcuc2x1aWNlanNvbi5kb20uU2VyaWFsRm9ybQAAAAAAAAAAAgABWwAEanNv"
            + "bnQAAltCeHB1cgACW0Ks8xf4BghU4AIAAHhwAAAAB3siYSI6MX0=";
    assertThat(read(Base64.getDecoder().decode(stored))).isEqualTo(Json.object("a", 1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "[1,", "1 2", "{\"a\":x}"})
  void refusesForgedText(String text) {
    assertThatThrownBy(() -> read(write(new SerialForm(text.getBytes(UTF_8)))))
        .isInstanceOf(InvalidObjectException.class)
        .hasCauseInstanceOf(JsonParseException.class);
  }

  @Test
  void refusesAFormWithoutText() {
    assertThatThrownBy(() -> read(write(new SerialForm(null))))
        .isInstanceOf(InvalidObjectException.class);
  }

  @Test
  void refusesAStreamThatNamesAValuesOwnClass() throws IOException {
    for (Class<?> kind : JsonValue.class.getPermittedSubclasses()) {
      for (byte[] forged : List.of(objectOf(kind), objectOf(kind, JsonValue.class))) {
        assertThatThrownBy(() -> read(forged))
            .isInstanceOf(InvalidObjectException.class)
            .hasMessage("A JsonValue is read only from its JSON text");
      }
    }
  }

  /** Returns a stream of one object with no fields, whose class has the given lineage. */
  private static byte[] objectOf(Class<?>... lineage) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeShort(STREAM_MAGIC);
    out.writeShort(STREAM_VERSION);
    out.writeByte(TC_OBJECT);
    for (Class<?> type : lineage) {
      out.writeByte(TC_CLASSDESC);
      out.writeUTF(type.getName());
      out.writeLong(ObjectStreamClass.lookup(type).getSerialVersionUID());
      out.writeByte(SC_SERIALIZABLE);
      out.writeShort(0);
      out.writeByte(TC_ENDBLOCKDATA);
    }
    out.writeByte(TC_NULL);
    return bytes.toByteArray();
  }
}
