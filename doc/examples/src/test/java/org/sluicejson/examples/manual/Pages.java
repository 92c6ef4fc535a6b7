package org.sluicejson.examples.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The project's Markdown pages. */
final class Pages {
  static final Path ROOT = Path.of(System.getProperty("sluice.root"));

  private Pages() {}

  static List<Path> all() throws IOException {
    try (Stream<Path> manual = Files.list(ROOT.resolve("doc"))) {
      return Stream.concat(
              Stream.of(ROOT.resolve("README.md"), ROOT.resolve("json-fuzz/README.md")),
              manual.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  /** Returns the Java files of all modules. */
  static List<Path> sources() throws IOException {
    try (Stream<Path> files = Files.walk(ROOT)) {
      return files.filter(file -> file.toString().endsWith(".java")).toList();
    }
  }

  static String text(Path file) throws IOException {
    return Files.readString(file).replace("\r\n", "\n");
  }

  /** Returns the cells of the table under a heading, without its header and its backticks. */
  static List<List<String>> table(String page, String heading) throws IOException {
    List<List<String>> rows =
        text(ROOT.resolve(page))
            .lines()
            .dropWhile(line -> !line.equals("## " + heading))
            .dropWhile(line -> !line.startsWith("|"))
            .takeWhile(line -> line.startsWith("|"))
            .skip(2)
            .map(line -> line.substring(1, line.length() - 1).split("\\|", -1))
            .map(cells -> Arrays.stream(cells).map(cell -> cell.strip().replace("`", "")).toList())
            .toList();
    assertThat(rows).as("the table under %s in %s", heading, page).isNotEmpty();
    return rows;
  }
}
