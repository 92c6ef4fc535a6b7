package org.sluicejson.interop;

import org.sluicejson.Json;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;

import java.util.Objects;

import org.sluicejson.core.JsonDataException;

import java.util.ArrayList;

import java.nio.file.Path;

import java.util.List;

import java.util.stream.LongStream;

import org.sluicejson.core.JsonError;

import java.util.stream.Collectors;

import java.util.EnumMap;

import java.lang.reflect.Modifier;

import org.junit.jupiter.params.provider.CsvSource;

import java.util.stream.Stream;

import java.util.Map;

import java.util.Comparator;

import java.io.IOException;

import java.util.Arrays;

import org.junit.jupiter.params.ParameterizedTest;

import static org.sluicejson.interop.Peer.JACKSON;

import com.google.common.reflect.ClassPath;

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
  @CsvSource({
    "docker-java-api, com.github.dockerjava.api.model com.github.dockerjava.api.command",
    "keycloak-core, org.keycloak.representations org.keycloak.jose.jwk"
  })
  void eachClassAgreesOrIsRefusedByName(String library, String packages) throws IOException {
    Map<Outcome, Long> counts = new EnumMap<>(Outcome.class);
    for (Class<?> type : modelsIn(packages.split(" "))) {
      LongStream.range(0, SEEDS)
          .mapToObj(seed -> new SeededValues(seed).of(type))
          .filter(Objects::nonNull)
          .map(value -> compare(value, type))
          .max(Comparator.naturalOrder())
          .ifPresent(outcome -> counts.merge(outcome, 1L, Long::sum));
    }
    assertThat(differences).isEmpty();
    String row =
        Stream.of(Outcome.AGREES, Outcome.REFUSED, Outcome.JACKSON_FAILS, Outcome.DIFFERS)
            .map(outcome -> String.valueOf(counts.getOrDefault(outcome, 0L)))
            .collect(Collectors.joining(" | ", "| ", " |"));
    assertThat(Files.readAllLines(Path.of(System.getProperty("sluice.root"), "doc/migrating.md")))
        .as("the manual's counts for %s: %s", library, row)
        .anyMatch(line -> line.startsWith("| `" + library) && line.endsWith(row));
  }

  private static List<Class<?>> modelsIn(String... packages) throws IOException {
    return ClassPath.from(LibrariesTest.class.getClassLoader()).getAllClasses().stream()
        .filter(info -> Arrays.stream(packages).anyMatch(info.getName()::startsWith))
        .sorted(Comparator.comparing(ClassPath.ClassInfo::getName))
        .<Class<?>>map(ClassPath.ClassInfo::load)
        .filter(type -> Modifier.isPublic(type.getModifiers()) && !type.isInterface())
        .filter(type -> !type.getName().matches(".*([sS]erializer|Callback|Factory)"))
        .toList();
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
      JACKSON.reader().apply(text, type);
      return true;
    } catch (RuntimeException e) {
      return false;
    }
  }
}
