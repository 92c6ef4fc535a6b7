package org.sluicejson.bench.library;

import java.util.List;

/** The measured libraries by name, so that a JVM sets up only the one it measures. */
public final class Libraries {
  /** Sluice JSON, then all its peers. */
  public static final List<String> ALL =
      List.of(SluiceLibrary.NAME, JacksonLibrary.NAME, Fastjson2Library.NAME, GsonLibrary.NAME);

  /** Sluice JSON, then the two fast peers. */
  public static final List<String> FAST =
      List.of(SluiceLibrary.NAME, JacksonLibrary.NAME, Fastjson2Library.NAME);

  private Libraries() {}

  public static Library<?> create(String name) {
    return switch (name) {
      case SluiceLibrary.NAME -> new SluiceLibrary();
      case JacksonLibrary.NAME -> new JacksonLibrary();
      case Fastjson2Library.NAME -> new Fastjson2Library();
      case GsonLibrary.NAME -> new GsonLibrary();
      default -> throw new IllegalArgumentException("No library " + name + " among " + ALL);
    };
  }
}
