package org.sluicejson.bench.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes up documents from a fixed seed, using none of the measured libraries. */
final class Generator {
  private static final List<String> WORDS =
      split("the order was shipped from a warehouse near harbour and arrives on Tuesday morning");
  private static final List<String> ESCAPED_WORDS =
      split(
          "line\\n \\\"quoted\\\" C:\\\\Users\\\\public \\tcell caf\\u00e9 \\u6c34\\u9580 <\\/p>"
              + " \\r\\n \\ud83d\\ude80 plain words");
  private static final List<String> NON_ASCII_WORDS =
      split("水門 川の流れ 数据 шлюз течение écluse größer θυρίδα 수문 بوابة जलद्वार 🚀 🌊 ok");

  private final Random random = new Random(8259);

  List<Document> documents() {
    return List.of(
        document("typical", "{\n\"orders\": " + array(500, this::order) + "\n}"),
        document("escape-heavy", array(800, () -> post(ESCAPED_WORDS))),
        document("non-ascii", array(800, () -> post(NON_ASCII_WORDS))),
        document("number-heavy", "{\"samples\":" + array(4000, this::sample) + "}"),
        document("tiny", "{\"id\":4711,\"method\":\"ping\",\"params\":[1.5,true,null]}"));
  }

  private String order() {
    return """
    {
      "id": %s,
      "customer": {
        "name": %s,
        "verified": %s,
        "referrer": null
      },
      "note": %s,
      "tags": %s,
      "items": %s
    }
    """
        .formatted(
            random.nextLong() >>> 14,
            sentence(WORDS, 2),
            random.nextBoolean(),
            sentence(WORDS, 20),
            array(random.nextInt(4), () -> sentence(WORDS, 1)),
            array(1 + random.nextInt(4), this::item));
  }

  private String item() {
    return "{\"title\": %s, \"quantity\": %s, \"price\": %s}"
        .formatted(
            sentence(WORDS, 4), random.nextInt(20), BigDecimal.valueOf(random.nextInt(99_999), 2));
  }

  private String post(List<String> words) {
    return "{\"title\":" + sentence(words, 5) + ",\"body\":" + sentence(words, 70) + "}";
  }

  private String sample() {
    return "[%s,%s,%s,%s,%s,%s]"
        .formatted(
            random.nextLong() >>> 23,
            random.nextInt(2000) - 1000,
            decimal(random.nextDouble() * 360 - 180, 17),
            decimal(random.nextDouble() * 90, 15),
            decimal(random.nextDouble() * 1000, 5),
            decimal(1 + random.nextDouble() * 8, 7) + "e" + (random.nextInt(60) - 30));
  }

  /** Unlike {@link Double#toString}, this gives the same digits on every JDK. */
  private static String decimal(double value, int digits) {
    return new BigDecimal(value).round(new MathContext(digits)).toPlainString();
  }

  private String sentence(List<String> words, int mostWords) {
    return Stream.generate(() -> words.get(random.nextInt(words.size())))
        .limit(1L + random.nextInt(mostWords))
        .collect(joining(" ", "\"", "\""));
  }

  private static String array(int size, Supplier<String> element) {
    return Stream.generate(element).limit(size).collect(joining(",", "[", "]"));
  }

  private static List<String> split(String words) {
    return List.of(words.split(" ", -1));
  }

  private static Document document(String name, String text) {
    return new Document(name, text.getBytes(UTF_8), true);
  }
}
