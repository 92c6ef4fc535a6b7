package org.sluicejson.interop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sluicejson.interop.Peer.GSON;
import static org.sluicejson.interop.Peer.JACKSON;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import com.google.gson.reflect.TypeToken;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Currency;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.TimeZone;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.bind.Naming;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.testing.State;

/** The JDK's types and the coercions under each preset, against the peers themselves. */
@SuppressWarnings("JavaUtilDate") // which users' classes have
class JdkFormsTest {
  private static final Instant INSTANT = Instant.parse("2026-01-31T04:05:06.120Z");
  private static final ZonedDateTime ZONED = INSTANT.atZone(ZoneId.of("Europe/Paris"));

  static List<Object> times() {
    return List.of(
        INSTANT,
        Instant.ofEpochSecond(-1, 5),
        ZONED,
        ZONED.toOffsetDateTime(),
        ZONED.toLocalDateTime(),
        ZONED.toLocalDate(),
        ZONED.toLocalTime(),
        LocalTime.NOON,
        LocalDateTime.of(2026, 1, 1, 0, 0),
        ZONED.toOffsetDateTime().toOffsetTime(),
        Duration.ofMillis(1500),
        Duration.ofMillis(-1500),
        Period.of(1, 2, 3),
        Year.of(2026),
        YearMonth.of(2026, 1),
        MonthDay.of(2, 29),
        Month.MAY,
        DayOfWeek.MONDAY,
        ZoneOffset.ofHours(2),
        Date.from(INSTANT),
        new Date(-62_135_769_600_000L),
        new Timestamp(INSTANT.toEpochMilli()),
        new java.sql.Date(INSTANT.toEpochMilli()),
        Time.valueOf("13:02:03"),
        GregorianCalendar.from(ZONED));
  }

  static Stream<Object> keys() {
    return times().stream().filter(time -> !(time instanceof Time));
  }

  static List<Object> commonValues() throws IOException {
    return List.of(
        'c',
        (byte) -1,
        1e7,
        1e-5,
        0.5,
        1e21,
        1.0e10f,
        new BigDecimal("1E+3"),
        BigInteger.TEN.pow(30),
        "<é&>",
        new byte[] {-5, 1},
        new char[] {'a', 'b'},
        new int[] {1},
        new StringBuilder().appendCodePoint('b'),
        UUID.nameUUIDFromBytes(new byte[1]),
        URI.create("a:b"),
        URI.create("file:/tmp").toURL(),
        Locale.UK,
        Locale.ROOT,
        Currency.getInstance("EUR"),
        InetAddress.getByAddress(new byte[] {10, 0, 0, 1}),
        new AtomicInteger(1),
        new AtomicLong(2),
        new AtomicBoolean(true));
  }

  @ParameterizedTest
  @MethodSource({"times", "commonValues"})
  void agreesWithJackson(Object value) {
    JACKSON.agreesOn(value, declaredType(value));
  }

  private static Class<?> declaredType(Object value) {
    return value instanceof InetAddress ? InetAddress.class : value.getClass();
  }

  @ParameterizedTest
  @MethodSource({"times", "commonValues"})
  void agreesWithGson(Object value) {
    if (value.equals(Locale.ROOT)) {
      GSON.writesAlike(value, Locale.class); // which Gson cannot read
    } else {
      GSON.agreesOn(value);
    }
  }

  record JacksonOnly(
      TimeZone zone,
      ZoneId id,
      Charset charset,
      Pattern pattern,
      File file,
      Path path,
      ByteBuffer buffer,
      Map.Entry<String, Integer> entry,
      Optional<String> optional,
      OptionalInt count,
      AtomicReference<String> reference,
      Locale locale,
      double infinite,
      Queue<String> queue,
      Iterable<String> iterable,
      Number number) {}

  @Test
  void agreesWithJacksonOnWhatGsonCannotBind() {
    JACKSON.agreesOn(
        new JacksonOnly(
            TimeZone.getTimeZone("Asia/Tokyo"),
            ZONED.getZone(),
            UTF_8,
            Pattern.compile("a+"),
            new File("a"),
            Path.of("/a b"),
            ByteBuffer.wrap(new byte[] {1}),
            Map.entry("a", 1),
            Optional.of("o"),
            OptionalInt.empty(),
            new AtomicReference<>("r"),
            Locale.forLanguageTag("zh-Hant-TW"),
            Double.NEGATIVE_INFINITY,
            new ArrayDeque<>(List.of("q")),
            List.of("i"),
            5));
  }

  @ParameterizedTest
  @MethodSource("keys")
  void agreesWithJacksonOnKeys(Object key) {
    JACKSON.writesAlike(Map.of(key, 1), Object.class);
  }

