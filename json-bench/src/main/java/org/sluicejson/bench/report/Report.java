package org.sluicejson.bench.report;

import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bench.document.Document;
import org.sluicejson.bench.job.Job;
import org.sluicejson.bench.job.Jobs;

/** Runs the chosen jobs, prints their tables as they finish, and rewrites the page of figures. */
public final class Report {
  private final Settings settings;
  private final List<Document> documents;
  private final @Nullable Page page;
  private final Map<String, Function<List<Document>, Comparison>> jobs;

  private Report(Settings settings) throws IOException {
    this.settings = settings;
    documents = settings.documents();
    page = settings.page == null ? null : new Page(settings.page);
    jobs = allJobs(settings);
    for (String name : settings.jobs) {
      if (!jobs.containsKey(name)) {
        throw new IllegalArgumentException("No job " + name + " among " + jobs.keySet());
      }
    }
    if (!settings.jobs.isEmpty()) {
      jobs.keySet().retainAll(settings.jobs);
    }
    jobs.keySet().removeIf(name -> settings.except.stream().anyMatch(name::startsWith));
  }

  /** Returns the exit status: 0, or 1 when a job failed, or 2 for a bad command line. */
  public static int run(List<String> arguments, PrintStream out, PrintStream errors)
      throws IOException {
    if (arguments.contains("--help")) {
      out.println(Settings.USAGE);
      out.println("Jobs: " + String.join(", ", allJobs(new Settings(List.of())).keySet()));
      return 0;
    }
    Report report;
    try {
      report = new Report(new Settings(arguments));
    } catch (IllegalArgumentException e) {
      errors.println(e.getMessage() + "; --help lists the options");
      return 2;
    }
    return report.measure(out, errors);
  }

  private static Map<String, Function<List<Document>, Comparison>> allJobs(Settings settings) {
    Map<String, Function<List<Document>, Comparison>> jobs = new LinkedHashMap<>();
    for (Job job : Jobs.all()) {
      jobs.put(job.name(), documents -> Timing.measure(job, documents, settings));
    }
    jobs.put(RetainedHeap.FRESH, documents -> RetainedHeap.fresh(single(documents)));
    jobs.put(RetainedHeap.READ, documents -> RetainedHeap.afterReading(single(documents)));
    jobs.put(RetainedHeap.CONNECTION, RetainedHeap::ofConnections);
    jobs.put(ColdStart.PARSE, documents -> ColdStart.ofParsing(single(documents), settings));
    jobs.put(ColdStart.BIND, documents -> ColdStart.ofBinding(documents, settings));
    return jobs;
  }

  private static List<Document> single(List<Document> documents) {
    return documents.stream().filter(document -> !document.isMessages()).toList();
  }

  private int measure(PrintStream out, PrintStream errors) throws IOException {
    List<Comparison> results = new ArrayList<>();
    List<String> failed = new ArrayList<>();
    for (var job : jobs.entrySet()) {
      errors.println("Measuring " + job.getKey());
      try {
        Comparison result = job.getValue().apply(documents);
        if (result.rows().isEmpty()) {
          errors.println("None of the documents suits " + job.getKey());
        } else {
          results.add(result);
          out.println(Tables.details(result));
        }
      } catch (RuntimeException e) {
        // One failure must not cost the other results of a long run.
        e.printStackTrace(errors);
        failed.add(job.getKey());
      }
    }
    String summary = Tables.summary(results);
    if (!failed.isEmpty()) {
      summary += "\nThese jobs failed: " + String.join(", ", failed) + ".\n";
    }
    summary += "\n" + Conditions.describe(settings);
    out.print("### Summary\n\n" + summary);
    if (page != null && !results.isEmpty()) {
      page.write(summary, Chart.svg(results), results.stream().map(Tables::details).toList());
    }
    return failed.isEmpty() ? 0 : 1;
  }
}
