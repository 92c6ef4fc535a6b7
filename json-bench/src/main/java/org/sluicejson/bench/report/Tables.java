package org.sluicejson.bench.report;

import static org.sluicejson.bench.report.Unit.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.sluicejson.bench.report.Comparison.Row;

/** Shows results as Markdown tables. */
final class Tables {
  private Tables() {}

  /** Returns a line for each job and peer, with the geometric means and the worst document. */
  static String summary(List<Comparison> comparisons) {
    List<String> header = new ArrayList<>(List.of("Job", "Against"));
    List<Boolean> groups = new ArrayList<>();
    for (boolean generated : List.of(false, true)) {
      if (comparisons.stream().anyMatch(comparison -> !comparison.rows(generated).isEmpty())) {
        groups.add(generated);
        header.add(generated ? "Mean of generated documents" : "Mean of files");
      }
    }
    header.add("Worst document");
    StringBuilder table = start(header, 2);
    for (Comparison comparison : comparisons) {
      for (int lane = 1; lane < comparison.lanes().size(); lane++) {
        List<String> cells = new ArrayList<>();
        cells.add(comparison.name());
        cells.add(comparison.lanes().get(lane));
        for (boolean generated : groups) {
          List<Row> rows = comparison.rows(generated);
          cells.add(rows.isEmpty() ? "" : ratio(Comparison.geometricMean(rows, lane)));
        }
        cells.add(worst(comparison.rows(), lane));
        table.append(line(cells));
      }
    }
    return table.toString();
  }

  /** Returns a section with a line for each document of one job. */
  static String details(Comparison comparison) {
    List<String> lanes = comparison.lanes();
    boolean sampled = comparison.unit() != Unit.SIZE;
    boolean profiled = !Double.isNaN(comparison.rows().get(0).figures().get(0).allocated());
    List<String> header = new ArrayList<>(List.of("Document", lanes.get(0)));
    lanes.stream().skip(1).forEach(lane -> header.add("Against " + lane));
    if (sampled) {
      header.add("Spread");
    }
    if (profiled) {
      header.add("Bytes allocated: " + String.join(" / ", lanes));
    }
    StringBuilder table = start(header, 1);
    for (Row row : comparison.rows()) {
      List<Figure> figures = row.figures();
      List<String> cells = new ArrayList<>();
      cells.add(name(row));
      cells.add(comparison.unit().show(figures.get(0).cost(), row.document().bytes().length));
      for (int lane = 1; lane < lanes.size(); lane++) {
        cells.add(ratio(row.ratio(lane)));
      }
      if (sampled) {
        double spread = figures.stream().mapToDouble(Figure::spread).max().orElseThrow();
        cells.add(format("%.0f %%", 100 * spread));
      }
      if (profiled) {
        cells.add(
            String.join(" / ", figures.stream().map(f -> format("%,.0f", f.allocated())).toList()));
      }
      table.append(line(cells));
    }
    return "### " + comparison.name() + "\n\n" + comparison.description() + "\n\n" + table;
  }

  private static String worst(List<Row> rows, int lane) {
    Row worst = Collections.min(rows, Comparator.comparingDouble(row -> row.ratio(lane)));
    return ratio(worst.ratio(lane)) + " on " + name(worst);
  }

  /** Losses are bold, so that they are not overlooked. */
  private static String ratio(double ratio) {
    return ratio < 1 ? format("**%.2f ×**", ratio) : format("%.2f ×", ratio);
  }

  private static String name(Row row) {
    return row.document().name().replaceAll("[\\\\|*`<\\[&]", "\\\\$0");
  }

  private static StringBuilder start(List<String> header, int textColumns) {
    return new StringBuilder(line(header))
        .append("|---".repeat(textColumns))
        .append("|--:".repeat(header.size() - textColumns))
        .append("|\n");
  }

  private static String line(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }
}
