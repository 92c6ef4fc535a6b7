package org.sluicejson.bench.report;

import static org.sluicejson.bench.report.Unit.format;

import java.util.ArrayList;
import java.util.List;
import org.sluicejson.bench.library.Libraries;

/**
 * Draws the geometric means against the peers as an SVG bar chart. The scale is logarithmic and the
 * bars start at 1, so that twice as fast and half as fast are equally long.
 */
final class Chart {
  private static final int WIDTH = 760;
  private static final int PLOT_LEFT = 260;
  private static final int PLOT_RIGHT = 690;
  private static final int PLOT_TOP = 60;
  private static final int BAR_STEP = 17;
  private static final int JOB_GAP = 9;

  /** In the order of {@link Libraries#ALL}; from Okabe and Ito's palette for colour blindness. */
  private static final List<String> COLOURS = List.of("#000000", "#0072b2", "#e69f00", "#009e73");

  private record Bar(String job, String peer, double ratio, int top) {}

  private final List<Bar> bars = new ArrayList<>();
  private final int plotBottom;
  private final int lowestPower;
  private final int highestPower;

  private Chart(List<Comparison> comparisons) {
    int top = PLOT_TOP;
    for (Comparison comparison : comparisons) {
      String job = comparison.name();
      for (int lane = 1; lane < comparison.lanes().size(); lane++) {
        String peer = comparison.lanes().get(lane);
        if (Libraries.ALL.contains(peer)) {
          top += job.isEmpty() ? 0 : JOB_GAP;
          double ratio = Comparison.geometricMean(comparison.headlineRows(), lane);
          bars.add(new Bar(job, peer, ratio, top));
          top += BAR_STEP;
          job = "";
        }
      }
    }
    plotBottom = top + JOB_GAP;
    var powers = bars.stream().mapToDouble(bar -> log2(bar.ratio())).summaryStatistics();
    lowestPower = (int) Math.floor(Math.min(powers.getMin(), -1));
    highestPower = (int) Math.ceil(Math.max(powers.getMax(), 1));
  }

  static String svg(List<Comparison> comparisons) {
    return new Chart(comparisons).draw();
  }

  private String draw() {
    String title = "Sluice JSON against its peers: geometric means; above 1 ×, Sluice is ahead";
    StringBuilder svg = new StringBuilder();
    svg.append(
        format(
            """
            <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$d" \
            viewBox="0 0 %1$d %2$d" font-family="sans-serif" font-size="12" fill="#222">
            <title>%3$s</title>
            <rect width="%1$d" height="%2$d" fill="#fff"/>
            <text x="16" y="26" font-size="14" font-weight="bold">%3$s</text>
            """,
            WIDTH, plotBottom + 12, title));
    for (int power = lowestPower; power <= highestPower; power++) {
      double x = x(Math.pow(2, power));
      svg.append(
          format(
              "<path d=\"M%.1f %dV%d\" stroke=\"%s\"/>\n",
              x, PLOT_TOP, plotBottom, power == 0 ? "#222" : "#ddd"));
      String tick = power < 0 ? "1/" + (1L << -power) : Long.toString(1L << power);
      svg.append(text(x, PLOT_TOP - 6, "middle", tick + " ×"));
    }
    bars.forEach(bar -> svg.append(draw(bar)));
    return svg.append("</svg>\n").toString();
  }

  private String draw(Bar bar) {
    double left = Math.min(x(1), x(bar.ratio()));
    double right = Math.max(x(1), x(bar.ratio()));
    int baseline = bar.top() + 11;
    String colour = COLOURS.get(Libraries.ALL.indexOf(bar.peer()));
    return (bar.job().isEmpty() ? "" : text(16, baseline, "start", bar.job()))
        + text(PLOT_LEFT - 12, baseline, "end", bar.peer())
        + format(
            "<rect x=\"%.1f\" y=\"%d\" width=\"%.1f\" height=\"%d\" fill=\"%s\"/>\n",
            left, bar.top(), right - left, BAR_STEP - 3, colour)
        + text(right + 5, baseline, "start", format("%.2f ×", bar.ratio()));
  }

  private static String text(double x, int y, String anchor, String text) {
    return format("<text x=\"%.1f\" y=\"%d\" text-anchor=\"%s\">%s</text>\n", x, y, anchor, text);
  }

  private double x(double ratio) {
    double fraction = (log2(ratio) - lowestPower) / (highestPower - lowestPower);
    return PLOT_LEFT + fraction * (PLOT_RIGHT - PLOT_LEFT);
  }

  private static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }
}
