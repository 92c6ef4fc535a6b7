package org.sluicejson.bind;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.path.ChunkSelector;
import org.sluicejson.path.JsonPath;

/** Binding what a JSONPath selects. */
class MatchesTest {
  private static final JsonMapper MAPPER = JsonMapper.builder().build();
  private static final JsonPath ROWS = JsonPath.of("$.rows[*]");

  record Row(int n, String tag) {}

  @Test
  void bindsEachElementOfAnArray() {
    String text = "{\"rows\": [{\"n\": 1, \"tag\": \"é\\n\"}, null, {\"tag\": \"b\", \"n\": 2}]}";

    assertThat(bind(MAPPER, ROWS, text, TypeRef.of(Row.class)))
        .containsExactly(new Row(1, "é\n"), null, new Row(2, "b"));
    assertThat(MAPPER.stream(JsonPath.of("$.rows[?@.n>1]"), JsonSource.of(text), Row.class))
        .containsExactly(new Row(2, "b"));
  }

  @Test
  void bindsScalarsAndGenericTypesWithEveryDigit() {
    String text = "[{\"p\":[1.10,7],\"s\":\"\\\"\"}]";
    BigDecimal price = new BigDecimal("1.10");

    assertThat(bind(MAPPER, JsonPath.of("$..p[*]"), text, TypeRef.of(BigDecimal.class)))
        .containsExactly(price, BigDecimal.valueOf(7));
    assertThat(bind(MAPPER, JsonPath.of("$[?@.s].p"), text, new TypeRef<List<BigDecimal>>() {}))
        .containsExactly(List.of(price, BigDecimal.valueOf(7)));
    assertThat(bind(MAPPER, JsonPath.of("$..s"), text, TypeRef.of(String.class)))
        .containsExactly("\"");
  }

  @Test
  void readsWithTheMappersOptions() {
    JsonMapper lenient =
        JsonMapper.builder().parseOptions(ParseOptions.defaults().allowJson5(true)).build();

    assertThat(bind(lenient, ROWS, "{rows: [{n: 0x10, /* } */ tag: 'a',}]}", TypeRef.of(Row.class)))
        .containsExactly(new Row(16, "a"));
  }

  @Test
  void aMatchThatDoesNotFitIsPlacedFromTheRoot() {
    String text = "{\"rows\":[{\"n\":1.5,\"tag\":\"a\"},{\"n\":2,\"tag\":\"b\"}]}";
    Iterator<Row> rows = MAPPER.stream(ROWS, JsonSource.of(text), Row.class).iterator();
    ChunkSelector selector = MAPPER.chunkSelector(ROWS, Row.class, row -> {});

    assertThatExceptionOfType(JsonDataException.class)
        .isThrownBy(rows::next)
        .withMessageStartingWith("/rows/0/n: ")
        .matches(e -> e.error() == JsonError.NOT_AN_INTEGER);
    assertThat(rows.next()).isEqualTo(new Row(2, "b"));
    assertThatThrownBy(() -> selector.parse(JsonSource.of(text)))
        .isInstanceOf(JsonDataException.class)
        .hasMessageStartingWith("/rows/0/n: ");
  }

  /** Returns what a source gives, having checked that single bytes give the same. */
  private static <T> List<T> bind(JsonMapper mapper, JsonPath path, String text, TypeRef<T> type) {
    List<T> fromChunks = new ArrayList<>();
    ChunkSelector selector = mapper.chunkSelector(path, type, fromChunks::add);
    for (byte b : text.getBytes(UTF_8)) {
      selector.write(new byte[] {b}, 0, 1);
    }
    selector.finish();
    assertThat(mapper.stream(path, JsonSource.of(text), type).toList()).isEqualTo(fromChunks);
    return fromChunks;
  }
}
