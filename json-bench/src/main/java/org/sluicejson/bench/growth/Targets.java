package org.sluicejson.bench.growth;

import java.util.List;
import org.sluicejson.bind.JsonName;
import org.sluicejson.bind.JsonShape;
import org.sluicejson.bind.JsonVariants;

/** The types that hostile input is bound to. */
final class Targets {
  private Targets() {}

  record Count(int n) {}

  sealed interface Tagged {}

  @JsonName("a")
  record Link(Tagged next) implements Tagged {}

  /** An array fails as a leaf before it is read as a branch. */
  @JsonVariants(JsonVariants.Tagging.UNTAGGED)
  sealed interface Untagged permits Leaf, Branch {}

  @JsonShape(JsonShape.Kind.WRAPPED)
  record Leaf(int value) implements Untagged {}

  @JsonShape(JsonShape.Kind.WRAPPED)
  record Branch(List<Untagged> children) implements Untagged {}
}
