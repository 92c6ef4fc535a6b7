package org.sluicejson.bench.report;

import java.util.List;

/**
 * What one lane cost on one document.
 *
 * @param cost the median of the samples, in the comparison's {@link Unit}
 * @param spread the samples' median distance from that, as a fraction of it
 * @param allocated bytes for each operation, or NaN where that was not measured
 */
record Figure(double cost, double spread, double allocated) {
  static Figure exact(double cost) {
    return new Figure(cost, 0, Double.NaN);
  }

  static Figure of(List<Double> costs, List<Double> allocations) {
    double cost = median(costs);
    double distance = median(costs.stream().map(sample -> Math.abs(sample - cost)).toList());
    return new Figure(cost, distance / cost, median(allocations));
  }

  private static double median(List<Double> samples) {
    List<Double> sorted = samples.stream().sorted().toList();
    int size = sorted.size();
    return size == 0 ? Double.NaN : (sorted.get((size - 1) / 2) + sorted.get(size / 2)) / 2;
  }
}
