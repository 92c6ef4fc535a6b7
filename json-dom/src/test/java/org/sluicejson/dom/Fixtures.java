package org.sluicejson.dom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayOutputStream;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonException;
import org.sluicejson.core.JsonLocation;
import org.sluicejson.core.JsonParseException;

/** What the tests of the tree share. */
final class Fixtures {
  private Fixtures() {}

  /** Lets a test write single quotes for double ones. */
  static String json(String text) {
    return text.replace('\'', '"');
  }

  static JsonValue tree(String text) {
    return flat(json(text));
  }

  /** Parses to a flat tree, however small the text is. */
  static JsonValue flat(String text) {
    return feed(new StreamParser(), utf8(text), Integer.MAX_VALUE);
  }

  static byte[] utf8(String text) {
    return text.getBytes(UTF_8);
  }

  static JsonValue parseIn(JsonArena arena, String text) {
    StreamParser parser = new StreamParser();
    parser.reset(arena);
    return feed(parser, utf8(json(text)), Integer.MAX_VALUE);
  }

  static JsonValue feed(StreamParser parser, byte[] bytes, int chunk) {
    for (int at = 0, length; at < bytes.length; at += length) {
      length = Math.min(chunk, bytes.length - at);
      parser.write(bytes, at, length);
    }
    return parser.release();
  }

  /** Reads all of the output through a buffer of the given size. */
  static byte[] drain(Serializer serializer, JsonValue value, int size) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    byte[] buffer = new byte[size];
    serializer.reset(value);
    while (!serializer.done()) {
      int count = serializer.read(buffer, 0, size);
      if (count == 0 || (count < size && !serializer.done())) {
        throw new AssertionError("A read of " + count + " bytes came before the end");
      }
      out.write(buffer, 0, count);
    }
    return out.toByteArray();
  }

  /** Returns an equal tree that is built in code throughout. */
  static JsonValue built(JsonValue value) {
    if (value instanceof JsonObject object) {
      JsonObject copy = new JsonObject();
      object.forEach((key, child) -> copy.put(key, built(child)));
      return copy;
    } else if (value instanceof JsonArray array) {
      return array.stream().map(Fixtures::built).collect(JsonArray.collector());
    }
    return value;
  }

  static JsonException assertFails(JsonError error, ThrowingCallable call) {
    Throwable thrown = catchThrowable(call);
    assertThat(thrown).isInstanceOf(JsonException.class);
    JsonException failure = (JsonException) thrown;
    assertThat(failure.error()).as(failure.getMessage()).isEqualTo(error);
    return failure;
  }

  static JsonLocation locationOf(JsonError error, ThrowingCallable call) {
    return ((JsonParseException) assertFails(error, call)).location();
  }

  /** Returns the items, each made from its index, with commas between. */
  static String joined(String open, int count, IntFunction<String> item, String close) {
    return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(",", open, close));
  }
}
