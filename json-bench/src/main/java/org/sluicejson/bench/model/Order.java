package org.sluicejson.bench.model;

import com.dslplatform.json.CompiledJson;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;

/** A record of a few hundred bytes, with the value types that services use. */
@CompiledJson
public record Order(
    UUID id,
    long number,
    OffsetDateTime placed,
    LocalDate due,
    Status status,
    String note,
    List<Line> lines) {
  public enum Status {
    PLACED,
    PAID,
    SENT
  }

  @CompiledJson
  public record Line(String article, int count, BigDecimal price) {}
}
