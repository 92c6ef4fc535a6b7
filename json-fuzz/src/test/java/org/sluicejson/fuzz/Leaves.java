package org.sluicejson.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Primitives;
import java.io.File;
import java.math.BigDecimal;
import java.math.BigInteger;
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
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Currency;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.TimeZone;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.sluicejson.Json;
import org.sluicejson.dom.JsonArray;
import org.sluicejson.dom.JsonNumber;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonString;
import org.sluicejson.dom.JsonValue;

/** Makes values of the built-in types that hold no other type. None is a network address. */
@SuppressWarnings({"JavaUtilDate", "JdkObsolete"}) // which users' classes have
final class Leaves {
  private static final List<String> WORDS =
      List.of("a", "", "7", " x ", "null", "<é&>", "\"\\\n\0", "水🚀", "a word of some length");
  private static final List<String> ZONES =
      List.of("Z", "UTC", "Europe/Paris", "America/St_Johns", "+05:30", "-01:02:03");
  private static final List<String> LOCALES = List.of("en-GB", "de", "zh-Hant-TW", "es-419", "");
  private static final List<Integer> NANO_UNITS = List.of(1_000_000_000, 1_000_000, 1_000, 1);

  private static final Map<Class<?>, Function<Input, ?>> MAKERS = new LinkedHashMap<>();

  static {
    addNumbers();
    addTexts();
    addTimes();
  }

  static final List<Class<?>> TYPES = List.copyOf(MAKERS.keySet());

  private Leaves() {}

  /** Returns null if the type is no leaf. */
  static Object make(Class<?> type, Input input) {
    Function<Input, ?> maker = MAKERS.get(Primitives.wrap(type));
    return maker == null ? null : maker.apply(input);
  }

  private static <T> void add(Class<T> type, Function<Input, T> maker) {
    MAKERS.put(type, maker);
  }

  private static void addNumbers() {
    add(Integer.class, in -> (int) integer(in));
    add(Long.class, Leaves::integer);
    add(Short.class, in -> (short) integer(in));
    add(Byte.class, in -> (byte) integer(in));
    add(Double.class, Leaves::real);
    add(Float.class, in -> (float) real(in));
    add(Boolean.class, in -> in.oneIn(2));
    add(BigInteger.class, in -> BigInteger.valueOf(integer(in)).shiftLeft(in.below(3) * 40));
    add(BigDecimal.class, in -> BigDecimal.valueOf(integer(in), in.below(30) - 5));
    add(Number.class, in -> in.oneIn(2) ? (Number) integer(in) : (Number) (in.below(999) / 8.0));
    add(AtomicInteger.class, in -> new AtomicInteger((int) integer(in)));
    add(AtomicLong.class, in -> new AtomicLong(integer(in)));
    add(AtomicBoolean.class, in -> new AtomicBoolean(in.oneIn(2)));
    add(AtomicIntegerArray.class, in -> new AtomicIntegerArray(new int[] {(int) integer(in), 1}));
    add(AtomicLongArray.class, in -> new AtomicLongArray(new long[] {integer(in)}));
    add(OptionalInt.class, in -> IntStream.range(0, in.below(3)).max());
    add(OptionalLong.class, in -> LongStream.of(integer(in)).skip(in.below(2)).max());
    add(OptionalDouble.class, in -> DoubleStream.of(real(in)).skip(in.below(2)).max());
    add(BitSet.class, in -> BitSet.valueOf(new long[] {in.below(256)}));
    add(JsonNumber.class, in -> JsonNumber.of(integer(in)));
  }

