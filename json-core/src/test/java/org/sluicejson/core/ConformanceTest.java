package org.sluicejson.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.sluicejson.core.testing.Corpus;
import tools.jackson.databind.json.JsonMapper;

class ConformanceTest {
  private static List<Path> files(String prefix) {
    List<Path> files =
        Corpus.files("conformance").stream()
            .filter(file -> file.getFileName().toString().startsWith(prefix))
            .toList();
    assertThat(files).isNotEmpty();
    return files;
  }

  private static Outcome parse(Path file, ParseOptions options) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    Outcome whole = Outcome.of(bytes, options);
    assertThat(Outcome.byteByByte(bytes, options)).as("%s", file).isEqualTo(whole);
    return whole;
  }

  private static Outcome pull(Path file) {
    return Outcome.pulled(JsonSource.of(file), Outcome.STRICT);
  }

  @Test
  void acceptsEveryGoodFileAndReadsItAsJacksonDoes() throws IOException {
    JsonMapper jackson = JsonMapper.shared();
    for (Path file : files("y_")) {
      assertThat(parse(file, Outcome.STRICT).message()).as("%s", file).isEmpty();
      assertThat(jackson.readTree(pull(file).events().get(0)))
          .as("%s", file)
          .isEqualTo(jackson.readTree(file));
    }
  }

  @Test
  void refusesEveryBadFile() throws IOException {
    for (Path file : files("n_")) {
      assertThat(parse(file, Outcome.STRICT).error()).as("%s", file).isNotNull();
      assertThat(pull(file).error()).as("%s", file).isNotNull();
    }
  }

  @Test
  void acceptsAnyNumberAndRefusesBrokenUnicodeWhereTheStandardLeavesAChoice() throws IOException {
    for (Path file : files("i_")) {
      JsonError expected = choiceFor(file.getFileName().toString());
      boolean wide = expected == JsonError.UNSUPPORTED_ENCODING;
      assertThat(parse(file, Outcome.STRICT).error()).as("%s", file).isEqualTo(expected);
      assertThat(pull(file).error()).as("%s", file).isEqualTo(wide ? null : expected);
      assertThat(parse(file, Outcome.LENIENT).error())
          .as("%s", file)
          .isEqualTo(wide ? expected : null);
    }
  }

  private static @Nullable JsonError choiceFor(String name) {
    if (name.startsWith("i_number") || name.startsWith("i_structure")) {
      return null;
    } else if (name.matches("(?i).*utf-?16.*")) {
      return JsonError.UNSUPPORTED_ENCODING;
    }
    boolean escaped = name.contains("surrogate") && !name.contains("UTF8");
    return escaped ? JsonError.INVALID_UTF16 : JsonError.INVALID_UTF8;
  }

  @Test
  void readsAndRewritesJsonLinesAsJacksonReadsThem() throws IOException {
    JsonMapper jackson = JsonMapper.shared();
    List<Path> files =
        Corpus.files("lines").stream()
            .filter(file -> file.toString().matches(".*\\.(nd)?jsonl?"))
            .toList();
    assertThat(files).isNotEmpty();
    for (Path file : files) {
      JsonWriter writer = JsonWriter.inMemory();
      try (JsonReader reader = JsonReader.of(file)) {
        while (reader.hasNextDocument()) {
          writer.copyValue(reader).endDocument();
        }
      }
      assertThat(writer.toText().lines().map(jackson::readTree).toList())
          .isEqualTo(
              Files.readAllLines(file).stream()
                  .filter(line -> !line.isBlank())
                  .map(jackson::readTree)
                  .toList());
    }
  }
}
