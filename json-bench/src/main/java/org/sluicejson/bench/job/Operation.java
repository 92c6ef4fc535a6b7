package org.sluicejson.bench.job;

import java.io.IOException;

/** The timed part of a benchmark: one job on one document. It can run any number of times. */
@FunctionalInterface
public interface Operation {
  /** Does the job, and returns what the job's {@link Job.Answer} says. */
  Object run() throws IOException;
}
