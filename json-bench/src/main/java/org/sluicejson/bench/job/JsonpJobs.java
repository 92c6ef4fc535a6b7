package org.sluicejson.bench.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.JsonNumber;
import jakarta.json.JsonReader;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import jakarta.json.spi.JsonProvider;
import jakarta.json.stream.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.parsson.JsonProviderImpl;
import org.sluicejson.bench.document.Document;
import org.sluicejson.bench.job.Job.Answer;
import org.sluicejson.bench.library.Digest;
import org.sluicejson.bench.library.SluiceLibrary;
import org.sluicejson.jsonp.SluiceJsonProvider;

/**
 * The jobs of Jakarta JSON-P, which both providers do through the API. Each message is one call.
 */
final class JsonpJobs {
  private JsonpJobs() {}

  static List<Job> all() {
    return List.of(
        job(
            "jsonp-parse",
            "Parse an InputStream with JSON-P's JsonReader.",
            Answer.TREE,
            (provider, document) ->
                parsing(document, bytesOf(document), json -> tree(provider, json))),
        job(
            "jsonp-parse-string",
            "Parse a StringReader with JSON-P's JsonReader.",
            Answer.TREE,
            (provider, document) ->
                parsing(
                    document,
                    textsOf(document),
                    json -> tree(provider.createReader(new StringReader(json))))),
        job(
            "jsonp-parse-and-read",
            "Parse an InputStream with JSON-P's JsonReader, then read every key and scalar.",
            Answer.CONTENT,
            (provider, document) ->
                digesting(bytesOf(document), (json, digest) -> read(tree(provider, json), digest))),
        job(
            "jsonp-events",
            "Pull every key and scalar from an InputStream with JSON-P's JsonParser.",
            Answer.CONTENT,
            (provider, document) ->
                digesting(
                    bytesOf(document),
                    (json, digest) ->
                        pull(provider.createParser(new ByteArrayInputStream(json)), digest))),
        job(
            "jsonp-events-string",
            "Pull every key and scalar from a StringReader with JSON-P's JsonParser.",
            Answer.CONTENT,
            (provider, document) ->
                digesting(
                    textsOf(document),
                    (json, digest) ->
                        pull(provider.createParser(new StringReader(json)), digest))));
  }

  private static Job job(
      String name,
      String description,
      Answer answer,
      BiFunction<JsonProvider, Document, Operation> setUp) {
    List<Lane> lanes =
        List.of(
            new Lane(
                SluiceLibrary.NAME, document -> setUp.apply(new SluiceJsonProvider(), document)),
            new Lane("Parsson", document -> setUp.apply(new JsonProviderImpl(), document)));
    return new Job(name, description, answer, lanes, document -> true);
  }

  private static List<String> textsOf(Document document) {
    return document.isMessages() ? document.text().lines().toList() : List.of(document.text());
  }

  private static List<byte[]> bytesOf(Document document) {
    return textsOf(document).stream().map(text -> text.getBytes(UTF_8)).toList();
  }

  private static <T> Operation parsing(
      Document document, List<T> inputs, Function<T, JsonValue> parse) {
    return () -> {
      List<JsonValue> trees = new ArrayList<>(inputs.size());
      for (T input : inputs) {
        trees.add(parse.apply(input));
      }
      return document.isMessages() ? trees : trees.get(0);
    };
  }

  private static <T> Operation digesting(List<T> inputs, BiConsumer<T, Digest> work) {
    Digest digest = new Digest();
    return () -> {
      digest.reset();
      for (T input : inputs) {
        work.accept(input, digest);
      }
      return digest;
    };
  }

  private static JsonValue tree(JsonProvider provider, byte[] json) {
    return tree(provider.createReader(new ByteArrayInputStream(json)));
  }

  private static JsonValue tree(JsonReader reader) {
    try (reader) {
      return reader.readValue();
    }
  }

  private static void read(JsonValue value, Digest digest) {
    switch (value.getValueType()) {
      case OBJECT -> {
        for (Map.Entry<String, JsonValue> member : value.asJsonObject().entrySet()) {
          digest.text(member.getKey());
          read(member.getValue(), digest);
        }
      }
      case ARRAY -> {
        for (JsonValue element : value.asJsonArray()) {
          read(element, digest);
        }
      }
      case STRING -> digest.text(((JsonString) value).getString());
      case NUMBER -> digest.number(((JsonNumber) value).doubleValue());
      case TRUE -> digest.bool(true);
      case FALSE -> digest.bool(false);
      case NULL -> {}
    }
  }

  private static void pull(JsonParser parser, Digest digest) {
    try (parser) {
      while (parser.hasNext()) {
        switch (parser.next()) {
          case KEY_NAME, VALUE_STRING -> digest.text(parser.getString());
          case VALUE_NUMBER -> digest.number(number(parser));
          case VALUE_TRUE -> digest.bool(true);
          case VALUE_FALSE -> digest.bool(false);
          default -> {}
        }
      }
    }
  }

  /** The parser has no getter for a double. */
  private static double number(JsonParser parser) {
    return parser.isIntegralNumber()
        ? (double) parser.getLong()
        : ((JsonNumber) parser.getValue()).doubleValue();
  }
}
