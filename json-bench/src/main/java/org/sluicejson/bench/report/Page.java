package org.sluicejson.bench.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A Markdown page with generated figures between two marks, and prose of its own around them. */
final class Page {
  static final String BEGIN = "<!-- figures:begin -->";
  static final String END = "<!-- figures:end -->";

  private final Path file;

  /** Refuses a page that cannot take figures now, and not after a long run. */
  Page(Path file) throws IOException {
    this.file = file;
    if (!Files.isDirectory(file.toAbsolutePath().getParent())) {
      throw new IllegalArgumentException("There is no folder for " + file);
    }
    checkMarks(read());
  }

  /** Puts the summary in the page, and the chart and each job's table in files beside it. */
  void write(String summary, String chart, List<String> tables) throws IOException {
    String text = read();
    checkMarks(text);
    String name = file.getFileName().toString().replaceFirst("\\.md$", "");
    String before = text.substring(0, text.indexOf(BEGIN));
    String after = text.substring(text.indexOf(END));
    String figures =
        "![Ratios to the peers]("
            + name
            + ".svg)\n\n"
            + summary
            + "- [The results]("
            + name
            + "-results.md) have each document's figures.\n";
    Files.writeString(file, before + BEGIN + "\n\n" + figures + "\n" + after);
    Files.writeString(file.resolveSibling(name + ".svg"), chart);
    String heading =
        "# Results for each document\n\nThe benchmark writes this page. [The summary]("
            + file.getFileName()
            + ") gives the method.\n\n";
    Files.writeString(
        file.resolveSibling(name + "-results.md"), heading + String.join("\n", tables));
  }

  private String read() throws IOException {
    return Files.exists(file) ? Files.readString(file) : BEGIN + "\n" + END + "\n";
  }

  private void checkMarks(String text) {
    if (!text.contains(BEGIN) || text.indexOf(END) < text.indexOf(BEGIN)) {
      throw new IllegalArgumentException(file + " needs the line " + BEGIN + ", and then " + END);
    }
  }
}
