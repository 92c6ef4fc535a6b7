package org.sluicejson.interop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sluicejson.interop.Peer.GSON;
import static org.sluicejson.interop.Peer.JACKSON;

import com.google.common.reflect.ClassPath;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.Year;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sluicejson.Json;
import org.sluicejson.core.JsonException;

/** Each row of the manual's page on migrating, against the peer itself. */
class ManualTest {
  private static final Pattern CODE = Pattern.compile("`([^`]+)`");

  private static final Map<String, Object> SAMPLES =
      Map.of(
          "Instant",
          Instant.ofEpochSecond(1),
          "Year",
          Year.of(2026),
          "Locale",
          Locale.UK,
          "byte[]",
          new byte[] {1},
          "double",
          1e7);

  private static final Map<String, Class<?>> TYPES =
      Map.of(
          "int",
          int.class,
          "Object",
          Object.class,
          "boolean",
          boolean.class,
          "String",
          String.class);

  /** Returns the rows of the first table under a heading, without the header. */
  static List<List<String>> table(String heading) throws IOException {
    List<List<String>> rows =
        Files.readAllLines(Path.of(System.getProperty("sluice.root"), "doc/migrating.md")).stream()
            .dropWhile(line -> !line.endsWith("# " + heading))
            .dropWhile(line -> !line.startsWith("|"))
            .takeWhile(line -> line.startsWith("|"))
            .skip(2)
            .map(line -> Arrays.stream(line.substring(1).split("\\|")).map(String::strip).toList())
            .toList();
    assertThat(rows).isNotEmpty();
    return rows;
  }

  private static List<String> plain(List<String> row) {
    return row.stream().map(cell -> cell.replace("`", "")).toList();
  }

  @Test
  void forms() throws IOException {
    for (List<String> row : table("Forms").stream().map(ManualTest::plain).toList()) {
      Object value = SAMPLES.get(row.get(0));
      assertThat(Json.serialize(value)).isEqualTo(row.get(1));
      assertThat(row.get(2))
          .isEqualTo(JACKSON.writer().apply(value, value.getClass()))
          .isEqualTo(JACKSON.ours().serialize(value));
      assertThat(row.get(3))
          .isEqualTo(GSON.writer().apply(value, value.getClass()))
          .isEqualTo(GSON.ours().serialize(value));
    }
  }

  @Test
  void differences() throws IOException {
    for (List<String> row :
        table("Where input is read differently").stream().map(ManualTest::plain).toList()) {
      Class<?> type = TYPES.get(row.get(0));
      List<String> outcomes = new ArrayList<>(row.subList(0, 2));
      for (Peer peer : List.of(JACKSON, GSON)) {
        outcomes.add(outcome(() -> peer.reader().apply(row.get(1), type)));
        outcomes.add(outcome(() -> peer.ours().parse(row.get(1), type)));
      }
      assertThat(outcomes).isEqualTo(row);
    }
  }

  private static String outcome(Supplier<Object> read) {
    try {
      return read.get().toString();
    } catch (RuntimeException e) {
      return "error";
    }
  }

  @Test
  void counterparts() throws IOException {
    List<Set<String>> known = List.of(namesIn("tools.jackson."), namesIn("com.google.gson."));
    for (List<String> row : table("Counterparts")) {
      for (int peer = 0; peer < known.size(); peer++) {
        assertThat(known.get(peer))
            .containsAll(CODE.matcher(row.get(peer)).results().map(name -> name.group(1)).toList());
      }
    }
  }

  private static Set<String> namesIn(String prefix) throws IOException {
    return ClassPath.from(ManualTest.class.getClassLoader()).getTopLevelClasses().stream()
        .filter(
            info ->
                info.getName().startsWith(prefix)
                    && !info.getName().matches(".*\\.(module|ext|internal)\\..*"))
        .flatMap(
            info ->
                Stream.concat(
                    Stream.of(info.getSimpleName()),
                    Arrays.stream(info.load().getMethods()).map(Method::getName)))
        .collect(Collectors.toSet());
  }

  @Test
  void trees() {
    var jackson = Peer.JACKSON_3;
    assertThat(jackson.readTree("[1.10]").at("/0")).hasToString("1.1");
    assertThat(Json.parse("[1.10]")).hasToString("[1.10]");
    assertThat(jackson.readTree("1")).isNotEqualTo(jackson.readTree("1.0"));
    assertThat(Json.parse("1")).isEqualTo(Json.parse("1.0"));
    assertThat(jackson.readTree("\"\\ud800\"").isString()).isTrue();
    assertThatThrownBy(() -> Json.parse("\"\\ud800\"")).isInstanceOf(JsonException.class);
    assertThat(JsonParser.parseString("1.5").getAsInt()).isEqualTo(1);
    assertThatThrownBy(Json.parse("1.5")::asInt).isInstanceOf(JsonException.class);
  }
}
