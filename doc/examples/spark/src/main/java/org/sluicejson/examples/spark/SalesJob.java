package org.sluicejson.examples.spark;

import java.io.IOException;
import java.io.Serializable;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.storage.StorageLevel;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.bind.Naming;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.examples.spark.SplitLines.Line;
import org.sluicejson.path.JsonPath;
import scala.Tuple2;

/** Adds up the sales of each shop, and sets bad lines aside. */
public final class SalesJob {
  /** One line of the input. Its details may be any JSON. */
  public record Sale(String shopName, long cents, JsonValue details) implements Serializable {}

  /** One line of the output, with the shop's largest sale. */
  public record Total(String shopName, long sales, long cents, Sale largest)
      implements Serializable {
    static Total of(Sale sale) {
      return new Total(sale.shopName, 1, sale.cents, sale);
    }

    Total plus(Total other) {
      Sale larger = largest.cents >= other.largest.cents ? largest : other.largest;
      return new Total(shopName, sales + other.sales, Math.addExact(cents, other.cents), larger);
    }
  }

  private SalesJob() {}

  // start: job
  // Static, so each executor builds its own and no task carries it.
  static final JsonMapper MAPPER =
      JsonMapper.builder().naming(Naming.SNAKE_CASE).requireAllMembers(true).build();

  /** Counts the sales in whose details the query finds anything. */
  public static void run(JavaSparkContext spark, String input, JsonPath query, String output) {
    JavaRDD<Line<Sale>> lines =
        new SplitLines<>(Sale.class, () -> MAPPER)
            .read(spark, input)
            .persist(StorageLevel.MEMORY_AND_DISK());
    lines
        .filter(line -> line.bad() != null)
        .map(line -> MAPPER.serialize(line.bad()))
        .saveAsTextFile(output + "/bad");
    lines
        .filter(line -> line.bad() == null)
        .map(Line::value)
        .filter(sale -> !query.select(sale.details()).isEmpty())
        .mapToPair(sale -> new Tuple2<>(sale.shopName(), Total.of(sale)))
        .reduceByKey(Total::plus)
        .map(shop -> MAPPER.serialize(shop._2()))
        .saveAsTextFile(output + "/totals");
    lines.unpersist();
  }

  // end: job

  /** For spark-submit, with the input, a JSONPath query and a new folder for the output. */
  public static void main(String[] arguments) throws IOException {
    if (arguments.length != 3) {
      throw new IllegalArgumentException("Usage: SalesJob INPUT QUERY OUTPUT");
    }
    try (SparkSession session = SparkSession.builder().appName("sales").getOrCreate()) {
      run(
          new JavaSparkContext(session.sparkContext()),
          arguments[0],
          JsonPath.of(arguments[1]),
          arguments[2]);
    }
  }
}
