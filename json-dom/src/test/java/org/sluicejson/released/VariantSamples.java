package org.sluicejson.released;

import java.util.List;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.bind.JsonName;
import org.sluicejson.bind.JsonShape;
import org.sluicejson.bind.JsonVariants;
import org.sluicejson.bind.JsonVariants.Tagging;

/** Variants in every tagging, from annotations and from the builder. */
final class VariantSamples {
  sealed interface Event {}

  record Opened(int gate) implements Event {}

  @JsonName("shut")
  record Closed(Event after) implements Event {}

  record Idle() implements Event {}

  @JsonVariants(key = "kind")
  sealed interface Keyed {}

  record Probe(String target) implements Keyed {}

  @JsonVariants(Tagging.WRAPPER)
  sealed interface Wrapped {}

  record Crew(int seats) implements Wrapped {}

  @JsonShape(JsonShape.Kind.WRAPPED)
  record Cargo(double tons) implements Wrapped {}

  @JsonVariants(Tagging.UNTAGGED)
  sealed interface Untagged {}

  record Circle(int radius) implements Untagged {}

  record Square(int side) implements Untagged {}

  interface Animal {}

  record Otter(String name) implements Animal {}

  private VariantSamples() {}

  static List<Sample<?>> all() {
    Event[] events = {new Opened(1), new Closed(new Opened(2)), new Idle(), null};
    JsonMapper wrapping = JsonMapper.builder().variants(Event.class, Tagging.WRAPPER).build();
    JsonMapper registered =
        JsonMapper.builder()
            .discriminator(Animal.class, "@")
            .subtype(Animal.class, Otter.class, "otter")
            .build();
    return List.of(
        Sample.of("tagging DISCRIMINATOR", Event[].class, events),
        Sample.of("tagging with a key", Keyed.class, new Probe("Io")),
        Sample.of("tagging of a declared alternative", Opened.class, new Opened(3)),
        Sample.of("tagging WRAPPER", Wrapped[].class, new Wrapped[] {new Crew(3), new Cargo(1.5)}),
        Sample.of(
            "tagging UNTAGGED", Untagged[].class, new Untagged[] {new Circle(1), new Square(2)}),
        Sample.of("tagging by the builder", Event[].class, events).by(wrapping),
        Sample.of("subtype by the builder", Animal.class, new Otter("Lu")).by(registered));
  }
}
