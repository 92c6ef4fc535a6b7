package org.sluicejson.examples.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sluicejson.Json;
import org.sluicejson.core.JsonSource;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.examples.spark.SalesJob.Sale;
import org.sluicejson.examples.spark.SalesJob.Total;
import org.sluicejson.examples.spark.SplitLines.BadLine;

/** Runs the job once on a local master, as spark-submit would, and compares it with one thread. */
class SalesJobTest {
  private static final String QUERY = "$.items[?@.gift == true]";
  private static final int LINES = 3_000;
  private static final Map<String, String> SETTINGS =
      Map.of(
          "spark.master",
          "local[2]",
          "spark.ui.enabled",
          "false",
          "spark.driver.host",
          "127.0.0.1",
          "spark.hadoop.mapreduce.input.fileinputformat.split.maxsize",
          "50000");

  /** Each bad line, in Latin-1, and a pattern of its problem. */
  private static final Map<String, String> BAD =
      new TreeMap<>(
          Map.of(
              "{\"shop_name\":\"a\",\"cents\":1,}", ".* at column 28",
              "{\"shop_name\":\"a\"", ".* at column 17",
              "{\"shop_name\":\"ÿ\",\"cents\":1,\"details\":0}", ".*UTF-8.* at column 15",
              "{\"shop_name\":\"a\",\"cents\":1.5,\"details\":0}", "/cents: .*",
              "{\"cents\":1,\"details\":0}", ".*shop_name.*"));

  @TempDir static Path folder;
  private static final List<Sale> sales = new ArrayList<>();
  private static final List<String> badPlaces = new ArrayList<>();

  @BeforeAll
  static void runOnSparkAndOnOneThread() throws IOException {
    Path input = Files.createDirectory(folder.resolve("in"));
    for (Path file : List.of(write(input, 0, "\n"), write(input, 1, "\r\n"))) {
      try (Stream<Sale> lines =
          SalesJob.MAPPER.parseLines(
              JsonSource.of(file),
              Sale.class,
              (start, error) -> badPlaces.add(file.getFileName() + "@" + start.offset()))) {
        lines.forEach(sales::add);
      }
    }
    SETTINGS.forEach(System::setProperty);
    SalesJob.main(new String[] {input.toString(), QUERY, folder.resolve("out").toString()});
  }

  private static Path write(Path input, int number, String lineEnd) throws IOException {
    Random random = new Random(number);
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    Iterator<String> bad = BAD.keySet().iterator();
    for (int i = 0; i < LINES; i++) {
      JsonObject details =
          Json.object(
              "note",
              "😀\n".repeat(random.nextInt(4)),
              "items",
              Json.array(Json.object("gift", random.nextBoolean())));
      long cents = (random.nextInt(1000) * 2L + number) * LINES + i; // all different
      text.writeBytes(
          SalesJob.MAPPER.serializeToBytes(new Sale("шлюз " + random.nextInt(7), cents, details)));
      if (i % 500 == 250 && bad.hasNext()) {
        text.writeBytes(
            (lineEnd + " " + lineEnd + bad.next()).getBytes(StandardCharsets.ISO_8859_1));
      }
      text.writeBytes((i + 1 < LINES ? lineEnd : "").getBytes(UTF_8));
    }
    return Files.write(input.resolve(number + ".jsonl"), text.toByteArray());
  }

  private static List<Path> parts(String name) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("out").resolve(name))) {
      return files.filter(file -> file.getFileName().toString().startsWith("part-")).toList();
    }
  }

  private static <T> List<T> output(String name, Class<T> type) throws IOException {
    List<T> values = new ArrayList<>();
    for (Path part : parts(name)) {
      Files.readAllLines(part).forEach(line -> values.add(SalesJob.MAPPER.parse(line, type)));
    }
    return values;
  }

  @Test
  void eachFileIsSplitAmongSeveralTasks() throws IOException {
    assertThat(parts("bad")).hasSizeGreaterThan(8);
  }

  @Test
  void totalsAgreeWithOneThread() throws IOException {
    assertThat(sales).hasSize(2 * LINES);
    List<Total> expected =
        sales.stream()
            .filter(sale -> sale.details().atPointer("/items/0/gift").asBoolean())
            .collect(Collectors.groupingBy(Sale::shopName))
            .values()
            .stream()
            .map(SalesJobTest::total)
            .toList();
    assertThat(output("totals", Total.class))
        .hasSize(7)
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  private static Total total(List<Sale> ofOneShop) {
    Sale largest = Collections.max(ofOneShop, Comparator.comparingLong(Sale::cents));
    return new Total(
        largest.shopName(),
        ofOneShop.size(),
        ofOneShop.stream().mapToLong(Sale::cents).sum(),
        largest);
  }

  @Test
  void badLinesAreSetAsideWhereOneThreadFindsThem() throws IOException {
    List<BadLine> bad = output("bad", BadLine.class);
    assertThat(bad)
        .hasSize(2 * BAD.size())
        .map(line -> line.file().substring(line.file().lastIndexOf('/') + 1) + "@" + line.offset())
        .containsExactlyInAnyOrderElementsOf(badPlaces);
    assertThat(bad)
        .allSatisfy(
            line ->
                assertThat(line.problem()).matches(BAD.get(line.text().replace('\uFFFD', 'ÿ'))));
  }
}
