package org.sluicejson;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.erdtman.jcs.JsonCanonicalizer;
import org.junit.jupiter.api.Test;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.core.BasicParser;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.JsonWriter;
import org.sluicejson.core.WriteOptions;
import org.sluicejson.core.testing.Corpus;

/** RFC 8785 from trees, writers and mappers, against its corpus and another implementation. */
class CanonicalTest {
  private static final WriteOptions CANONICAL = WriteOptions.canonical();
  private static final JsonMapper MAPPER = JsonMapper.builder().writeOptions(CANONICAL).build();
  private static final List<String> CHARACTERS =
      List.of(
          "a", "B", "1", "\"", "\\", "/", "\n", "\0", "\u001f", "\u007f", "<", "é", "\u2028", "～",
          "🚀");

  record Payment(long id, float rate, double total, BigDecimal fee, String by, List<Long> all) {}

  private static void assertEveryWayGives(String input, String expected) {
    JsonWriter pushed = JsonWriter.inMemory(CANONICAL);
    new BasicParser(pushed).parse(JsonSource.of(input));
    JsonWriter fromTree = JsonWriter.inMemory(CANONICAL);
    Json.parse(input).writeTo(fromTree);
    assertThat(
            List.of(
                Json.serialize(Json.parse(input), CANONICAL),
                pushed.toText(),
                fromTree.toText(),
                JsonWriter.inMemory(CANONICAL).copyValue(JsonReader.of(input)).toText(),
                MAPPER.serialize(Json.parse(input))))
        .as(input)
        .containsOnly(expected);
  }

  @Test
  void writesTheCorpus() throws IOException {
    for (Path input : Corpus.files("canonical/input")) {
      Path output = Corpus.folder("canonical/output").resolve(input.getFileName());
      assertEveryWayGives(Files.readString(input), Files.readString(output));
    }
  }

  @Test
  void agreesWithThePeerOnRandomDocuments() throws IOException {
    Random random = new Random(8785);
    for (int round = 0; round < 1_500; round++) {
      List<Object> model = List.of(value(random, 3));
      String text = Json.serialize(Json.valueFrom(model), WriteOptions.pretty().asciiOnly(true));
      String expected = new JsonCanonicalizer(text).getEncodedString();
      assertEveryWayGives(text, expected);
      assertThat(MAPPER.serialize(model)).isEqualTo(expected);
      assertThat(Json.serialize(Json.array(model.toArray()), CANONICAL)).isEqualTo(expected);
    }
  }

  private static Object value(Random random, int depth) {
    return switch (random.nextInt(depth == 0 ? 7 : 12)) {
      case 0 -> random.nextLong() >> random.nextInt(64);
      case 1 -> Math.scalb(random.nextDouble() - 0.5, random.nextInt(2090) - 1070);
      case 2 -> BigDecimal.valueOf(random.nextInt(2000) - 1000, random.nextInt(60) - 30);
      case 3 -> new BigInteger(random.nextInt(100), random);
      case 4 -> Math.scalb(random.nextFloat(), random.nextInt(100) - 30);
      case 5 -> text(random);
      case 6 -> random.nextBoolean();
      default -> {
        Map<String, Object> members = new LinkedHashMap<>();
        for (int i = random.nextInt(6); i > 0; i--) {
          members.put(text(random), value(random, depth - 1));
        }
        yield random.nextBoolean() ? members : new ArrayList<>(members.values());
      }
    };
  }

