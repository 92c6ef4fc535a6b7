package org.sluicejson.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sluicejson.edit.Samples.pick;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.sluicejson.Json;
import org.sluicejson.core.JsonPointer;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.dom.JsonArray;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonString;
import org.sluicejson.dom.JsonValue;

/** Random edits to texts with white space and numbered comments between any two tokens. */
class JsonEditorPropertyTest {
  private static final Pattern COMMENT = Pattern.compile("/\\*#\\d+,\\s*é\\*/|//#\\d+\\]");
  private static final Pattern REST_OF_LINE =
      Pattern.compile("([ \t,]|/\\*#\\d+,é\\*/|//#\\d+\\])*+");
  private static final List<String> SPACES =
      List.of("", "", "", " ", "\t", "\n", "\n  ", "\r\n", "\r");

  private final Random random = new Random(4);
  private final StringBuilder text = new StringBuilder();
  private final Map<JsonPointer, Extent> extents = new HashMap<>();
  private boolean trailingCommas;
  private int comments;

  private record Extent(int start, int valueStart, int end) {}

  @Test
  void anEditedTextParsesToTheEditedTreeAndKeepsItsOtherComments() {
    for (int round = 0; round < 1_000; round++) {
      JsonValue tree = Json.array(Samples.value(random, 2), Samples.value(random, 2));
      trailingCommas = random.nextBoolean();
      text.setLength(0);
      write(tree, JsonPointer.root(), 0);
      editOnce(tree);
    }
  }

  private void editOnce(JsonValue tree) {
    List<JsonPointer> places = Samples.places(tree);
    JsonPointer place = pick(random, places.subList(1, places.size()));
    Extent extent = extents.get(place);
    JsonValue value = Samples.value(random, 2);
    JsonEditor editor = JsonEditor.of(text.toString());
    List<String> kept = comments(text);
    List<String> mayGo = List.of();
    int action = random.nextInt(4);
    if (action == 0) {
      editor.remove(place);
      tree.removeAtPointer(place);
      kept.removeAll(comments(text.substring(extent.start, extent.end)));
      mayGo =
          comments(
              REST_OF_LINE
                  .matcher(text.substring(extent.end))
                  .results()
                  .findFirst()
                  .orElseThrow()
                  .group());
    } else if (action == 1) {
      editor.set(place, value);
      tree.setAtPointer(place, value);
      kept.removeAll(comments(text.substring(extent.valueStart, extent.end)));
    } else {
      boolean container =
          tree.atPointer(place) instanceof JsonArray || tree.atPointer(place) instanceof JsonObject;
      insert(editor, tree, container ? place : place.parent(), value);
    }
    // A text without trailing commas must not gain one.
    ParseOptions options =
        ParseOptions.defaults().allowComments(true).allowTrailingCommas(trailingCommas);
    assertThat(Json.parse(editor.toString(), options).toString())
        .as("%s", text)
        .isEqualTo(tree.toString());
    List<String> found = comments(editor.toString());
    found.removeAll(mayGo);
    kept.removeAll(mayGo);
    assertThat(found).as("%s", text).isEqualTo(kept);
  }

  private void insert(JsonEditor editor, JsonValue tree, JsonPointer parent, JsonValue value) {
    if (tree.atPointer(parent) instanceof JsonArray array) {
      int index = random.nextInt(array.size() + 1);
      editor.insert(parent.append(index), value);
      array.add(index, value);
    } else {
      JsonPointer place = parent.append("new").append(pick(random, Samples.KEYS));
      editor.insert(place, value);
      tree.setAtPointer(place, value);
    }
  }

  private static List<String> comments(CharSequence text) {
    return new ArrayList<>(COMMENT.matcher(text).results().map(MatchResult::group).toList());
  }

  private void write(JsonValue value, JsonPointer place, int start) {
    int valueStart = text.length();
    if (value instanceof JsonObject object) {
      token("{");
      int left = object.size();
      for (String key : object.keySet()) {
        int keyStart = text.length();
        token(JsonString.of(key).toString());
        token(":");
        write(object.at(key), place.append(key), keyStart);
        separate(--left);
      }
      text.append('}');
    } else if (value instanceof JsonArray array) {
      token("[");
      for (int index = 0; index < array.size(); index++) {
        write(array.get(index), place.append(index), text.length());
        separate(array.size() - 1 - index);
      }
      text.append(']');
    } else {
      text.append(value);
    }
    extents.put(place, new Extent(start, valueStart, text.length()));
    token("");
  }

  private void separate(int left) {
    if (left > 0 || (trailingCommas && random.nextBoolean())) {
      token(",");
    }
  }

  private void token(String token) {
    text.append(token).append(pick(random, SPACES));
    while (random.nextInt(5) == 0) {
      String form = pick(random, List.of("/*#N,é*/", "/*#N,\né*/", "//#N]\n", "//#N]\r\n"));
      text.append(form.replace("N", Integer.toString(comments++))).append(pick(random, SPACES));
    }
  }
}
