package org.sluicejson.jsonp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sluicejson.jsonp.Providers.OURS;
import static org.sluicejson.jsonp.Providers.PARSSON;
import static org.sluicejson.jsonp.Providers.read;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import jakarta.json.bind.JsonbConfig;
import jakarta.json.bind.JsonbException;
import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.json.bind.annotation.JsonbSubtype;
import jakarta.json.bind.annotation.JsonbTypeInfo;
import jakarta.json.spi.JsonProvider;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluicejson.core.JsonParseException;

/** Yasson, the implementation of Jakarta JSON Binding, runs on the provider. */
@SuppressWarnings("try") // Jsonb.close is declared to throw any exception
class YassonTest {
  public record Line(String article, int count, BigDecimal price) {}

  @JsonbTypeInfo(key = "by", value = @JsonbSubtype(alias = "card", type = Card.class))
  public interface Payment {}

  public record Card(String holder) implements Payment {}

  public record Order(
      @JsonbProperty("no") long number,
      LocalDate due,
      double weight,
      List<Line> lines,
      Payment payment,
      Map<String, Object> notes,
      JsonObject extra) {}

  private static final Order ORDER =
      new Order(
          1L << 40,
          LocalDate.of(2026, 3, 1),
          2.5,
          List.of(new Line("шлюз \"7\"", 3, new BigDecimal("19.90"))),
          new Card("Ada"),
          Map.of("tags", List.of("a", true, BigDecimal.ONE)),
          read("{\"a\":[1.0,null]}").asJsonObject());

  private static Jsonb yasson(JsonProvider provider, boolean formatted) {
    return JsonbBuilder.newBuilder()
        .withProvider(provider)
        .withConfig(new JsonbConfig().withFormatting(formatted))
        .build();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void writesAndReadsAsItDoesOnParsson(boolean formatted) throws Exception {
    try (Jsonb ours = yasson(OURS, formatted);
        Jsonb parsson = yasson(PARSSON, formatted)) {
      String text = parsson.toJson(ORDER);
      assertThat(ours.toJson(ORDER)).isEqualTo(text);
      assertThat(ours.fromJson(text, Order.class)).isEqualTo(ORDER);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      ours.toJson(ORDER, bytes);
      assertThat(ours.fromJson(new ByteArrayInputStream(bytes.toByteArray()), Order.class))
          .isEqualTo(ORDER);
    }
  }

  @Test
  void findsTheProviderByItself() throws Exception {
    try (Jsonb jsonb = JsonbBuilder.create()) {
      String unknownMembers =
          "{\"x\":{\"y\":[1]},\"article\":\"oak\",\"z\":[{}],\"count\":2,\"price\":1}";
      assertThat(jsonb.fromJson(unknownMembers, Line.class))
          .isEqualTo(new Line("oak", 2, BigDecimal.ONE));
      assertThat(jsonb.fromJson("[1]", JsonValue.class)).isInstanceOf(ArrayView.class);
      assertThatThrownBy(() -> jsonb.fromJson("{\"count\":\n2,}", Line.class))
          .isInstanceOf(JsonbException.class)
          .hasRootCauseInstanceOf(JsonParseException.class)
          .hasStackTraceContaining("line 2, column 3");
    }
  }
}
