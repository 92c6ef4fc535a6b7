package org.sluicejson.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluicejson.Json;
import org.sluicejson.bind.ChunkBinder;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.edit.JsonMergePatch;
import org.sluicejson.edit.JsonPatch;

/** What the released build stored still opens, and is still written to the letter. */
class StoredDataTest {
  private static final Map<String, String> STORED = Fixture.stored();

  static List<Sample<?>> samples() {
    return Sample.all();
  }

  @ParameterizedTest
  @MethodSource("samples")
  <T> void readsTheSameValue(Sample<T> sample) {
    String text = STORED.get(sample.name());
    byte[] bytes = text.getBytes(UTF_8);
    assertSame(sample.mapper().parse(text, sample.type()), sample.value());
    assertSame(sample.mapper().parse(bytes, sample.type()), sample.value());
    assertSame(
        sample.mapper().parse(new ByteArrayInputStream(bytes), sample.type()), sample.value());
    assertSame(sample.mapper().valueTo(Json.parse(text), sample.type()), sample.value());
    try (ChunkBinder<T> binder = sample.mapper().chunkBinder(sample.type())) {
      for (int i = 0; i < bytes.length; i++) {
        binder.writeSome(bytes, i, 1);
      }
      assertSame(binder.release(), sample.value());
    }
  }

  private static void assertSame(Object actual, Object expected) {
    if (expected == null || expected instanceof JsonValue || expected instanceof Map.Entry) {
      assertThat(actual).isEqualTo(expected);
      return;
    }
    assertThat(actual).hasSameClassAs(expected);
    assertThat(actual)
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> a.compareTo(b) == 0, StringBuilder.class)
        .isEqualTo(expected);
  }

  @Test
  void writesTheSameText() {
    assertThat(Fixture.written()).containsExactlyEntriesOf(STORED);
  }

  @ParameterizedTest
  @MethodSource("samples")
  <T> void writesTheSameTextByWayOfATree(Sample<T> sample) {
    JsonValue tree = sample.mapper().valueFrom(sample.value(), sample.type());
    assertThat(tree).isEqualTo(Json.parse(STORED.get(sample.name())));
  }

  static List<Sample<?>> defaultSamples() {
    return Sample.all().stream().filter(sample -> sample.mapper() == Sample.DEFAULT).toList();
  }

  @ParameterizedTest
  @MethodSource("defaultSamples")
  void theOneLinersWriteTheSameTextWithoutAType(Sample<?> sample) {
    String text = STORED.get(sample.name());
    assertThat(Json.serialize(sample.value())).isEqualTo(text);
    assertThat(Json.serializeToBytes(sample.value())).asString(UTF_8).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"patch", "diff"})
  void aSavedPatchStillApplies(String name) {
    JsonPatch patch = JsonPatch.of(Json.parse(STORED.get(name)));
    assertThat(patch.apply(Json.parse(Fixture.BEFORE))).hasToString(Fixture.AFTER);
  }

  @Test
  void aSavedMergePatchStillApplies() {
    JsonMergePatch patch = JsonMergePatch.of(Json.parse(STORED.get("merge patch")));
    assertThat(patch.apply(Json.parse(Fixture.BEFORE))).hasToString(Fixture.AFTER);
  }

  /** So a change of the output cannot be passed off by editing the fixture. */
  @Test
  @EnabledIfSystemProperty(named = "sluice.released", matches = ".+")
  void theFixtureIsWhatTheReleasedBuildWrites() throws Exception {
    Path released = Path.of(System.getProperty("sluice.released"));
    Path tests = Path.of(Fixture.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    String classPath =
        String.join(
            File.pathSeparator,
            released.resolve("json-core.jar").toString(),
            released.resolve("json-dom.jar").toString(),
            tests.toString());
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process = new ProcessBuilder(java, "-cp", classPath, Fixture.class.getName()).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    String errors = new String(process.getErrorStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(errors).isZero();
    assertThat(STORED).containsExactlyEntriesOf(Fixture.parse(output));
  }
}
