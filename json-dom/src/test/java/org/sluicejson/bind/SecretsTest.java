package org.sluicejson.bind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sluicejson.bind.Subject.json;

import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import java.time.Period;
import java.time.Year;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sluicejson.Json;
import org.sluicejson.core.JsonException;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.dom.JsonArray;

/** A string may be a password, and a message may be logged or sent back. */
class SecretsTest {
  private static final String SECRET = "'hunter2 (%\\u0000'";

  enum Colour {
    RED
  }

  sealed interface Tagged {}

  record Plain(int n) implements Tagged {}

  @JsonVariants(JsonVariants.Tagging.UNTAGGED)
  sealed interface Untagged {}

  record Coloured(Colour type) implements Untagged {}

  record Validating(String type) {
    Validating {
      throw new IllegalArgumentException(type);
    }
  }

  record Dated(@JsonMapping(pattern = "dd.MM.yyyy") LocalDate type) {}

  static Stream<JsonMapperBuilder> mappers() {
    return Stream.of(
        JsonMapper.builder().allowQuotedNumbers(true),
        JsonMapper.builder().likeJackson(),
        JsonMapper.builder().likeGson());
  }

  @ParameterizedTest
  @MethodSource("mappers")
  void noBindingErrorQuotesAString(JsonMapperBuilder builder) {
    JsonMapper mapper = builder.build();
    List<Class<?>> scalars =
        List.of(
            int.class,
            double.class,
            char.class,
            BigDecimal.class,
            byte[].class,
            ByteBuffer.class,
            UUID.class,
            URI.class,
            URL.class,
            Path.class,
            Locale.class,
            Currency.class,
            Charset.class,
            TimeZone.class,
            Pattern.class,
            InetAddress.class,
            InetSocketAddress.class,
            Instant.class,
            LocalDate.class,
            ZonedDateTime.class,
            Duration.class,
            Period.class,
            Year.class,
            ZoneId.class,
            Date.class,
            Calendar.class,
            List.class,
            Map.class,
            JsonArray.class,
            Plain.class);
    List<String> messages = new ArrayList<>();
    for (Class<?> type : scalars) {
      messages.add(messageOf(() -> mapper.parse(json(SECRET), type)));
    }
    for (Class<?> type : List.of(Tagged.class, Validating.class, Dated.class)) {
      messages.add(messageOf(() -> mapper.parse(json("{'type':" + SECRET + "}"), type)));
    }

    assertThat(messages).noneMatch(message -> message.contains("hunter"));
  }

  @Test
  void norDoesAnyOtherError() {
    ParseOptions json5 = ParseOptions.defaults().allowJson5(true);
    Stream<Runnable> failures =
        Stream.of(
            () -> Json.parse(json("{'type':" + SECRET + "}"), Untagged.class),
            () -> Json.parse(json(SECRET), Month.class),
            () -> Json.parse(json(SECRET), boolean.class),
            () -> Json.parse(json(SECRET)).asLong(),
            () -> Json.parse(json(SECRET)).atPointer("/a"),
            () -> Json.parse("[\"hunter2"),
            () -> Json.parse("[\"hunter2\\q\"]"),
            () -> Json.parse("[\"\" hunter2]"),
            () -> Json.parse("[hunter2]"),
            () -> Json.parse("['hunter2']"),
            () -> Json.parse("['hunter2\n']", json5),
            () -> Json.parse("['hunter2']", json5.maxStringLength(6)));

    assertThat(failures).map(SecretsTest::messageOf).noneMatch(text -> text.contains("hunter"));
  }

  private static String messageOf(Runnable failing) {
    try {
      failing.run();
    } catch (JsonException e) {
      return e.getMessage();
    }
    throw new AssertionError("Nothing failed");
  }
}