  @ParameterizedTest
  @MethodSource({"times", "commonValues"})
  void readsWhatJackson2Wrote(Object value) throws IOException {
    ObjectMapper old = new ObjectMapper().registerModule(new JavaTimeModule());
    String text = old.writeValueAsString(value);
    assertThat(State.of(JACKSON.ours().parse(text, value.getClass())))
        .as(text)
        .isEqualTo(State.of(old.readValue(text, declaredType(value))));
  }

  public static class Old {
    private String link = "l";
    public Locale locale = Locale.forLanguageTag("zh-Hant-TW");
    public Map<Date, JacksonCreatorsTest.Spoken> byDate =
        Map.of(Date.from(INSTANT), JacksonCreatorsTest.Spoken.YES);

    public String getURL() {
      return link;
    }

    public void setURL(String link) {
      this.link = link;
    }
  }

  @Test
  void readsTheNamesThatJackson2Wrote() throws IOException {
    Old value = new Old();
    value.setURL("changed");
    assertThat(
            State.of(JACKSON.ours().parse(new ObjectMapper().writeValueAsString(value), Old.class)))
        .isEqualTo(State.of(value));
  }

  @Test
  void spellsKebabCaseAsJackson2Did() throws IOException {
    var value = new JacksonMembersTest.Unannotated("a", 1, 2, 3, 4, 5);
    String old =
        new ObjectMapper()
            .setPropertyNamingStrategy(
                com.fasterxml.jackson.databind.PropertyNamingStrategies.KEBAB_CASE)
            .writeValueAsString(value);
    assertThat(
            JsonMapper.builder()
                .likeJackson()
                .naming(Naming.KEBAB_CASE)
                .build()
                .parse(old, value.getClass()))
        .as(old)
        .isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(longs = {-62_135_769_600_001L, -62_200_000_000_000L, -1L << 49, 1L << 48})
  void signsTheYearOfADateBeforeOurEraOrBeyond9999(long millis) {
    for (Date date : List.of(new Date(millis), new Timestamp(millis))) {
      String text = JACKSON.writesAlike(date, date.getClass());
      assertThat(JACKSON.ours().parse(text, date.getClass())).isEqualTo(date);
    }
  }

  @Test
  void spellsAYearAndMonthAndAPathKeyAsJacksonDoes() {
    for (int year : new int[] {-5, 33, 13_150}) {
      JACKSON.agreesOn(YearMonth.of(year, 2));
    }
    JACKSON.writesAlike(Map.of(Path.of("/a b"), 1), Object.class);
  }

  record Emptied<T>(@JsonSetter(nulls = Nulls.AS_EMPTY) T value) {}

  record NonDefault<T>(@JsonInclude(JsonInclude.Include.NON_DEFAULT) T value) {}

  @ParameterizedTest
  @ValueSource(
      classes = {
        String.class,
        StringBuilder.class,
        CharSequence.class,
        char[].class,
        URI.class,
        Locale.class,
        UUID.class,
        Date.class,
        Timestamp.class,
        Calendar.class,
        Instant.class,
        BigDecimal.class,
        Integer.class,
        Optional.class,
        OptionalInt.class,
        AtomicReference.class,
        Object.class,
        List.class,
        Old.class
      })
  void knowsJacksonsEmptyAndDefaultValues(Class<?> type) {
    Type emptied = TypeToken.getParameterized(Emptied.class, type).getType();
    JACKSON.readsAlike(emptied, "{'value':null}", "{}");
    Object empty = ((Emptied<?>) JACKSON.reader().apply("{}", emptied)).value();
    JACKSON.writesAlike(
        new NonDefault<>(empty), TypeToken.getParameterized(NonDefault.class, type).getType());
    JACKSON.writesAlike(new NonDefault<>(empty), NonDefault.class);
  }

  @Test
  void givesAMissingReferenceAnEmptyOne() {
    JACKSON.readsAlike(JacksonOnly.class, "{'infinite':1}");
  }

  record InArray(
      @JsonFormat(shape = JsonFormat.Shape.ARRAY) Month month,
      @JsonFormat(shape = JsonFormat.Shape.NUMBER) Month number,
      @JsonFormat(shape = JsonFormat.Shape.NUMBER_INT) Month integer) {}

  @Test
  void putsAMonthInAnArrayIfAsked() {
    InArray value = new InArray(Month.MAY, Month.JUNE, Month.JULY);
    assertThat(JACKSON.ours().parse(JACKSON.writesAlike(value, InArray.class), InArray.class))
        .isEqualTo(value);
  }

  record Formatted(
      @JsonFormat(pattern = "dd.MM.yyyy") LocalDate day,
      @JsonFormat(pattern = "yyyy-MM-dd HH:mm:ss") LocalDateTime local,
      @JsonFormat(pattern = "yyyy-MM-dd HH:mm", timezone = "UTC") Instant instant,
      @JsonFormat(pattern = "yyyy-MM-dd'T'HH:mmXXX") OffsetDateTime offset,
      @JsonFormat(pattern = "d MMMM yyyy HH:mm", timezone = "Asia/Tokyo", locale = "de") Date date,
      @JsonFormat(shape = JsonFormat.Shape.NUMBER) Date millis,
      @JsonFormat(shape = JsonFormat.Shape.NUMBER) Instant seconds,
      @JsonFormat(shape = JsonFormat.Shape.ARRAY) LocalDateTime fields,
      @JsonFormat(shape = JsonFormat.Shape.NUMBER_INT) LocalDate epochDay,
      @JsonFormat(pattern = "MM/yyyy") List<YearMonth> months) {}

  @Test
  void followsJsonFormat() {
    JACKSON.agreesOn(
        new Formatted(
            ZONED.toLocalDate(),
            ZONED.toLocalDateTime(),
            INSTANT,
            ZONED.toOffsetDateTime(),
            Date.from(INSTANT),
            Date.from(INSTANT),
            INSTANT,
            ZONED.toLocalDateTime(),
            ZONED.toLocalDate(),
            List.of(YearMonth.of(2026, 1))));
  }

  @Test
  void coercesAsJacksonDoes() {
    JACKSON.readsAlike(Integer.class, "'12'", "' 12 '", "''", "'null'", "'+7'", "'007'", "2.0");
    JACKSON.readsAlike(double.class, "'1.5'", "'NaN'", "1");
    JACKSON.readsAlike(byte.class, "200");
    JACKSON.readsAlike(Boolean.class, "'true'", "'TRUE'", "1", "0", "''");
    JACKSON.readsAlike(String.class, "1.50", "true");
    JACKSON.readsAlike(char.class, "65");
    JACKSON.readsAlike(byte[].class, "[1,2]");
    JACKSON.readsAlike(UUID.class, "''");
    JACKSON.readsAlike(Pattern.class, "''");
    JACKSON.readsAlike(Object.class, "[1,3000000000,1.5,1e2,{'a':null},12345678901234567890]");
    JACKSON.readsAlike(
        Date.class,
        "1767225600123",
        "'1767225600123'",
        "'2026-01-31'",
        "'2026-01-31T04:05:06'",
        "'2026-01-31T04:05:06.1+0100'",
        "''");
    JACKSON.readsAlike(
        Instant.class, "1767225600", "'1767225600.5'", "'2026-01-31T04:05:06+01:00'", "''");
    JACKSON.readsAlike(LocalDate.class, "20000", "[]", "'2026-01-31T04:05:06'");
    JACKSON.readsAlike(Year.class, "'2026'");
    JACKSON.bothRefuse(int.class, "null", "''", "'x'", "true", "3000000000");
    JACKSON.bothRefuse(boolean.class, "'yes'");
  }

  @Test
  void coercesAsGsonDoes() {
    GSON.readsAlike(Integer.class, "'12'", "2.0");
    GSON.readsAlike(Boolean.class, "'true'", "'FALSE'");
    GSON.readsAlike(String.class, "1.50", "true");
    GSON.readsAlike(Object.class, "[1,3000000000,1.5,{'a':null}]");
    GSON.readsAlike(Date.class, "'2026-01-31'", "'2026-01-31T04:05:06.120+01:00'");
    GSON.readsAlike(DayOfWeek.class, "'SOMEDAY'");
    GSON.readsAlike(
        TypeToken.getParameterized(Map.class, Integer.class, String.class).getType(),
        "[[1,'a']]",
        "[]",
        "{'1':'a'}");
    GSON.agreesOn(BitSet.valueOf(new long[] {5}));
    GSON.bothRefuse(int.class, "1.5", "'x'");
  }

  @Test
  void roundsNoNumberWhereThePeersDo() {
    assertThat(JACKSON.reader().apply("1.5", int.class)).isEqualTo(1);
    assertThatThrownBy(() -> JACKSON.ours().parse("1.5", int.class))
        .isInstanceOf(JsonDataException.class);
    assertThat(GSON.reader().apply("9007199254740993", Object.class)).isEqualTo(9007199254740992.0);
    assertThat(GSON.ours().parse("9007199254740993", Object.class)).isEqualTo(9007199254740993L);
  }
}
