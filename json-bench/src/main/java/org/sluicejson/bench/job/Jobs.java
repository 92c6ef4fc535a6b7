package org.sluicejson.bench.job;

import java.util.List;
import java.util.stream.Stream;

/** Every timed job. One that is listed here is measured, reported and tested. */
public final class Jobs {
  private Jobs() {}

  public static List<Job> all() {
    return Stream.of(
            LibraryJobs.all(),
            ChunkJobs.all(),
            MessageJobs.all(),
            RecordJobs.all(),
            PathJobs.all(),
            JsonpJobs.all(),
            SpringJobs.all())
        .flatMap(List::stream)
        .toList();
  }

  public static Job named(String name) {
    return all().stream()
        .filter(job -> job.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("There is no job " + name));
  }
}
