package org.sluicejson.jsonp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sluicejson.jsonp.Providers.OURS;
import static org.sluicejson.jsonp.Providers.PARSSON;
import static org.sluicejson.jsonp.Providers.outcome;
import static org.sluicejson.jsonp.Providers.read;

import jakarta.json.JsonArray;
import jakarta.json.JsonConfig;
import jakarta.json.JsonException;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonValue;
import jakarta.json.stream.JsonParser;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValueTest {
  private static List<Object> conversions(JsonNumber number) {
    return Stream.<Supplier<?>>of(
            number::isIntegral,
            number::intValue,
            number::intValueExact,
            number::longValue,
            number::longValueExact,
            number::bigIntegerValue,
            number::bigIntegerValueExact,
            number::doubleValue,
            number::bigDecimalValue,
            number::hashCode,
            number::toString)
        .map(Providers::outcome)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0",
        "-0",
        "-0.0",
        "7",
        "-2.50",
        "2.0",
        "1e0",
        "1e2",
        "15e-1",
        "1E-7",
        "2147483648",
        "-9223372036854775808",
        "9223372036854775808",
        "123456789012345678901234567890.5",
        "1e400",
        "-1e400",
        "1e-400",
        "-1e-400",
        "0.1"
      })
  void aNumberConvertsAsParssonsDoes(String text) {
    JsonNumber expected = PARSSON.createValue(new BigDecimal(text));
    JsonParser parser = OURS.createParser(new StringReader(text));
    parser.next();
    for (JsonValue number :
        List.of(read(text), parser.getValue(), OURS.createValue(new BigDecimal(text)))) {
      assertThat(conversions((JsonNumber) number)).isEqualTo(conversions(expected));
      assertThat(number).isEqualTo(expected);
    }
  }

  @Test
  @Timeout(20)
  void aHugeExponentCostsNothing() {
    JsonNumber huge = (JsonNumber) read("1e600000000");
    JsonNumber tiny = (JsonNumber) read("1e-600000000");
    assertThat(huge.longValue()).isZero();
    assertThat(tiny.longValue()).isZero();
    assertThat(tiny.bigIntegerValue()).isZero();
    assertThatThrownBy(huge::longValueExact).isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(tiny::bigIntegerValueExact).isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(huge::bigIntegerValue).isInstanceOf(JsonException.class);
    assertThatThrownBy(((JsonNumber) read("1e99999999999"))::bigDecimalValue)
        .isInstanceOf(JsonException.class);
    assertThat(((JsonNumber) read("-1e-99999999999")).doubleValue()).isEqualTo(-0.0);
  }

  @Test
  void equalityAndHashCodesAreParssons() {
    List<String> texts =
        List.of(
            "{}",
            "[]",
            "[1]",
            "[1.0]",
            "[1,2]",
            "[2,1]",
            "[\"1\"]",
            "[null]",
            "{\"a\":1}",
            "{\"b\":1}",
            "{\"a\":[{}],\"b\":true}",
            "{\"b\":true,\"a\":[{}]}",
            "{\"b\":true,\"a\":[[]]}");
    for (String left : texts) {
      assertThat(read(left).hashCode()).isEqualTo(read(PARSSON, left).hashCode());
      for (String right : texts) {
        boolean equal = read(PARSSON, left).equals(read(PARSSON, right));
        assertThat(read(left).equals(read(right))).as("%s and %s", left, right).isEqualTo(equal);
        assertThat(read(left).equals(read(PARSSON, right))).isEqualTo(equal);
        assertThat(read(PARSSON, left).equals(read(right))).isEqualTo(equal);
      }
    }
  }

  @Test
  void noDepthOverflowsTheStack() {
    int depth = 50_000;
    JsonArray ours = JsonValue.EMPTY_JSON_ARRAY;
    JsonArray foreign = JsonValue.EMPTY_JSON_ARRAY;
    for (int i = 1; i < depth; i++) {
      ours = OURS.createArrayBuilder().add(ours).build();
      foreign = PARSSON.createArrayBuilder().add(foreign).build();
    }
    JsonArray converted = OURS.createArrayBuilder(foreign).build();
    assertThat(converted.equals(ours)).isTrue();
    assertThat(converted.hashCode()).isEqualTo(ours.hashCode());
    assertThat(ours.toString()).isEqualTo("[".repeat(depth) + "]".repeat(depth));
    assertThat(OURS.createDiff(ours, converted).toJsonArray()).isEmpty();
  }

  @Test
  void containersCannotBeChanged() {
    JsonObject object = read("{\"a\":[1]}").asJsonObject();
    JsonArray array = object.getJsonArray("a");
    List<Runnable> changes =
        List.of(
            object::clear,
            () -> object.put("b", array),
            () -> object.remove("a"),
            () -> object.keySet().clear(),
            () -> object.values().clear(),
            () -> object.entrySet().clear(),
            () -> object.replaceAll((key, value) -> JsonValue.NULL),
            array::clear,
            () -> array.add(object),
            () -> array.set(0, object),
            () -> array.removeIf(value -> true));
    changes.forEach(
        change ->
            assertThatThrownBy(change::run).isInstanceOf(UnsupportedOperationException.class));
    assertThat(object.toString()).isEqualTo("{\"a\":[1]}");
  }

  @Test
  void aBuilderChangesNeitherItsSourceNorWhatItHasBuilt() {
    JsonObject source = read("{\"a\":[1]}").asJsonObject();
    JsonObjectBuilder builder = OURS.createObjectBuilder(source);
    JsonObject first =
        builder.add("a", OURS.createArrayBuilder(source.getJsonArray("a")).add(2)).build();
    JsonObject second = builder.add("b", 3).build();
    assertThat(List.of(source, first, second).toString())
        .isEqualTo("[{\"a\":[1]}, {\"a\":[1,2]}, {\"b\":3}]");
  }

  @Test
  void buildsFromPlainValuesAsParssonDoes() {
    List<Object> plain =
        Arrays.asList(
            1,
            2L,
            0.5,
            1e21,
            BigInteger.TEN,
            "a",
            true,
            null,
            Optional.empty(),
            Optional.of("b"),
            Map.of("c", List.of(Set.of(1))),
            Map.of("d", Optional.empty()),
            JsonValue.EMPTY_JSON_OBJECT);
    assertThat(OURS.createArrayBuilder(plain).build())
        .isEqualTo(PARSSON.createArrayBuilder(plain).build());
  }

  @Test
  void refusesPlainValuesThatAreNotJson() {
    List<Object> cycle = new ArrayList<>();
    cycle.add(Map.of("a", cycle));
    for (Object value : List.of(new Object(), Map.of(1, 2), Double.NaN, cycle)) {
      assertThatThrownBy(() -> OURS.createArrayBuilder(List.of(value)))
          .isInstanceOf(IllegalArgumentException.class);
    }
  }

  @Test
  void aBuilderFollowsTheKeyStrategy() {
    Function<JsonConfig.KeyStrategy, Object> kept =
        strategy ->
            outcome(
                () ->
                    OURS.createBuilderFactory(Map.of(JsonConfig.KEY_STRATEGY, strategy))
                        .createObjectBuilder()
                        .add("a", 1)
                        .add("a", 2)
                        .build()
                        .getInt("a"));
    assertThat(kept.apply(JsonConfig.KeyStrategy.FIRST)).isEqualTo(1);
    assertThat(kept.apply(JsonConfig.KeyStrategy.LAST)).isEqualTo(2);
    assertThat(kept.apply(JsonConfig.KeyStrategy.NONE)).isEqualTo(JsonException.class);
  }
}
