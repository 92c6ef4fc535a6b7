package org.sluicejson.bench.job;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sluicejson.bench.document.Document;
import org.sluicejson.core.JsonReader;
import org.sluicejson.dom.JsonArray;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.path.JsonPath;
import org.sluicejson.path.JsonPathMatch;

/**
 * Makes up queries for any document, in the syntax that RFC 9535 and Jayway share. They are about
 * its <em>records</em>: the children of the deepest container that has more than half of its text.
 */
final class Queries {
  private static final JsonPath CHILDREN = JsonPath.of("$[*]");

  /** The path of that container. */
  private final String bulk;

  private final boolean isArray;

  /** The path of the first record that has a scalar. */
  private final String first;

  /** The path from the first record that has a scalar to the first of those. */
  private final String field;

  private final JsonValue sample;

  private Queries(String bulk, boolean isArray, String first, String field, JsonValue sample) {
    this.first = first;
    this.bulk = bulk;
    this.isArray = isArray;
    this.field = field;
    this.sample = sample;
  }

  static Optional<Queries> of(Document document) {
    if (document.isMessages()) {
      return Optional.empty();
    }
    // Not Json.parse, after which the parser's loop would serve trees too, in this lane alone.
    JsonValue root = JsonValue.read(JsonReader.of(document.bytes()));
    return below("$", root, root.toString().length() / 2);
  }

  private static Optional<Queries> below(String path, JsonValue value, int half) {
    List<JsonPathMatch> children = CHILDREN.selectMatches(value);
    Optional<JsonPathMatch> largest =
        children.stream()
            .filter(child -> isContainer(child.value()) && child.toBytes().length > half)
            .max(Comparator.comparingInt(child -> child.toBytes().length));
    if (largest.isPresent()) {
      return below(path + step(largest.get()), largest.get().value(), half);
    }
    return children.stream()
        .flatMap(
            child ->
                JsonPath.of("$..*").selectMatches(child.value()).stream()
                    .filter(leaf -> !isContainer(leaf.value()))
                    .map(
                        leaf ->
                            new Queries(
                                path,
                                value instanceof JsonArray,
                                path + step(child),
                                step(leaf),
                                leaf.value())))
        .findFirst();
  }

  private static String step(JsonPathMatch match) {
    return match.normalizedPath().substring(1);
  }

  private static boolean isContainer(JsonValue value) {
    return value instanceof JsonObject || value instanceof JsonArray;
  }

  /** Selects one field of one record. */
  Optional<String> one() {
    return Optional.of(first + field);
  }

  /** Selects one field of each record. */
  Optional<String> field() {
    return Optional.of(bulk + "[*]" + field);
  }

  /** Selects that field's key at any depth, if it is a member. */
  Optional<String> descendant() {
    return Optional.of(field)
        .filter(path -> path.endsWith("']"))
        .map(path -> "$.." + path.substring(path.lastIndexOf("['")));
  }

  /** Selects the records of an array in which that field has the first one's value. */
  Optional<String> filter() {
    return descendant()
        .filter(any -> isArray)
        .map(any -> bulk + "[?(@" + field + " == " + sample + ")]");
  }
}
