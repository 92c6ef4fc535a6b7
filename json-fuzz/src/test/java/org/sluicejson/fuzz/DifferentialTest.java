package org.sluicejson.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sluicejson.Json;
import org.sluicejson.core.BasicParser;
import org.sluicejson.core.JsonHandler;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.core.json.JsonFactory;

/**
 * Strict parsing accepts what Jackson accepts, with the same values. The differences:
 *
 * <ol>
 *   <li>Jackson lets some overlong forms and encoded surrogates pass, which RFC 3629 forbids. So
 *       the JDK's decoder judges the bytes, drops a byte-order mark, and Jackson gets characters.
 *   <li>Jackson keeps an escaped lone surrogate. It has no UTF-8 form, so it is refused here.
 *   <li>Jackson's parser reads any number of root values, or none. A JSON text has exactly one.
 *   <li>The default limits differ, so both sides' are lifted, but for the same limit on depth.
 * </ol>
 */
class DifferentialTest {
  private static final ParseOptions STRICT =
      ParseOptions.defaults().convertNumbers(false).maxNumberLength(Integer.MAX_VALUE);
  private static final JsonFactory JACKSON =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(STRICT.maxDepth())
                  .maxNumberLength(Integer.MAX_VALUE)
                  .maxNameLength(Integer.MAX_VALUE)
                  .build())
          .build();

  @FuzzTest
  void fuzz(byte[] data) {
    byte[] text = new Input(data).placedText();
    Optional<Object> expected = Input.decode(text).flatMap(DifferentialTest::readWithJackson);
    BasicParser parser = new BasicParser(new JsonHandler() {}, STRICT);
    Outcome<Boolean> events =
        Outcome.of(
            () -> {
              parser.write(text, 0, text.length);
              parser.finish();
              return parser.done();
            });
    assertEquals(expected.isEmpty(), events.failed(), events.detail());
    if (expected.isPresent()) {
      assertEquals(expected.get(), Model.of(Json.parse(text, STRICT)));
      assertEquals(expected.get(), Model.parse(JsonSource.of(text), STRICT));
    }
  }

  private static Optional<Object> readWithJackson(String text) {
    try (JsonParser parser = JACKSON.createParser(ObjectReadContext.empty(), text)) {
      if (parser.nextToken() == null) {
        return Optional.empty();
      }
      Object value = read(parser);
      return parser.nextToken() == null ? Optional.of(value) : Optional.empty();
    } catch (JacksonException e) {
      return Optional.empty();
    }
  }

  private static Object read(JsonParser parser) {
    return switch (parser.currentToken()) {
      case START_OBJECT -> {
        Map<String, Object> map = new LinkedHashMap<>();
        while (!parser.nextToken().isStructEnd()) {
          String key = string(parser);
          parser.nextToken();
          map.put(key, read(parser));
        }
        yield new Model.Members(map);
      }
      case START_ARRAY -> {
        List<Object> list = new ArrayList<>();
        while (!parser.nextToken().isStructEnd()) {
          list.add(read(parser));
        }
        yield new Model.Elements(list);
      }
      case VALUE_STRING -> string(parser);
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> new Model.Numeral(parser.getString());
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      default -> Model.NULL;
    };
  }

  private static String string(JsonParser parser) {
    if (Input.hasLoneSurrogate(parser.getString())) {
      throw new StreamReadException(parser, "A lone surrogate");
    }
    return parser.getString();
  }
}
