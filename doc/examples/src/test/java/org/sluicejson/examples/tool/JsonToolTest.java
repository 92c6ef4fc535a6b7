package org.sluicejson.examples.tool;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables, ¶ is a line break, → is a tab and ␞ is a record separator. */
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
    return cell.replace('¶', '\n').replace('→', '\t').replace('␞', '\u001e');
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
      get --raw /a | {"a":"x\\ty"} | x→y¶
      query $.r[?@.n>1] | {"r":[{"n":1},{"n":2.0},{"n":3}]} | {"n":2.0}¶{"n":3}¶
      query --indent 1 $.a | {"a":[1]} | [¶ 1¶]¶
      query --raw $[*] | ["é\\"",1,["s"]] | é"¶1¶["s"]¶
      query $.b | {"a":1} | ``
      query --lines $.a | {"a":1}¶{}¶{"a":2} | 1¶2¶
      query --json5 --canonical $.* | {a:0x10,b:{y:1.0,x:.5}} | 16¶{"x":0.5,"y":1}¶
      minify --json5 | {a:'b',/**/c:[+1,0x1F,],} | {"a":"b","c":[1,31]}¶
      minify --control-characters | "a→b" | "a\\tb"¶
      format --canonical | {"b":1E3,"a":"\\u00e9"} | {"a":"é","b":1000}
      minify --canonical --lines | 1.0¶2.0 | 1¶2¶
      minify --seq | ␞{ }¶␞1¶ | ␞{}¶␞1¶
      minify --lines --seq | 1¶2 | ␞1¶␞2¶
      query --seq $.a | ␞{"a":1}¶␞{"a":"x"}¶ | ␞1¶␞"x"¶
      get --seq --raw /a | ␞{"a":1}¶␞{"a":"x"}¶ | 1¶x¶
      set /b -1 | {"a": 1,} // c | {"a": 1, "b": -1,} // c
      set --string /a 1 | {"a": 1} | {"a": "1"}
      set --json5 /b {k:'v'} | {a: 'x'} | {a: 'x', b: {k: 'v'}}
      remove /a | {¶  // c¶  "a": 1,¶  "b": 1.0¶}¶ | {¶  // c¶  "b": 1.0¶}¶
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
      remove /b | {"a":1} | <stdin>: /b: | in an object of 1 member
      set /a 1 | {a:1} | <stdin>:1:2: | (--json5 accepts it)
      validate | "→" | <stdin>:1:2: | (--control-characters accepts it)
      validate | ␞1¶ | <stdin>:1:1: | --seq reads it
      minify --json5 | NaN | <stdin>: | ; --nan prints it as is
      minify --canonical | {"a":1,"a":1} | <stdin>: | repeat the key "a"
      get --canonical /a | {"a":1,"a":1} | <stdin>:1:8: | Duplicate key
      query $.a | {"b":?} | <stdin>:1:6: | '?'
      minify --skip-bad | {¶"a": 1¶} | <stdin>:1:2: Skipped: | a document may span several lines
      validate --skip-bad | 1¶1 2 | <stdin>:2:3: Skipped: | '2'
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
        "format --comments --sort-keys",
        "format --comments --indent 0",
        "format --canonical --indent 2",
        "format --raw",
        "format --in-place a",
        "query",
        "query a",
        "set /a",
        "set /a text",
        "set /a \"\uFFFD\"",
        "set --in-place /a 1",
        "set --sort-keys /a 1",
        "remove /a one two",
        "completion a",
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
  void printsHelpForTheToolAndForEachCommand() {
    for (Command command : Command.values()) {
      Outcome outcome = run("", command.word, "--no-such-flag", "--help");
      assertThat(outcome.status).isZero();
      assertThat(outcome.out).startsWith("Usage: json-tool " + command.word).contains(command.help);
      assertThat(run("", "-h").out).contains("  " + command.word + " ");
    }
    assertThat(run("", "set", "-h").out).contains("--in-place").doesNotContain("--raw");
    assertThat(run("", "--indent", "--help").status).isZero();
  }

  @Test
  void suggestsAFlagAndPrintsACompletionScript() {
    assertThat(run("", "format", "--canon").err).contains("--canonical?");
    assertThat(run("", "completion").out).contains("complete -F", "--skip-bad", "remove");
  }

  @Test
  void skipsAndReportsEachBadLineOrRecord() {
    Outcome lines = run("[1]¶{¶¶[2]¶{\"a\":1,\"a\":2}¶3", "minify", "--lines", "--skip-bad");
    assertThat(lines.status).isZero();
    assertThat(lines.out).isEqualTo("[1]\n[2]\n3\n");
    assertThat(lines.err.lines())
        .satisfiesExactly(
            line -> assertThat(line).startsWith("<stdin>:2:2: Skipped: "),
            line -> assertThat(line).isEqualTo("<stdin>:5:8: Skipped: Duplicate key"));
    Outcome records = run("␞[1]¶␞[¶␞[2]¶", "query", "--seq", "--skip-bad", "$[0]");
    assertThat(records.out).isEqualTo(text("␞1¶␞2¶"));
    assertThat(records.err).hasLineCount(1).contains("Skipped");
  }

  @Test
  void aQueryPrintsEachMatchBeforeItWaitsForMoreInput() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<String> seen = new ArrayList<>();
    InputStream end =
        new InputStream() {
          @Override
          public int read() {
            seen.add(out.toString(UTF_8));
            return -1;
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            return read();
          }
        };
    InputStream start = new ByteArrayInputStream("[{\"n\":1},{\"n\":2},".getBytes(UTF_8));
    InputStream in = new SequenceInputStream(start, end);
    assertThat(JsonTool.run(List.of("query", "$[*].n"), in, out, new ByteArrayOutputStream()))
        .isEqualTo(1);
    assertThat(seen).containsExactly("1\n2\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {"a":[1.10,{},[]],"b":null} | {¶  "a": [¶    1.10,¶    {},¶    []¶  ],¶  "b": null¶}¶
      // a¶¶/* b */ 1 // c¶¶¶// d | // a¶¶/* b */¶1 // c¶¶// d¶
      [ // a¶1 /* b */, // c¶¶// d¶2, // e¶// f¶] | [ // a¶  1, /* b */ // c¶¶  // d¶  2 // e¶  // f¶]¶
      {"a"/* b */:1,"c": // d¶true} | {¶  "a": /* b */ 1,¶  "c": // d¶    true¶}¶
      [/**/] | [ /**/¶]¶
      [¶/*¶* a¶*/¶/* b¶     c */¶"//"] | [¶  /*¶   * a¶   */¶  /* b¶     c */¶  "//"¶]¶
      {a:'é',// b§/* c */} | {¶  "a": "é" // b¶  /* c */¶}¶
      """)
  void formatKeepsCommentsAndThenChangesNothing(String input, String output) {
    for (String text :
        List.of(input.replace('§', '\u2028'), input.replaceAll("[¶§]", "\r\n"), output)) {
      assertThat(run(text, "format", "--comments", "--json5"))
          .isEqualTo(new Outcome(0, text(output), ""));
    }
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
