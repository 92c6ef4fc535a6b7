package org.sluicejson.jsonp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.sluicejson.jsonp.Providers.OURS;
import static org.sluicejson.jsonp.Providers.PARSSON;
import static org.sluicejson.jsonp.Providers.outcome;
import static org.sluicejson.jsonp.Providers.read;

import jakarta.json.JsonException;
import jakarta.json.JsonObject;
import jakarta.json.JsonPatch;
import jakarta.json.JsonPointer;
import jakarta.json.JsonStructure;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluicejson.core.testing.Corpus;

class EditTest {
  private static final String DOCUMENT = "{\"a\":[1,{\"b\":[2,3]}],\"c\":null,\"d/~\":{\"0\":4}}";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/a",
        "/a/0",
        "/a/2",
        "/a/3",
        "/a/-",
        "/a/1/b/1",
        "/a/1/x",
        "/a/x",
        "/a/0/x",
        "/c",
        "/c/x",
        "/x/y",
        "/d~1~0/0",
        "/"
      })
  void aPointerActsAsParssonsDoesAndLeavesItsTargetAlone(String path) {
    JsonObject target = read(DOCUMENT).asJsonObject();
    assertThat(edits(OURS.createPointer(path), target))
        .isEqualTo(edits(PARSSON.createPointer(path), read(PARSSON, DOCUMENT).asJsonObject()));
    assertThat(target.toString()).isEqualTo(DOCUMENT);
  }

  private static List<Object> edits(JsonPointer pointer, JsonObject target) {
    return List.of(
        outcome(() -> pointer.getValue(target)),
        outcome(() -> pointer.add(target, JsonValue.TRUE)),
        outcome(() -> pointer.replace(target, JsonValue.TRUE)),
        outcome(() -> pointer.remove(target)));
  }

  @Test
  void aValueThatStandsInTwoPlacesChangesInOne() {
    JsonValue shared = read("{\"n\":1}");
    JsonObject target = OURS.createObjectBuilder().add("a", shared).add("b", shared).build();
    JsonValue expected = read("{\"a\":{\"n\":true},\"b\":{\"n\":1}}");
    assertThat(OURS.createPointer("/a/n").replace(target, JsonValue.TRUE)).isEqualTo(expected);
    assertThat(OURS.createPatchBuilder().replace("/a/n", true).build().apply(target))
        .isEqualTo(expected);
    assertThat(OURS.createMergePatch(read("{\"a\":{\"n\":true}}")).apply(target))
        .isEqualTo(expected);
  }

  @Test
  void aDiffLeadsToItsTargetEvenWhereOnlyAScaleDiffers() {
    JsonObject source = read("{\"a\":1,\"b\":[2.0,-3,1e2],\"c\":{\"d\":-0.50}}").asJsonObject();
    JsonObject target = read("{\"a\":1.0,\"b\":[2,-3,100,-1e5],\"c\":{\"d\":-0.5}}").asJsonObject();
    assertThat(PARSSON.createPatch(OURS.createDiff(source, target).toJsonArray()).apply(source))
        .isEqualTo(target);
    assertThat(
            PARSSON
                .createMergePatch(OURS.createMergeDiff(source, target).toJsonValue())
                .apply(source))
        .isEqualTo(target);
  }

  @Test
  void aMergeDiffRefusesANullThatItCouldNotKeep() {
    assertThatThrownBy(() -> OURS.createMergeDiff(read("{\"a\":1}"), read("{\"a\":null}")))
        .isInstanceOf(JsonException.class)
        .hasMessageStartingWith("/a: ");
  }

  @Test
  void aDocumentCannotBecomeAScalar() {
    JsonPatch patch = OURS.createPatchBuilder().replace("", 1).build();
    assertThatThrownBy(() -> patch.apply(JsonValue.EMPTY_JSON_OBJECT))
        .isInstanceOf(JsonException.class);
  }

  @TestFactory
  Stream<DynamicTest> passesThePublicPatchCases() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path file : Corpus.files("patch")) {
      if (file.toString().endsWith(".json")) {
        for (JsonObject example :
            read(Files.readString(file)).asJsonArray().getValuesAs(JsonObject.class)) {
          if (!example.getBoolean("disabled", false)
              && example.get("doc") instanceof JsonStructure document) {
            Object expected =
                example.containsKey("error")
                    ? JsonException.class
                    : example.getOrDefault("expected", document);
            JsonPatch patch = OURS.createPatch(example.getJsonArray("patch"));
            tests.add(
                dynamicTest(
                    patch.toString(),
                    () -> assertThat(outcome(() -> patch.apply(document))).isEqualTo(expected)));
          }
        }
      }
    }
    assertThat(tests).isNotEmpty();
    return tests.stream();
  }
}
