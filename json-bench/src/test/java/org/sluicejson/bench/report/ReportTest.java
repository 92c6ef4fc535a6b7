package org.sluicejson.bench.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sluicejson.bench.document.Document;
import org.sluicejson.bench.document.Documents;
import org.sluicejson.bench.report.Comparison.Row;

class ReportTest {
  private final ByteArrayOutputStream output = new ByteArrayOutputStream();

  @TempDir Path folder;

  @Test
  void aFigureIsTheMedianOfItsSamples() {
    assertThat(Figure.of(List.of(110.0, 900.0, 100.0, 90.0, 95.0), List.of(16.0, 32.0)))
        .isEqualTo(new Figure(100, 0.1, 24));
  }

  @Test
  void samplesGoToTheDocumentWhoseTurnItWas() {
    assertThat(Timing.everyNth(List.of("a1", "b1", "c1", "a2", "b2", "c2"), 1, 3))
        .containsExactly("b1", "b2");
  }

  @Test
  void theSummaryShowsTheGeometricMeanAndTheWorstLoss() {
    assertThat(Tables.summary(List.of(eightTimesAndHalf())))
        .endsWith("| parse | Jackson | 2.00 × | **0.50 ×** on tiny |\n");
  }

  @Test
  void theDetailsShowSpeedRatioSpreadAndAllocation() {
    // 52 bytes in 100 ns.
    assertThat(Tables.details(eightTimesAndHalf()))
        .endsWith("| tiny | 520 MB/s | **0.50 ×** | 4 % | 0 / 1,024 |\n");
  }

  @Test
  void theChartIsWellFormedAndShowsTheMean() throws Exception {
    Path chart = folder.resolve("chart.svg");
    Files.writeString(chart, Chart.svg(List.of(eightTimesAndHalf())));

    var svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(chart.toFile());

    assertThat(svg.getDocumentElement().getTextContent()).contains("parse", "Jackson", "2.00 ×");
  }

  @Test
  void retainedHeapLeavesOutWhatInstancesShare() {
    byte[] shared = new byte[1_000_000];

    assertThat(RetainedHeap.bytesOf(() -> List.of(shared, new byte[4000])))
        .isBetween(4000.0, 4100.0);
  }

  @Test
  void aRunRewritesTheFiguresAndKeepsTheProse() throws IOException {
    Files.writeString(folder.resolve("one.json"), "{\"a\": [1, \"b\"]}");
    Path page = folder.resolve("speed.md");
    Files.writeString(page, "Before\n" + Page.BEGIN + "\nStale\n" + Page.END + "\nAfter\n");

    int status =
        run(
            "--documents",
            folder.toString(),
            "--page",
            page.toString(),
            "--jobs",
            "events,heap,heap-after-reading,cold-start",
            "--except",
            "heap-after",
            "--warmup",
            "1",
            "--millis",
            "1",
            "--samples",
            "1");

    assertThat(status).as(output.toString(UTF_8)).isZero();
    assertThat(Files.readString(page))
        .startsWith("Before\n")
        .endsWith("\nAfter\n")
        .contains(
            "(speed.svg)", "| events | Jackson |", "| heap | Jackson |", "| cold-start | Gson |")
        .doesNotContain("Stale", "NaN", "unknown version", "| heap-after");
    assertThat(folder.resolve("speed-results.md"))
        .content(UTF_8)
        .contains("| one.json |", "Bytes allocated")
        .doesNotContain("NaN");
    assertThat(folder.resolve("speed.svg")).content(UTF_8).contains("cold-start");
  }

  @Test
  void aPageWithoutMarksIsRefusedAndKept() throws IOException {
    Path page = Files.writeString(folder.resolve("prose.md"), "Prose\n");

    assertThat(run("--page", page.toString())).isEqualTo(2);
    assertThat(output.toString(UTF_8)).contains(Page.BEGIN);
    assertThat(page).hasContent("Prose\n");
  }

  @ParameterizedTest
  @CsvSource({
    "--fast, no option --fast",
    "--jobs, --jobs needs a value",
    "--jobs nothing, No job nothing",
    "--only nothing, No document nothing",
    "--samples 0, --samples needs 1 to",
    "--documents nowhere, no folder nowhere"
  })
  void aBadCommandLineIsRefusedByName(String arguments, String message) throws IOException {
    assertThat(run(arguments.split(" ", -1))).isEqualTo(2);
    assertThat(output.toString(UTF_8)).contains(message);
  }

  private int run(String... arguments) throws IOException {
    PrintStream printer = new PrintStream(output, true, UTF_8);
    return Report.run(List.of(arguments), printer, printer);
  }

  private static Comparison eightTimesAndHalf() {
    List<Document> documents = Documents.named(List.of("typical", "tiny"), Documents.generated());
    Figure subject = new Figure(100, 0.01, 0);
    return new Comparison(
        "parse",
        "Parses.",
        Unit.SPEED,
        List.of("Sluice", "Jackson"),
        List.of(
            new Row(documents.get(0), List.of(subject, new Figure(800, 0.02, 2048))),
            new Row(documents.get(1), List.of(subject, new Figure(50, 0.04, 1024)))));
  }
}
