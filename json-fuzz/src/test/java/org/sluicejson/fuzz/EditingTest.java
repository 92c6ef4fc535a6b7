package org.sluicejson.fuzz;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.util.List;
import java.util.Optional;
import org.sluicejson.Json;
import org.sluicejson.core.BasicParser;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonPointer;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.testing.Recorder;
import org.sluicejson.dom.JsonArray;
import org.sluicejson.dom.JsonNumber;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonString;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.edit.JsonEditor;
import org.sluicejson.edit.JsonMergePatch;
import org.sluicejson.edit.JsonPatch;

/**
 * Pointers, patches and the editor keep their promises. The text is an array of a document, a patch
 * or second document, and a pointer; the editor works on the whole text, which may be JSON5.
 */
class EditingTest {
  private static final ParseOptions COMMENTED =
      ParseOptions.defaults().allowComments(true).allowTrailingCommas(true);
  private static final ParseOptions JSON5 = COMMENTED.allowJson5(true).allowControlCharacters(true);
  private static final List<String> TOKENS = List.of("a", "-", "0", "1", "01", "", "~/", "é\"'\n");

  @FuzzTest
  void fuzz(byte[] data) {
    Input input = new Input(data);
    ParseOptions options = Json.isValid(JsonSource.of(input.text), COMMENTED) ? COMMENTED : JSON5;
    JsonValue root =
        Json.tryParse(JsonSource.of(input.text), options.maxDepth(50)).value().orElse(null);
    if (root == null) {
      return;
    }
    if (!root.isNull()) { // which an editor can replace, and a tree cannot
      checkEditor(root.deepCopy(), options, input);
    }
    if (root instanceof JsonArray parts && parts.size() >= 2) {
      Object before = Model.of(root);
      checkDiffs(parts.get(0), parts.get(1));
      checkPatch(parts.get(0), parts.get(1));
      assertEquals(
          Reference.merge(parts.get(0), parts.get(1)),
          JsonMergePatch.of(parts.get(1)).apply(parts.get(0)));
      if (parts.size() > 2 && parts.get(2) instanceof JsonString pointer) {
        checkPointer(parts.get(0), pointer.asString());
      }
      assertEquals(before, Model.of(root), "an argument was changed");
    }
  }

  private static void checkPointer(JsonValue document, String text) {
    if (text.startsWith("#")) {
      JsonPointer pointer = Outcome.of(() -> JsonPointer.parse(text)).value();
      assertTrue(pointer == null || pointer.equals(JsonPointer.parse(pointer.toString())));
      return;
    }
    JsonPointer pointer = Outcome.of(() -> JsonPointer.parse(text)).value();
    assertEquals(
        Reference.attempt(() -> Reference.tokens(text)),
        Optional.ofNullable(pointer).map(JsonPointer::tokens));
    if (pointer != null) {
      assertEquals(text, pointer.toString());
      assertEquals(pointer, JsonPointer.parse(pointer.toUriFragment()));
      assertEquals(
          Reference.attempt(() -> Reference.find(document, pointer.tokens())),
          Optional.ofNullable(Outcome.of(() -> document.atPointer(pointer)).value()));
    }
  }

  private static void checkPatch(JsonValue document, JsonValue patch) {
    Outcome<JsonValue> actual =
        Outcome.of(() -> JsonPatch.of(patch).maxCopiedLength(100_000).apply(document));
    // The reference knows no limit on copies, and no pointer in the form of a URI fragment.
    if (actual.error() != JsonError.DOCUMENT_TOO_LARGE && !patch.toString().contains("\"#")) {
      assertEquals(
          Reference.attempt(() -> Reference.patch(document, patch)),
          Optional.ofNullable(actual.value()),
          actual.detail());
    }
  }

  private static void checkDiffs(JsonValue from, JsonValue to) {
    JsonPatch patch = JsonPatch.diff(from, to);
    assertEquals(to, patch.apply(from));
    assertEquals(to, Reference.patch(from, Json.parse(patch.toString(), JSON5)));
    assertEquals(from.equals(to), patch.toValue().isEmpty());
    Outcome<JsonMergePatch> merge = Outcome.of(() -> JsonMergePatch.diff(from, to));
    if (merge.failed()) {
      assertNotEquals(to, Reference.merge(from, to), "a merge patch exists");
    } else {
      assertEquals(to, Reference.merge(from, merge.value().toValue()));
    }
  }

  private static void checkEditor(JsonValue tree, ParseOptions options, Input input) {
    JsonEditor editor = JsonEditor.of(input.text, options);
    assertArrayEquals(input.text, editor.toBytes());
    for (int edits = 1 + input.below(4); edits > 0; edits--) {
      JsonPointer pointer = pointer(tree, input);
      JsonValue value =
          input.oneOf(
              List.of(
                  JsonNumber.of(7),
                  JsonString.of("//é\n'\\\""),
                  Json.array(),
                  Json.object("k", Json.array(1, null))));
      boolean removing = input.oneIn(2);
      String before = editor.toString();
      Outcome<JsonValue> expected =
          Outcome.of(
              () -> removing ? tree.removeAtPointer(pointer) : tree.setAtPointer(pointer, value));
      Outcome<JsonEditor> actual =
          Outcome.of(() -> removing ? editor.remove(pointer) : editor.set(pointer, value));
      assertEquals(expected.error(), actual.error(), actual.detail());
      assertEquals(
          Model.of(tree), Model.of(Json.parse(editor.toBytes(), options)), editor::toString);
      if (actual.failed()) {
        assertEquals(before, editor.toString());
      }
    }
    JsonPointer pointer = pointer(tree, input);
    List<String> comments = comments(editor.toString(), options);
    if (!Outcome.of(() -> editor.insert(pointer, JsonString.of("new"))).failed()) {
      assertEquals(
          comments, comments(editor.toString(), options), "an insertion changed the comments");
      JsonValue added = JsonString.of("new");
      JsonValue expected =
          Reference.attempt(() -> Reference.add(tree, pointer.tokens(), added))
              .orElseGet(() -> tree.setAtPointer(pointer, added));
      assertEquals(expected, editor.toValue());
    }
  }

  private static List<String> comments(String text, ParseOptions options) {
    Recorder recorder = new Recorder();
    new BasicParser(recorder, options).parse(JsonSource.of(text));
    return recorder.events().stream().filter(event -> event.startsWith("comment ")).toList();
  }

  /** Chooses a pointer below the root that mostly leads to something. */
  private static JsonPointer pointer(JsonValue tree, Input input) {
    JsonPointer pointer = JsonPointer.root();
    JsonValue at = tree;
    do {
      if (at instanceof JsonObject object && !object.isEmpty() && !input.oneIn(5)) {
        String key = input.oneOf(List.copyOf(object.keySet()));
        pointer = pointer.append(key);
        at = object.at(key);
      } else if (at instanceof JsonArray array && !array.isEmpty() && !input.oneIn(5)) {
        int index = input.below(array.size());
        pointer = pointer.append(index);
        at = array.at(index);
      } else {
        pointer = pointer.append(input.oneOf(TOKENS));
        at = JsonString.of("");
      }
    } while (pointer.tokens().size() < 8
        && ((at instanceof JsonObject || at instanceof JsonArray)
            ? input.below(3) > 0
            : input.oneIn(8)));
    return pointer;
  }
}