  private static void addTexts() {
    add(String.class, Leaves::word);
    add(CharSequence.class, Leaves::word);
    add(StringBuilder.class, in -> new StringBuilder(word(in)));
    add(StringBuffer.class, in -> new StringBuffer(word(in)));
    add(Character.class, in -> (char) in.below(0x900));
    add(UUID.class, in -> in.oneIn(8) ? new UUID(0, 0) : new UUID(in.bits(), in.bits()));
    add(URI.class, in -> URI.create("urn:a%20b:" + in.below(9)));
    add(Path.class, in -> Path.of("/a b", "c" + in.below(9)));
    add(File.class, in -> new File("/a" + in.below(9)));
    add(Locale.class, in -> Locale.forLanguageTag(in.oneOf(LOCALES)));
    add(Currency.class, in -> Currency.getInstance(in.oneIn(2) ? "EUR" : "JPY"));
    add(Charset.class, in -> in.oneIn(2) ? UTF_8 : ISO_8859_1);
    add(Pattern.class, in -> Pattern.compile("a+", in.oneIn(2) ? 0 : 2 << in.below(5)));
    add(ByteBuffer.class, in -> ByteBuffer.wrap(word(in).getBytes(UTF_8)));
    add(byte[].class, in -> word(in).getBytes(UTF_8));
    add(char[].class, in -> word(in).toCharArray());
    add(JsonString.class, in -> JsonString.of(word(in)));
    add(JsonArray.class, in -> Json.array(word(in), null, Json.array()));
    add(JsonObject.class, in -> in.oneIn(4) ? Json.object() : Json.object("b", word(in), "a", 1.5));
    add(JsonValue.class, in -> Json.valueFrom(in.oneIn(2) ? word(in) : List.of(integer(in))));
  }

  private static void addTimes() {
    add(Instant.class, in -> moment(in).toInstant());
    add(ZonedDateTime.class, Leaves::moment);
    add(OffsetDateTime.class, in -> moment(in).toOffsetDateTime());
    add(OffsetTime.class, in -> moment(in).toOffsetDateTime().toOffsetTime());
    add(LocalDateTime.class, in -> moment(in).toLocalDateTime());
    add(LocalDate.class, in -> moment(in).toLocalDate());
    add(LocalTime.class, in -> moment(in).toLocalTime());
    add(Year.class, in -> Year.from(moment(in)));
    add(YearMonth.class, in -> YearMonth.from(moment(in)));
    add(MonthDay.class, in -> MonthDay.from(moment(in)));
    add(Month.class, in -> Month.of(1 + in.below(12)));
    add(DayOfWeek.class, in -> DayOfWeek.of(1 + in.below(7)));
    add(Duration.class, in -> Duration.ofSeconds(integer(in) >> 20, nanos(in)));
    add(Period.class, in -> Period.of(in.below(5) - 1, in.below(13), in.below(40) - 2));
    add(ZoneId.class, in -> ZoneId.of(in.oneOf(ZONES)));
    add(ZoneOffset.class, in -> moment(in).getOffset());
    add(TimeZone.class, in -> TimeZone.getTimeZone(in.oneOf(ZONES.subList(1, 4))));
    add(Date.class, in -> new Date(millis(in)));
    add(Timestamp.class, in -> new Timestamp(millis(in)));
    add(java.sql.Date.class, in -> java.sql.Date.valueOf(LocalDate.ofEpochDay(in.below(30_000))));
    add(Time.class, in -> Time.valueOf(moment(in).toLocalTime()));
    add(Calendar.class, Leaves::calendar);
    add(GregorianCalendar.class, Leaves::calendar);
  }

  static String word(Input input) {
    return input.oneOf(WORDS);
  }

  private static long integer(Input input) {
    return input.oneIn(2) ? input.bits() >> input.below(64) : input.below(12) - 1;
  }

  private static double real(Input input) {
    return switch (input.below(16)) {
      case 13 -> input.oneOf(List.of(Double.NaN, Double.NEGATIVE_INFINITY, -0.0, 1e7, 1e21));
      case 14, 15 -> Double.longBitsToDouble(input.bits());
      default -> integer(input) / Math.pow(10, input.below(5));
    };
  }

  private static int nanos(Input input) {
    int unit = input.oneOf(NANO_UNITS);
    return input.below(1_000_000_000) / unit * unit;
  }

  private static long millis(Input input) {
    return input.bits() >> (input.oneIn(8) ? 14 : 22);
  }

  private static ZonedDateTime moment(Input input) {
    long seconds = millis(input) / 1000;
    return Instant.ofEpochSecond(input.oneIn(4) ? seconds / 60 * 60 : seconds, nanos(input))
        .atZone(ZoneId.of(input.oneOf(ZONES)));
  }

  private static GregorianCalendar calendar(Input input) {
    return GregorianCalendar.from(
        Instant.ofEpochSecond(input.below(1 << 30)).atZone(ZoneOffset.UTC));
  }
}
