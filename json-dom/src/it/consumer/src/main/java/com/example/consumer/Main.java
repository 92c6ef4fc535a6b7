package com.example.consumer;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.sluicejson.Json;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.dom.JsonValue;

/** Uses the installed library as a user would, and fails on any wrong result. */
public final class Main {
  private Main() {}

  /** Takes the name of the system property that holds the path this program was started on. */
  public static void main(String[] arguments) {
    String pathProperty = arguments[0];
    check(Json.class.getModule().isNamed(), pathProperty.equals("jdk.module.path"));
    check(artifactsOn(pathProperty), List.of("json-core", "json-dom"));
    useTree();
  }

  private static void useTree() {
    JsonValue tree =
        Json.parse("{\"ids\": [7, 1.10]} // two", ParseOptions.defaults().allowComments(true));
    check(tree.at("ids").at(0).asLong(), 7L);
    check(tree.asObject().get("absent") == null, true);
    check(Json.serialize(tree), "{\"ids\":[7,1.10]}");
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