  private static String text(Random random) {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(4); i > 0; i--) {
      text.append(CHARACTERS.get(random.nextInt(CHARACTERS.size())));
    }
    return text.toString();
  }

  @Test
  void numbersAtTheEdgesAreAsThePeerWritesThem() throws IOException {
    String numbers =
        "0 -0 -0.0 1e-400 4.9e-324 1e-323 1.7976931348623157e308 9007199254740993 1e21 1e23 1e-6"
            + " 999999999999999900000 9.999999999999997e-7 -1E+30 1424953923781206.25 1.10";
    for (String number : numbers.split(" ", -1)) {
      String array = new JsonCanonicalizer("[" + number + "]").getEncodedString();
      assertEveryWayGives(number, array.substring(1, array.length() - 1));
    }
  }

  @Test
  void aRecordIsTheSameOnceItsTypeIsHot() {
    long id = (1L << 53) + 1;
    Payment payment = new Payment(id, 0.1f, 1e7, new BigDecimal("2.50"), "<é>", List.of(id));
    String expected =
        "{\"all\":[9007199254740992],\"by\":\"<é>\",\"fee\":2.5,\"id\":9007199254740992,"
            + "\"rate\":0.1,\"total\":10000000}";
    for (JsonMapper mapper :
        List.of(
            MAPPER,
            JsonMapper.builder().likeJackson().writeOptions(CANONICAL).build(),
            JsonMapper.builder().writeOptions(CANONICAL).likeGson().build())) {
      for (int round = 0; round < 300; round++) {
        assertThat(mapper.serializeToBytes(payment)).isEqualTo(expected.getBytes(UTF_8));
      }
      byte[] chunk = new byte[200];
      int length = mapper.chunkSerializer(List.of(payment, 1.0)).read(chunk, 0, chunk.length);
      assertThat(new String(chunk, 0, length, UTF_8)).isEqualTo("[" + expected + ",1]");
    }
  }

  private static JsonError errorOf(Runnable write) {
    return catchThrowableOfType(JsonDataException.class, write::run).error();
  }

  @Test
  void whatTheRfcForbidsIsAnError() {
    Map.of(
            Double.NaN,
            JsonError.NOT_FINITE,
            Float.NEGATIVE_INFINITY,
            JsonError.NOT_FINITE,
            new BigDecimal("1e400"),
            JsonError.OUT_OF_RANGE,
            "\ud800",
            JsonError.INVALID_UTF16)
        .forEach(
            (value, error) -> {
              assertThat(errorOf(() -> MAPPER.serialize(Map.of("a", value)))).isEqualTo(error);
              assertThat(errorOf(() -> Json.serialize(Json.array(value), CANONICAL)))
                  .isEqualTo(error);
            });
    assertThat(errorOf(() -> MAPPER.serialize(Map.of(1, 0, "1", 0))))
        .isEqualTo(JsonError.DUPLICATE_KEY);
  }

  @Test
  void aWriterStopsAtARepeatedKeyButGoesOnAfterARefusedNumber() {
    JsonWriter repeating = JsonWriter.inMemory(CANONICAL);
    JsonReader reader = JsonReader.of("{\"x\":[{\"a\":1,\"b\":1,\"\\u0061\":1}]}");
    assertThat(errorOf(() -> repeating.copyValue(reader))).isEqualTo(JsonError.DUPLICATE_KEY);
    assertThatIllegalStateException().isThrownBy(repeating::toText);

    JsonWriter writer = JsonWriter.inMemory(CANONICAL).beginObject().key("a");
    assertThat(errorOf(() -> writer.numberText("1e400"))).isEqualTo(JsonError.OUT_OF_RANGE);
    assertThat(writer.value(1.0).endObject().toText()).isEqualTo("{\"a\":1}");
  }

  @Test
  void noSetterMakesItLessThanCanonical() {
    for (UnaryOperator<WriteOptions> setter :
        List.<UnaryOperator<WriteOptions>>of(
            o -> o.indent(" "),
            o -> o.sortKeys(false),
            o -> o.asciiOnly(true),
            o -> o.htmlSafe(true),
            o -> o.plainNumbers(9),
            o -> o.nonFinite(WriteOptions.NonFinite.NULL),
            o -> o.replaceLoneSurrogates(true))) {
      assertThatIllegalArgumentException().isThrownBy(() -> setter.apply(CANONICAL));
    }
    assertThat(CANONICAL.lineSeparator("\r\n").isCanonical()).isTrue();
    assertThat(CANONICAL).isNotEqualTo(WriteOptions.defaults().sortKeys(true));
  }
}
