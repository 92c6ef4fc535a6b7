package org.sluicejson.interop;

import java.util.List;
import lombok.AllArgsConstructor;
import lombok.Builder;
import lombok.Data;
import lombok.NoArgsConstructor;
import lombok.Singular;
import lombok.Value;
import lombok.experimental.SuperBuilder;
import lombok.extern.jackson.Jacksonized;

/** Classes as Lombok makes them. */
final class Lombok {
  private Lombok() {}

  @Value
  static class Point {
    int x;
    int y;
    String label;
  }

  @Data
  @NoArgsConstructor
  @AllArgsConstructor
  static class Bean {
    private String name;
    private boolean open;
    private Boolean isNew;
  }

  @Value
  @Builder
  static class Built {
    String name;
    @Builder.Default int retries = 3;
  }

  @Value
  @Builder
  @Jacksonized
  static class Shipment {
    String name;
    @Builder.Default int retries = 3;
    @Singular List<String> tags;
  }

  @Data
  @SuperBuilder
  @Jacksonized
  static class Parcel {
    private final String id;
    private final int grams;
  }
}
