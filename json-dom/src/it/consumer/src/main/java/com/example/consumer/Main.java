package com.example.consumer;

import com.example.consumer.closed.Hidden;
import java.io.File;
import java.nio.file.Path;
import java.util.Date;
import java.util.List;
import java.util.stream.Stream;
import org.sluicejson.Json;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.dom.JsonValue;

/** Uses the installed library as a user would, and fails on any wrong result. */
public final class Main {
  private record Order(long id, List<String> tags) {}

  private Main() {}

  /** Takes the name of the system property that holds the path this program was started on. */
  public static void main(String[] arguments) {
    String pathProperty = arguments[0];
    check(Json.class.getModule().isNamed(), pathProperty.equals("jdk.module.path"));
    check(artifactsOn(pathProperty), List.of("json-core", "json-dom"));
    useTree();
    bindRecord();
    bindRecordOfAClosedPackage();
  }

  private static void useTree() {
    JsonValue tree =
        Json.parse("{\"ids\": [7, 1.10]} // two", ParseOptions.defaults().allowComments(true));
    check(tree.at("ids").at(0).asLong(), 7L);
    check(tree.asObject().get("absent") == null, true);
    check(Json.serialize(tree), "{\"ids\":[7,1.10]}");
  }

  private static void bindRecord() {
    String text = "{\"id\":7,\"tags\":[\"new\"]}";
    Order order = new Order(7, List.of("new"));
    // Often enough for method handles to take over from reflection.
    for (int i = 0; i < 300; i++) {
      check(Json.parse(text, Order.class), order);
      check(Json.serialize(order), text);
    }
    // It shares its codec with the times of java.sql, a module that this one does not have.
    check(
        Json.serialize(Json.parse("\"2026-01-01T00:00Z\"", Date.class)),
        "\"2026-01-01T00:00:00Z\"");
  }

  /** Only the module path closes a package. */
  private static void bindRecordOfAClosedPackage() {
    String outcome;
    try {
      outcome = Json.serialize(Json.parse("{\"n\":1}", Hidden.class));
    } catch (JsonDataException e) {
      outcome = e.getMessage();
    }
    check(
        outcome,
        Main.class.getModule().isNamed()
            ? "com.example.consumer.closed.Hidden is not accessible; add this line to the"
                + " module-info.java of com.example.consumer:"
                + " opens com.example.consumer.closed to org.sluicejson; or register a JsonCodec"
            : "{\"n\":1}");
  }

  /** A repository keeps a jar in {@code artifact/version/}. */
  private static List<String> artifactsOn(String pathProperty) {
    return Stream.of(System.getProperty(pathProperty).split(File.pathSeparator))
        .filter(entry -> entry.endsWith(".jar"))
        .map(jar -> Path.of(jar).getParent().getParent().getFileName().toString())
        .sorted()
        .toList();
  }

  private static void check(Object actual, Object expected) {
    if (!actual.equals(expected)) {
      throw new AssertionError("Expected " + expected + ", but got " + actual);
    }
  }
}
