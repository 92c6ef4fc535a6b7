package org.sluicejson.bench.library;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.async.ByteArrayFeeder;
import tools.jackson.core.util.BufferRecycler;
import tools.jackson.core.util.ByteArrayBuilder;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Jackson 3, with one shared mapper and its fast number conversions. */
public final class JacksonLibrary implements Library<JsonNode> {
  public static final String NAME = "Jackson";

  private final JsonMapper mapper =
      JsonMapper.builder()
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .build();

  /** Lets the streaming writer reuse its buffers, as {@code writeValueAsBytes} does. */
  private final BufferRecycler recycler = new BufferRecycler();

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public JsonNode parse(byte[] json) {
    return mapper.readTree(json);
  }

  @Override
  public JsonNode parse(String json) {
    return mapper.readTree(json);
  }

  @Override
  public JsonNode parseAndRead(byte[] json, Digest digest) {
    JsonNode tree = mapper.readTree(json);
    read(tree, digest);
    return tree;
  }

  private static void read(JsonNode node, Digest digest) {
    switch (node.getNodeType()) {
      case STRING -> digest.text(node.stringValue());
      case NUMBER -> digest.number(node.doubleValue());
      case BOOLEAN -> digest.bool(node.booleanValue());
      case OBJECT -> {
        for (Map.Entry<String, JsonNode> member : node.properties()) {
          digest.text(member.getKey());
          read(member.getValue(), digest);
        }
      }
      case ARRAY -> {
        for (JsonNode element : node) {
          read(element, digest);
        }
      }
      default -> {}
    }
  }

  @Override
  public byte[] toBytes(JsonNode tree) {
    return mapper.writeValueAsBytes(tree);
  }

  @Override
  public String toText(JsonNode tree) {
    return mapper.writeValueAsString(tree);
  }

  @Override
  public JsonNode build(Object plain) {
    JsonNodeFactory nodes = mapper.getNodeFactory();
    if (plain instanceof Map<?, ?> members) {
      ObjectNode object = nodes.objectNode();
      members.forEach((key, value) -> object.set((String) key, build(value)));
      return object;
    } else if (plain instanceof List<?> elements) {
      ArrayNode array = nodes.arrayNode();
      elements.forEach(element -> array.add(build(element)));
      return array;
    } else if (plain instanceof String text) {
      return nodes.stringNode(text);
    } else if (plain instanceof Number number) {
      return Token.isInteger(number)
          ? nodes.numberNode(number.longValue())
          : nodes.numberNode(number.doubleValue());
    }
    return plain instanceof Boolean value ? nodes.booleanNode(value) : nodes.nullNode();
  }

  @Override
  public @Nullable JsonNode member(JsonNode object, String key) {
    return object.get(key);
  }

  @Override
  public JsonNode element(JsonNode array, int index) {
    return array.get(index);
  }

  @Override
  public void pull(byte[] json, Digest digest) {
    try (JsonParser parser = mapper.createParser(json)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        switch (token) {
          case PROPERTY_NAME -> digest.text(parser.currentName());
          case VALUE_STRING -> digest.text(parser.getString());
          default -> readOtherScalar(parser, token, digest);
        }
      }
    }
  }

  /** Feeds the non-blocking parser in chunks, converting numbers and counting keys and strings. */
  public void events(byte[] json, int chunkLength, Digest digest) {
    try (JsonParser parser = mapper.createNonBlockingByteArrayParser()) {
      ByteArrayFeeder feeder = (ByteArrayFeeder) parser.nonBlockingInputFeeder();
      for (int start = 0; start < json.length; start += chunkLength) {
        feeder.feedInput(json, start, Math.min(json.length, start + chunkLength));
        readAvailable(parser, digest);
      }
      feeder.endOfInput();
      readAvailable(parser, digest);
    }
  }

  /** Returns a non-blocking parser of one message after another. */
  public Receiver nonBlocking(Digest digest) {
    JsonParser parser = mapper.createNonBlockingByteArrayParser();
    ByteArrayFeeder feeder = (ByteArrayFeeder) parser.nonBlockingInputFeeder();
    return (message, from, to) -> {
      feeder.feedInput(message, from, to);
      readAvailable(parser, digest);
    };
  }

  private static void readAvailable(JsonParser parser, Digest digest) {
    JsonToken token = parser.nextToken();
    for (; token != null && token != JsonToken.NOT_AVAILABLE; token = parser.nextToken()) {
      switch (token) {
        case PROPERTY_NAME, VALUE_STRING -> digest.token();
        default -> readOtherScalar(parser, token, digest);
      }
    }
  }

  private static void readOtherScalar(JsonParser parser, JsonToken token, Digest digest) {
    switch (token) {
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> digest.number(parser.getDoubleValue());
      case VALUE_TRUE -> digest.bool(true);
      case VALUE_FALSE -> digest.bool(false);
      default -> {}
    }
  }

  @Override
  public byte[] write(Token[] tokens) {
    ByteArrayBuilder output = new ByteArrayBuilder(recycler);
    try (JsonGenerator writer = mapper.createGenerator(output)) {
      for (Token token : tokens) {
        switch (token.kind()) {
          case BEGIN_OBJECT -> writer.writeStartObject();
          case END_OBJECT -> writer.writeEndObject();
          case BEGIN_ARRAY -> writer.writeStartArray();
          case END_ARRAY -> writer.writeEndArray();
          case KEY -> writer.writeName(token.text());
          case STRING -> writer.writeString(token.text());
          case INTEGER -> writer.writeNumber(token.integer());
          case DECIMAL -> writer.writeNumber(token.decimal());
          case TRUE -> writer.writeBoolean(true);
          case FALSE -> writer.writeBoolean(false);
          case NULL -> writer.writeNull();
        }
      }
    }
    return output.getClearAndRelease();
  }
}
