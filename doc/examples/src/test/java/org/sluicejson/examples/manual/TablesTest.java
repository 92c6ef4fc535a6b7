package org.sluicejson.examples.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sluicejson.Json;
import org.sluicejson.core.BasicParser;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonHandler;
import org.sluicejson.core.JsonText;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.dom.JsonNumber;

/** The tables that show input and output are read from the pages, and run. */
class TablesTest {
  @Test
  void theTraceShowsTheEventsOfEachBuffer() throws IOException {
    List<String> events = new ArrayList<>();
    InvocationHandler recorder =
        (proxy, method, arguments) -> {
          events.add(method.getName() + "(" + describe(arguments) + ")");
          return null;
        };
    Class<?>[] types = {JsonHandler.class};
    BasicParser parser =
        new BasicParser(
            (JsonHandler) Proxy.newProxyInstance(types[0].getClassLoader(), types, recorder));
    for (List<String> row : Pages.table("doc/handlers.md", "Parts")) {
      byte[] buffer = row.get(0).getBytes(UTF_8);
      parser.write(buffer, 0, buffer.length);
      assertThat(String.join(" ", events)).isEqualTo(row.get(1));
      events.clear();
    }
    assertThat(parser.done()).isTrue();
  }

  private static String describe(Object[] arguments) {
    return Stream.ofNullable(arguments)
        .flatMap(Arrays::stream)
        .map(value -> value instanceof JsonText ? "\"" + value + "\"" : value.toString())
        .collect(Collectors.joining(", "));
  }

  @Test
  void numbersConvertAsTheTableSays() throws IOException {
    for (List<String> row : Pages.table("doc/numbers.md", "Reading")) {
      JsonNumber number = Json.parse(row.get(0)).asNumber();
      assertThat(
              List.of(
                  number.toString(),
                  number.type().name(),
                  outcome(number::asLong),
                  outcome(() -> JsonNumber.of(number.asDouble()))))
          .isEqualTo(row);
    }
  }

  private static String outcome(Supplier<Object> conversion) {
    try {
      return conversion.get().toString();
    } catch (JsonDataException e) {
      return e.error().name();
    }
  }

  @Test
  void theLimitsAreTheDefaults() throws IOException {
    ParseOptions defaults = ParseOptions.defaults();
    assertThat(Pages.table("doc/errors.md", "Limits"))
        .map(row -> row.get(0) + "=" + amount(row.get(1)))
        .containsExactly(
            "maxDepth=" + defaults.maxDepth(),
            "maxNumberLength=" + defaults.maxNumberLength(),
            "maxKeyLength=" + defaults.maxKeyLength(),
            "maxStringLength=" + defaults.maxStringLength(),
            "maxContainerSize=" + defaults.maxContainerSize(),
            "maxDocumentLength=" + defaults.maxDocumentLength());
  }

  private static long amount(String words) {
    return words.equals("none")
        ? Long.MAX_VALUE
        : Long.parseLong(words.replaceAll("\\D", "")) << (words.endsWith("MiB") ? 20 : 0);
  }

  @Test
  void everyErrorIsExplained() throws IOException {
    String page = Pages.text(Pages.ROOT.resolve("doc/errors.md"));
    assertThat(JsonError.values()).allSatisfy(e -> assertThat(page).contains("`" + e + "`"));
  }
}
