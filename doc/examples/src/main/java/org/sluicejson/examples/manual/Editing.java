package org.sluicejson.examples.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.sluicejson.Json;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.edit.JsonEditor;
import org.sluicejson.edit.JsonMergePatch;
import org.sluicejson.edit.JsonPatch;

/** The code of the manual's page on editing. */
final class Editing {
  private Editing() {}

  static List<Object> pointer() {
    // start: pointer
    JsonValue config = Json.parse("{\"hosts\": [\"a\", \"b\"]}");
    String second = config.atPointer("/hosts/1").asString(); // b
    config.setAtPointer("/tls/ports/-", Json.parse("443"));
    config.removeAtPointer("/hosts/0"); // {"hosts":["b"],"tls":{"ports":[443]}}
    // end: pointer
    return List.of(second, config);
  }

  static List<Object> patch() {
    // start: patch
    JsonValue before = Json.array("a", "c");
    JsonValue after = Json.array("a", "b", "c");
    String message = Json.serialize(JsonPatch.diff(before, after).toValue());
    // [{"op":"add","path":"/1","value":"b"}]
    JsonValue patched = JsonPatch.of(Json.parse(message)).apply(before); // ["a","b","c"]
    // end: patch
    return List.of(message, patched);
  }

  static JsonValue merge() {
    // start: merge
    JsonValue defaults = Json.object("port", 80, "debug", true, "name", "web");
    JsonMergePatch patch = JsonMergePatch.of(Json.object("port", 443, "debug", null));
    JsonValue production = patch.apply(defaults); // {"port":443,"name":"web"}
    // end: merge
    return production;
  }

  static void edit(Path file) throws IOException {
    // start: editor
    JsonEditor editor = JsonEditor.of(file).set("/port", 443).remove("/debug");
    editor.insert("/hosts/0", Json.parse("\"a\"")).set("/tls/verify", true);
    Files.write(file, editor.toBytes());
    // end: editor
  }
}
