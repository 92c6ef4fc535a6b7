package org.sluicejson.path;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.sluicejson.Json;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.dom.JsonValue;

/** Runs a query in each of the ways that must agree. */
final class Ways {
  private Ways() {}

  /** Returns what a tree gives, as a JSON array, having checked that the streams give it too. */
  static String select(String query, String json) {
    return select(query, json, ParseOptions.defaults());
  }

  static String select(String query, String json, ParseOptions options) {
    JsonPath path = JsonPath.of(query);
    assertStreamsAgree(path, json, options, () -> 1);
    return path.select(Json.parse(json, options)).toString().replace(", ", ",");
  }

  static void assertStreamsAgree(
      JsonPath path, String json, ParseOptions options, IntSupplier sizes) {
    JsonValue tree = Json.parse(json, options);
    List<String> expected = describe(path.selectMatches(tree).stream());
    List<JsonPathMatch> whole = path.streamMatches(JsonSource.of(json), options).toList();
    List<JsonPathMatch> split = new ArrayList<>();
    feed(path.chunkMatchSelector(split::add, options), json, sizes);
    List<JsonValue> splitValues = new ArrayList<>();
    feed(path.chunkSelector(splitValues::add, options), json, sizes);

    assertThat(describe(whole.stream()).stream().sorted())
        .as("%s on %s", path, json)
        .isEqualTo(expected.stream().sorted().toList());
    assertThat(describe(split.stream()))
        .as("%s on the chunks of %s", path, json)
        .isEqualTo(describe(whole.stream()));
    assertThat(path.stream(JsonSource.of(json), options).toList())
        .as("the values of %s on %s", path, json)
        .isEqualTo(whole.stream().map(JsonPathMatch::value).toList())
        .isEqualTo(splitValues);
    for (JsonPathMatch match : split) {
      assertThat(tree.atPointer(match.pointer())).isEqualTo(match.value());
      assertThat(Json.parse(match.toBytes(), options)).isEqualTo(match.value());
    }
  }

  private static List<String> describe(Stream<JsonPathMatch> matches) {
    return matches.map(match -> match.normalizedPath() + " = " + match.value()).toList();
  }

  /** Feeds arrays and read-only buffers by turns, and spoils each chunk afterwards. */
  static void feed(ChunkSelector selector, String json, IntSupplier sizes) {
    byte[] bytes = json.getBytes(UTF_8);
    for (int at = 0, turn = 0; at < bytes.length; turn++) {
      int length = Math.min(sizes.getAsInt(), bytes.length - at);
      byte[] chunk = new byte[length + 2];
      System.arraycopy(bytes, at, chunk, 1, length);
      at +=
          turn % 2 == 0
              ? selector.write(chunk, 1, length)
              : selector.writeSome(ByteBuffer.wrap(chunk, 1, length).asReadOnlyBuffer());
      Arrays.fill(chunk, (byte) '#');
    }
    selector.finish();
  }
}
