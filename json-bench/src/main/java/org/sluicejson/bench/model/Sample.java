package org.sluicejson.bench.model;

import com.dslplatform.json.CompiledJson;

/** A record so small that the cost of a call decides. */
@CompiledJson
public record Sample(String probe, long at, double level, boolean valid) {}
