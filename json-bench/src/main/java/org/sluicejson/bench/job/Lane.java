package org.sluicejson.bench.job;

import java.util.function.Function;
import org.sluicejson.bench.document.Document;

/**
 * One contestant in a job.
 *
 * @param setUp does the untimed work for a document, and returns the timed work
 */
public record Lane(String name, Function<Document, Operation> setUp) {}
