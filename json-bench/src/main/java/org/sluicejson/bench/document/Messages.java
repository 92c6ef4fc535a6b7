package org.sluicejson.bench.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sluicejson.bench.model.Member;
import org.sluicejson.bench.model.Order;
import org.sluicejson.bench.model.Sample;
import tools.jackson.databind.json.JsonMapper;

/** Makes seeded sets of small messages that all differ, so that nothing can learn one by heart. */
public final class Messages {
  /** The class that each set is bound to, by its name. */
  public static final Map<String, Class<?>> TYPES =
      Map.of("orders", Order.class, "samples", Sample.class, "members", Member.class);

  private static final int COUNT = 1000;
  private static final List<String> LATIN =
      List.of("oak", "valve", "bracket", "hinge", "washer", "seal", "of", "galvanised");
  private static final List<String> CYRILLIC =
      List.of("река", "и", "плотина", "Ольга", "водохранилище", "шлюз", "на", "берег");

  private final Random random = new Random(1);

  private Messages() {}

  static List<Document> documents() {
    Messages messages = new Messages();
    return List.of(
        lines("orders", messages::order),
        lines("samples", messages::sample),
        lines("members", messages::member));
  }

  private static Document lines(String name, Supplier<Map<String, Object>> message) {
    String text =
        Stream.generate(message)
            .limit(COUNT)
            .map(JsonMapper.shared()::writeValueAsString)
            .collect(Collectors.joining("\n"));
    return new Document(name, text.getBytes(UTF_8), true);
  }

  private Map<String, Object> order() {
    OffsetDateTime placed =
        Instant.ofEpochMilli(random.nextLong(1L << 41)).atOffset(ZoneOffset.UTC);
    return object(
        "id",
        new UUID(random.nextLong(), random.nextLong()),
        "number",
        random.nextInt(1_000_000),
        "placed",
        placed,
        "due",
        placed.toLocalDate().plusDays(random.nextInt(30)),
        "status",
        oneOf(List.of(Order.Status.values())),
        "note",
        random.nextBoolean() ? null : words(LATIN, 12),
        "lines",
        Stream.generate(this::line).limit(1 + random.nextInt(5)).toList());
  }

  private Map<String, Object> line() {
    return object(
        "article",
        words(LATIN, 3),
        "count",
        1 + random.nextInt(200),
        "price",
        BigDecimal.valueOf(random.nextInt(100_000), 2));
  }

  private Map<String, Object> sample() {
    return object(
        "probe",
        oneOf(LATIN) + random.nextInt(100),
        "at",
        random.nextLong(1L << 41),
        "level",
        random.nextInt(100_000) / 1000.0,
        "valid",
        random.nextBoolean());
  }

  private Map<String, Object> member() {
    Map<String, Object> labels = new LinkedHashMap<>();
    IntStream.range(0, random.nextInt(5)).forEach(i -> labels.put(oneOf(LATIN), words(LATIN, 2)));
    Map<String, Object> member =
        object(
            "id",
            random.nextLong(1L << 40),
            "name",
            words(CYRILLIC, 2),
            "about",
            words(CYRILLIC, 20),
            "age",
            18 + random.nextInt(60),
            "active",
            random.nextBoolean(),
            "roles",
            Stream.generate(() -> oneOf(LATIN)).limit(random.nextInt(4)).toList(),
            "labels",
            labels);
    member.remove(oneOf(List.of("about", "age", "labels", "none")));
    return random.nextInt(4) == 0 ? new TreeMap<>(member) : member;
  }

  private String words(List<String> from, int most) {
    return Stream.generate(() -> oneOf(from))
        .limit(1 + random.nextInt(most))
        .collect(Collectors.joining(" "));
  }

  private <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> members = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      members.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return members;
  }
}
