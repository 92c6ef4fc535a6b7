package org.sluicejson.bench.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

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

  /** Returns the name of the chart's file, which lies beside the page. */
  String chartName() {
    return file.getFileName().toString().replaceFirst("\\.md$", "") + ".svg";
  }

  void write(String figures, String chart) throws IOException {
    String text = read();
    checkMarks(text);
    String before = text.substring(0, text.indexOf(BEGIN));
    String after = text.substring(text.indexOf(END));
    Files.writeString(file, before + BEGIN + "\n\n" + figures + "\n" + after);
    Files.writeString(file.resolveSibling(chartName()), chart);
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
