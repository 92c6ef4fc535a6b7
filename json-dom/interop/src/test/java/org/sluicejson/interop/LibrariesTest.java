package org.sluicejson.interop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sluicejson.interop.Peer.JACKSON;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sluicejson.Json;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;

/** Every model class of two libraries that were written for Jackson, in both directions. */
class LibrariesTest {
  private static final int SEEDS = 12;

  /** From the best to the worst. A class has the worst outcome of its values. */
  private enum Outcome {
    JACKSON_FAILS,
    AGREES,
    REFUSED,
    DIFFERS
  }

  private final List<String> differences = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({"docker-java-api, " + Models.DOCKER, "keycloak-core, " + Models.KEYCLOAK})
  void eachClassAgreesOrIsRefusedByName(String library, String prefix) throws IOException {
    Map<Outcome, Long> counts = new EnumMap<>(Outcome.class);
    for (Class<?> type : Models.ofLibrary(prefix)) {
      LongStream.range(0, SEEDS)
          .mapToObj(seed -> new SeededValues(seed).of(type))
          .filter(Objects::nonNull)
          .map(value -> compare(value, type))
          .max(Comparator.naturalOrder())
          .ifPresent(outcome -> counts.merge(outcome, 1L, Long::sum));
    }
    assertThat(differences).isEmpty();
    List<String> row =
        Stream.of(Outcome.AGREES, Outcome.REFUSED, Outcome.JACKSON_FAILS, Outcome.DIFFERS)
            .map(outcome -> String.valueOf(counts.getOrDefault(outcome, 0L)))
            .toList();
    assertThat(ManualTest.table("Tried on real libraries"))
        .filteredOn(line -> line.get(0).contains(library))
        .map(line -> line.subList(1, line.size()))
        .containsExactly(row);
  }

  private Outcome compare(Object value, Class<?> type) {
    String theirs;
    try {
      theirs = JACKSON.writer().apply(value, type);
    } catch (RuntimeException e) {
      return Outcome.JACKSON_FAILS;
    }
    try {
      assertThat(Json.parse(JACKSON.ourText(value, type))).isEqualTo(Json.parse(theirs));
      if (jacksonReads(theirs, type)) {
        JACKSON.readsTextAlike(theirs, type);
      }
      return Outcome.AGREES;
    } catch (JsonDataException | AssertionError e) {
      if (e instanceof JsonDataException refusal
          && refusal.error() == JsonError.UNSUPPORTED_TYPE
          && refusal.reason().matches(".*(com.github|org.keycloak|java)\\.\\w.*")) {
        return Outcome.REFUSED;
      }
      differences.add(type.getName() + ": " + e.getMessage());
      return Outcome.DIFFERS;
    }
  }

  private static boolean jacksonReads(String text, Class<?> type) {
    try {
      return JACKSON.reader().apply(text, type) != null;
    } catch (RuntimeException e) {
      return false;
    }
  }
}
