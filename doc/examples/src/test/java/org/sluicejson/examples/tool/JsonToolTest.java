package org.sluicejson.examples.tool;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables, ¶ is a line break and → is a tab. */
class JsonToolTest {
  @TempDir Path folder;

  private record Outcome(int status, String out, String err) {}

  private static Outcome run(byte[] input, String... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = JsonTool.run(List.of(words), new ByteArrayInputStream(input), out, err);
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8).strip());
  }

  private static Outcome run(String input, String... words) {
    return run(text(input).getBytes(UTF_8), words);
  }

  private static String text(String cell) {
    return cell.replace('¶', '\n').replace('→', '\t');
  }

  private String file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content).toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      validate | [1] | ``
      validate --comments --trailing-commas | [1,/*c*/] | ``
      validate --lines | 1¶¶{}¶ | ``
      format | {"a":[1.10],"a":{}} | {¶  "a": [¶    1.10¶  ],¶  "a": {}¶}¶
      format --indent tab | [1] | [¶→1¶]¶
      format --indent=4 - | [1] | [¶    1¶]¶
      minify --sort-keys --ascii | {"é": 1, "a": 2} | {"a":2,"\\u00e9":1}¶
      minify --strip-comments | [1 /*c*/] // d | [1]¶
      minify --nan | [NaN, -Infinity] | [NaN,-Infinity]¶
      minify --lines | { "a": 1e400 }¶¶2 [ ] | {"a":1e400}¶2¶[]¶
      minify --lines | `` | ``
      get /a/1 | {"a":[0,"é"]} | "é"¶
      get #/%C3%A9 | {"é":1} | 1¶
      get --lines /a | {"a":1}¶{"a":2} | 1¶2¶
      """)
  void prints(String line, String input, String output) {
    assertThat(run(input, line.split(" ", -1))).isEqualTo(new Outcome(0, text(output), ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      validate | [1,¶ ?] | <stdin>:2:2: | '?'
      validate | `` | <stdin>:1:1: | empty
      validate | [1,] | <stdin>:1: | ; --trailing-commas accepts it
      validate | [/**/] | <stdin>:1:2: | --comments accepts it
      format | [/**/] | <stdin>:1:2: | --strip-comments drops it
      minify | [NaN] | <stdin>:1:2: | ; --nan accepts it
      validate | 1¶2 | <stdin>:2:1: | ; --lines reads JSON Lines and concatenated documents
      validate --lines | 1¶2¶? | <stdin>:3:1: | '?'
      validate --max-depth 1 | [[]] | <stdin>:1:2: | ; --max-depth sets the limit
      validate | "\\ud800" | <stdin>:1: | Lone surrogate
      get /b | {"a":1} | <stdin>: /b: | in an object of 1 member
      """)
  void reportsBadInputInItsOwnTerms(String line, String input, String start, String end) {
    Outcome outcome = run(input, line.split(" ", -1));
    assertThat(outcome.status).isEqualTo(1);
    assertThat(outcome.err).startsWith(start).endsWith(end).doesNotContain("Options");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--ascii",
        "lint",
        "format --wide",
        "format --indent",
        "format --indent 17",
        "format --indent=x",
        "validate --max-depth 9999999999",
        "minify --indent 2",
        "format --comments",
        "patch --comments a b",
        "get",
        "get a",
        "get /caf\uFFFD",
        "diff a",
        "diff - -",
        "diff --lines a b"
      })
  void refusesBadUsage(String line) {
    Outcome outcome = run("1", line.split(" ", -1));
    assertThat(outcome.status).isEqualTo(2);
    assertThat(outcome.out).isEmpty();
    assertThat(outcome.err).startsWith("json-tool: ").contains("--help");
  }

  @Test
  void printsHelp() {
    Outcome outcome = run("", "format", "--help");
    assertThat(outcome.status).isZero();
    assertThat(outcome.out).startsWith("Usage: json-tool");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsAnyUnicodeEncoding(String name) {
    for (String mark : List.of("", "\uFEFF")) {
      byte[] input = (mark + "[ \"é🚀\" ]\r\n").getBytes(Charset.forName(name));
      assertThat(run(input, "minify").out).isEqualTo("[\"é🚀\"]\n");
      assertThat(run(input, "minify", "--lines").out).isEqualTo("[\"é🚀\"]\n");
    }
  }

  @Test
  void namesALegacyEncoding() {
    assertThat(run("\"été\"".getBytes(ISO_8859_1), "validate").err).endsWith("save it as UTF-8");
  }

  @Test
  void validatesEveryFile() throws IOException {
    String bad = file("bad.json", "?");
    String missing = folder.resolve("missing.json").toString();
    Outcome outcome = run("", "validate", missing, folder.toString(), bad, file("good.json", "1"));
    assertThat(outcome.status).isEqualTo(1);
    assertThat(outcome.err.lines())
        .satisfiesExactly(
            line -> assertThat(line).isEqualTo(missing + ": No such file"),
            line -> assertThat(line).startsWith(folder + ": "),
            line -> assertThat(line).startsWith(bad + ":1:1: "));
  }

  @Test
  void patchesWithItsOwnDiff() throws IOException {
    String from = file("from.json", "[1, 3.0]");
    String patch = run("[1, 2, 3]", "diff", "--indent", "0", from, "-").out;
    assertThat(patch).isEqualTo("[{\"op\":\"add\",\"path\":\"/1\",\"value\":2}]\n");
    assertThat(run(patch, "patch", "--indent", "0", from, "-").out).isEqualTo("[1,2,3.0]\n");
  }

  @Test
  void printsNothingWhenAPatchFailsOrWouldLoseAMember() throws IOException {
    String patch = file("patch.json", "[{\"op\":\"remove\",\"path\":\"/a\"}]");
    Outcome failed = run("{}", "patch", "-", patch);
    Outcome repeated = run("{\"a\":0,\"b\":1,\"b\":2}", "patch", "-", patch);
    assertThat(failed.err).startsWith(patch + ": /a: Operation 0 (remove");
    assertThat(repeated.err)
        .startsWith("<stdin>:1:")
        .contains("Duplicate key")
        .doesNotContain("Options");
    assertThat(failed.out + repeated.out).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Broken pipe, 141, ''",
    "Disk full, 1, 'json-tool: cannot write the output: Disk full'"
  })
  @Timeout(60)
  void streamsAnEndlessArrayUntilTheOutputFails(String cause, int status, String message) {
    InputStream endless =
        new InputStream() {
          private long count;

          @Override
          public int read() {
            return count++ == 0 ? '[' : count % 2 == 0 ? '1' : ',';
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            bytes[offset] = (byte) read();
            return 1;
          }
        };
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(cause);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertThat(JsonTool.run(List.of("format"), endless, failing, err)).isEqualTo(status);
    assertThat(err.toString(UTF_8).strip()).isEqualTo(message);
  }

  @Test
  @Timeout(120)
  void printsUtf8InAnAsciiLocale() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String sample =
        Path.of(System.getProperty("sluice.root"), "doc/examples/sample.json").toString();
    String classes = System.getProperty("java.class.path");
    ProcessBuilder builder =
        new ProcessBuilder(java, "-cp", classes, JsonTool.class.getName(), "get", "/name", sample);
    builder.environment().put("LC_ALL", "C");
    Process process = builder.start();
    assertThat(process.getInputStream().readAllBytes())
        .isEqualTo("\"Écluse du Moulin\"\n".getBytes(UTF_8));
    assertThat(process.waitFor()).isZero();
  }
}
