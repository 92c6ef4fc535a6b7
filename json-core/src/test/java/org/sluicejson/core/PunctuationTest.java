package org.sluicejson.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Every token in every place: each way of pulling finds the mistake that the push parser does. */
class PunctuationTest {
  private static final List<String> TOKENS =
      List.of("[", "]", "{", "}", ",", ":", "\"k\"", "1", "null", "?");

  /** One start of a document for each state of the grammar. */
  private static final List<String> STARTS =
      List.of(
          "",
          "[]",
          "1",
          "[",
          "[1",
          "[1,",
          "[[]",
          "[{}",
          "{",
          "{\"a\"",
          "{\"a\":",
          "{\"a\":1",
          "{\"a\":1,",
          "{\"a\":[]");

  private static final List<String> ENDS = List.of("", "]", "}", "1]", "\"z\":1}");

  @Test
  void peekingFindsEachMistake() {
    assertAgrees(PunctuationTest::peekThrough);
  }

  @Test
  void askingForMoreFindsEachMistake() {
    assertAgrees(PunctuationTest::descend);
  }

  @Test
  void skippingFindsEachMistake() {
    assertAgrees(JsonReader::skipValue);
  }

  private static void assertAgrees(Consumer<JsonReader> walk) {
    for (String start : STARTS) {
      for (String token : TOKENS) {
        for (String end : ENDS) {
          for (String gap : List.of("", " ")) {
            String text = start + gap + token + gap + end;
            assertEquals(Outcome.of(text).message(), pull(text, walk), text);
          }
        }
      }
    }
  }

  private static String pull(String text, Consumer<JsonReader> walk) {
    JsonReader reader = JsonReader.of(text);
    try {
      walk.accept(reader);
      reader.endDocument();
      return "";
    } catch (JsonParseException e) {
      return e.getMessage();
    }
  }

  private static void peekThrough(JsonReader reader) {
    while (reader.peek() != JsonToken.END_DOCUMENT) {
      switch (reader.peek()) {
        case BEGIN_OBJECT -> reader.beginObject();
        case END_OBJECT -> reader.endObject();
        case BEGIN_ARRAY -> reader.beginArray();
        case END_ARRAY -> reader.endArray();
        case KEY -> reader.nextKey();
        default -> readScalar(reader);
      }
    }
  }

  private static void descend(JsonReader reader) {
    if (reader.peek() == JsonToken.BEGIN_OBJECT) {
      reader.beginObject();
      while (reader.hasNext()) {
        reader.nextKey();
        descend(reader);
      }
      reader.endObject();
    } else if (reader.peek() == JsonToken.BEGIN_ARRAY) {
      reader.beginArray();
      while (reader.hasNext()) {
        descend(reader);
      }
      reader.endArray();
    } else {
      readScalar(reader);
    }
  }

  private static void readScalar(JsonReader reader) {
    switch (reader.peek()) {
      case STRING -> reader.nextString();
      case NUMBER -> reader.nextInt();
      default -> reader.nextNull();
    }
  }
}
