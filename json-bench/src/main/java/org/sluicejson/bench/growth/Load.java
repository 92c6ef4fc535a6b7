package org.sluicejson.bench.growth;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.sluicejson.bench.growth.Texts.nested;

import java.util.function.Function;
import org.sluicejson.Json;
import org.sluicejson.bench.growth.Targets.Tagged;
import org.sluicejson.bench.growth.Targets.Untagged;
import org.sluicejson.bind.ChunkBinder;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.dom.JsonArray;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.path.JsonPath;

/** The jobs whose heap is measured, each with the worst input that is known for it. */
enum Load {
  TREE("a tree"),
  TREE_WITHOUT_REPEATS("a tree, under `REJECT`"),
  TREE_OF_JSON5("a tree of JSON5"),
  TREE_IN_FULL("a tree that is read in full"),
  UNTYPED("binding to `Object`"),
  UNTYPED_CHUNKS("the same with a `ChunkBinder`"),
  UNTYPED_JSON5("the same from JSON5"),
  DISCRIMINATOR("finding a discriminator, besides the result"),
  UNTAGGED("binding untagged variants of lists"),
  DESCENDANTS("a tree, and all that `$..*` selects"),
  HELD("a stream that holds and selects everything"),
  WAITING("a stream whose candidates wait for `$.limit`");

  /** A little over a power of two, where buffers have just grown. */
  private static final int LENGTH = (1 << 20) + (1 << 14);

  private static final ParseOptions JSON5 = ParseOptions.defaults().allowJson5(true);
  private static final ParseOptions REJECT =
      ParseOptions.defaults().duplicateKeys(DuplicateKeys.REJECT);
  private static final JsonMapper MAPPER = JsonMapper.builder().parseOptions(JSON5).build();
  private static final String ARRAYS = nested(50, "[", "", "]");
  private static final String BARE_OBJECTS = nested(50, "{a:", "0", "}");

  /** Its row in doc/safety.md. */
  final String label;

  Load(String label) {
    this.label = label;
  }

  static final class Work {
    final byte[] input;
    private final Function<byte[], Object> job;

    private Work(String text, Function<byte[], Object> job) {
      input = text.getBytes(UTF_8);
      this.job = job;
    }

    Object run() {
      return job.apply(input);
    }
  }

  Work work() {
    return switch (this) {
      case TREE -> new Work(many("0"), Json::parse);
      case TREE_WITHOUT_REPEATS ->
          new Work(Texts.object(LENGTH / 8, Load::shortMember), text -> Json.parse(text, REJECT));
      // A tree escapes each control character with six bytes.
      case TREE_OF_JSON5 ->
          new Work(many("'" + "\1".repeat(1000) + "'"), text -> Json.parse(text, JSON5));
      case TREE_IN_FULL -> new Work(many(BARE_OBJECTS), text -> readAll(Json.parse(text, JSON5)));
      case UNTYPED -> new Work(many(ARRAYS), text -> Json.parse(text, Object.class));
      case UNTYPED_CHUNKS -> new Work(many(ARRAYS), Load::bindChunk);
      case UNTYPED_JSON5 -> new Work(many(BARE_OBJECTS), text -> MAPPER.parse(text, Object.class));
      // The index of a marked value has an entry for each container, and for each line that ends
      // one.
      case DISCRIMINATOR ->
          new Work(
              "{\"unknown\":" + many(nested(50, "[", "", "\n]")) + ",\"type\":\"a\"}",
              text -> Json.parse(text, Tagged.class));
      case UNTAGGED ->
          new Work(many(nested(20, "[", "", "]")), text -> Json.parse(text, Untagged.class));
      case DESCENDANTS ->
          new Work(many(ARRAYS), text -> JsonPath.of("$..*").selectMatches(Json.parse(text)));
      case HELD -> new Work("[" + many(ARRAYS) + "]", counting("$..[?@ != 1]"));
      case WAITING ->
          new Work("{\"rows\":" + many("0") + ",\"limit\":1}", counting("$.rows[?@ > $.limit]"));
    };
  }

  private static String many(String element) {
    return Texts.array(LENGTH / (element.length() + 1), i -> element);
  }

  /** Each key has three of the 56 characters from '#' on. */
  private static String shortMember(int index) {
    char[] key = {
      (char) ('#' + index % 56), (char) ('#' + index / 56 % 56), (char) ('#' + index / 56 / 56)
    };
    return '"' + new String(key) + "\":0";
  }

  private static JsonValue readAll(JsonValue value) {
    if (value instanceof JsonArray array) {
      array.forEach(Load::readAll);
    } else if (value instanceof JsonObject object) {
      object.keySet().forEach(key -> readAll(object.at(key)));
    }
    return value;
  }

  private static Object bindChunk(byte[] text) {
    try (ChunkBinder<Object> binder = MAPPER.chunkBinder(Object.class)) {
      binder.writeSome(text, 0, text.length);
      return binder.release();
    }
  }

  private static Function<byte[], Object> counting(String query) {
    return text -> JsonPath.of(query).stream(JsonSource.of(text)).count();
  }
}
