package org.sluicejson.examples.manual;

import java.util.List;
import org.sluicejson.Json;
import org.sluicejson.dom.JsonValue;

/** The code of the manual's quick look. */
final class QuickLook {
  private QuickLook() {}

  static List<Object> tour() {
    // start: read
    JsonValue lock = Json.parse("{\"name\": \"Moulin\", \"gates\": [{\"width\": 5.20}]}");
    String name = lock.at("name").asString(); // Moulin
    double width = lock.atPointer("/gates/0/width").asDouble(); // 5.2
    String keeper = lock.find("keeper").map(JsonValue::asString).orElse("nobody");
    // end: read

    // start: change
    lock.asObject().set("open", true).remove("name");
    lock.at("gates").asArray().add(Json.object("width", 6));
    String text = Json.serialize(lock); // {"gates":[{"width":5.20},{"width":6}],"open":true}
    // end: change
    return List.of(name, width, keeper, text);
  }
}
