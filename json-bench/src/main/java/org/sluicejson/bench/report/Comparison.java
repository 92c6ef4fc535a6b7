package org.sluicejson.bench.report;

import java.util.List;
import org.sluicejson.bench.document.Document;

/**
 * The results of one job.
 *
 * @param lanes the subject first, then those it is compared with
 */
record Comparison(String name, String description, Unit unit, List<String> lanes, List<Row> rows) {

  /** One figure for each lane. */
  record Row(Document document, List<Figure> figures) {
    /** Returns a lane's cost over the subject's: above 1, the subject is ahead. */
    double ratio(int lane) {
      return figures.get(lane).cost() / figures.get(0).cost();
    }
  }

  /** Returns the rows of the generated documents, or those of the folder's. */
  List<Row> rows(boolean generated) {
    return rows.stream().filter(row -> row.document().generated() == generated).toList();
  }

  /** Returns the rows of the folder's documents where there are any, and otherwise all. */
  List<Row> headlineRows() {
    return rows(false).isEmpty() ? rows : rows(false);
  }

  static double geometricMean(List<Row> rows, int lane) {
    return Math.exp(
        rows.stream().mapToDouble(row -> Math.log(row.ratio(lane))).average().orElseThrow());
  }
}
