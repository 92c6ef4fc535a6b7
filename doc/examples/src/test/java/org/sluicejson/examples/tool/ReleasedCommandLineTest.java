package org.sluicejson.examples.tool;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Scripts rely on these commands, flags and exit statuses. Add rows, but change none. */
@Timeout(120)
class ReleasedCommandLineTest {
  /** Arguments, input, status and output. A ¶ is a line break, and a → is a tab. */
  private static final String RELEASED =
      """
      validate                             | [1]            | 0 |
      validate -                           | [1             | 1 |
      validate DOC PATCH                   |                | 0 |
      validate DOC MISSING                 |                | 1 |
      format                               | {"a":[1.10]}   | 0 | {¶  "a": [¶    1.10¶  ]¶}¶
      minify DOC -                         | [ 1 ]          | 0 | {"a":1}¶[1]¶
      get /a DOC                           |                | 0 | 1¶
      get #/%C3%A9                         | {"é":"é"}      | 0 | "é"¶
      get /b DOC                           |                | 1 |
      diff DOC -                           | {"a":1.0}      | 0 | []¶
      diff --indent 0 DOC -                | {}             | 0 | [{"op":"remove","path":"/a"}]¶
      patch - PATCH                        | {"a":1,"b":2}  | 0 | {¶  "b": 2¶}¶
      patch - PATCH                        | {}             | 1 |
      validate                             | /**/1          | 1 |
      validate --comments                  | /**/1          | 0 |
      get --comments /0                    | [/**/1]        | 0 | 1¶
      diff --comments DOC -                | {"a":1}//      | 0 | []¶
      minify --strip-comments              | [1/**/]        | 0 | [1]¶
      validate                             | [1,]           | 1 |
      minify --trailing-commas             | [1,]           | 0 | [1]¶
      validate                             | NaN            | 1 |
      minify --nan                         | [NaN,Infinity] | 0 | [NaN,Infinity]¶
      validate                             | 1¶2            | 1 |
      validate --lines                     | 1¶2            | 0 |
      minify --lines                       | [ 1 ]¶{ }      | 0 | [1]¶{}¶
      get --lines /0                       | [1][2]         | 0 | 1¶2¶
      validate --max-depth 2               | [[]]           | 0 |
      validate --max-depth=1               | [[]]           | 1 |
      format --indent 1                    | [1]            | 0 | [¶ 1¶]¶
      format --indent=tab                  | [1]            | 0 | [¶→1¶]¶
      format --indent 16                   | 1              | 0 | 1¶
      --sort-keys minify                   | {"b":1,"a":2}  | 0 | {"a":2,"b":1}¶
      minify --ascii                       | "é"            | 0 | "\\u00e9"¶
      minify -- DOC                        |                | 0 | {"a":1}¶
      validate -- --help                   | 1              | 1 |
      --ascii                              | 1              | 2 |
      no-such-command                      | 1              | 2 |
      format --no-such-flag                | 1              | 2 |
      format --indent x                    | 1              | 2 |
      minify --comments                    | 1              | 2 |
      format --indent 1 --indent 0         | [1]            | 0 | [1]¶
      minify --ascii --ascii               | 1              | 0 | 1¶
      --indent 0 -- format                 | [1]            | 0 | [1]¶
      validate --indent 2 --sort-keys      | 1              | 0 |
      minify --comments --strip-comments   | [1/**/]        | 0 | [1]¶
      minify --ascii=false                 | 1              | 2 |
      minify --asc                         | 1              | 2 |
      minify -x                            | 1              | 2 |
      minify -1                            | 1              | 2 |
      validate @DOC                        | 1              | 1 |
      get                                  | 1              | 2 |
      diff DOC                             | 1              | 2 |
      patch - -                            | 1              | 2 |
      """;

  @TempDir Path folder;

  record Row(String arguments, String input, int status, String output) {}

  private interface Tool {
    int run(List<String> words, InputStream in, OutputStream out, OutputStream err)
        throws Exception;
  }

  static List<Row> rows() {
    return RELEASED
        .lines()
        .map(line -> line.split("\\|", -1))
        .map(c -> new Row(text(c[0]), text(c[1]), Integer.parseInt(text(c[2])), text(c[3])))
        .toList();
  }

  private static String text(String cell) {
    return cell.strip().replace('¶', '\n').replace('→', '\t');
  }

  @BeforeEach
  void writeFiles() throws IOException {
    Files.writeString(folder.resolve("DOC"), "{\"a\": 1}");
    Files.writeString(folder.resolve("PATCH"), "[{\"op\": \"remove\", \"path\": \"/a\"}]");
  }

  private void check(Row row, Tool tool) throws Exception {
    List<String> words =
        Arrays.stream(row.arguments().split(" "))
            .map(word -> word.matches("[A-Z]+") ? folder.resolve(word).toString() : word)
            .toList();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = tool.run(words, new ByteArrayInputStream(row.input().getBytes(UTF_8)), out, err);
    assertThat(new Row(row.arguments(), row.input(), status, out.toString(UTF_8))).isEqualTo(row);
    assertThat(err.size() > 0).as("whether %s complains", row).isEqualTo(status != 0);
  }

  @ParameterizedTest
  @MethodSource("rows")
  void doesAsItWasReleased(Row row) throws Exception {
    check(row, JsonTool::run);
  }

  @Test
  @EnabledIfSystemProperty(named = "sluice.released", matches = ".+")
  void theTableIsWhatTheReleasedBuildDoes() throws Exception {
    URL jar = Path.of(System.getProperty("sluice.released"), "json-tool.jar").toUri().toURL();
    try (var loader = new URLClassLoader(new URL[] {jar}, ClassLoader.getPlatformClassLoader())) {
      Method run =
          loader
              .loadClass(JsonTool.class.getName())
              .getDeclaredMethod(
                  "run", List.class, InputStream.class, OutputStream.class, OutputStream.class);
      run.setAccessible(true);
      for (Row row : rows()) {
        check(row, (words, in, out, err) -> (int) run.invoke(null, words, in, out, err));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"-h, 0", "--help, 0", "validate DOC, 0", "validate MISSING, 1", "get, 2"})
  void theProcessExitsWithTheStatus(String arguments, int status) throws Exception {
    Process process = start(arguments);
    process.getInputStream().readAllBytes();
    assertThat(process.waitFor()).isEqualTo(status);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theProcessExitsWith141WhenItsReaderHasGone() throws Exception {
    Files.writeString(folder.resolve("LONG"), "[" + "1,".repeat(1 << 20) + "1]");
    Process process = start("format LONG");
    process.getInputStream().close();
    assertThat(process.getErrorStream()).isEmpty();
    assertThat(process.waitFor()).isEqualTo(141);
  }

  private Process start(String arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.add("org.sluicejson.examples.tool.JsonTool");
    command.addAll(List.of(arguments.split(" ")));
    return new ProcessBuilder(command).directory(folder.toFile()).start();
  }
}
