package org.sluicejson.bind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.sluicejson.core.JsonError.INVALID_VALUE;
import static org.sluicejson.core.JsonError.NOT_AN_INTEGER;
import static org.sluicejson.core.JsonError.OUT_OF_RANGE;
import static org.sluicejson.core.JsonError.UNSUPPORTED_TYPE;
import static org.sluicejson.core.JsonError.WRONG_KIND;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluicejson.Json;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.dom.JsonNull;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonValue;

class ScalarsTest {
  record Primitives(boolean z, byte b, short s, char c, int i, long l, float f, double d) {}

  record Boxes(Boolean z, Byte b, Short s, Character c, Integer i, Long l, Float f, Double d) {}

  enum Colour {
    RED,
    @JsonName("light-green")
    GREEN {
      @Override
      public String toString() {
        return "not the name";
      }
    }
  }

  private static final String EXTREMES =
      "{'z':true,'b':-128,'s':32767,'c':'é','i':-2147483648,'l':9223372036854775807,'f':0.1,'d':-0.0}";

  @Test
  void bindsPrimitivesAndBoxes() {
    Subject.of(Primitives.class)
        .roundTrips(
            new Primitives(
                true,
                Byte.MIN_VALUE,
                Short.MAX_VALUE,
                'é',
                Integer.MIN_VALUE,
                Long.MAX_VALUE,
                0.1f,
                -0.0),
            EXTREMES);
    Subject.of(Boxes.class)
        .roundTrips(
            new Boxes(
                true,
                Byte.MIN_VALUE,
                Short.MAX_VALUE,
                'é',
                Integer.MIN_VALUE,
                Long.MAX_VALUE,
                0.1f,
                -0.0),
            EXTREMES)
        .roundTrips(
            new Boxes(null, null, null, null, null, null, null, null),
            "{'z':null,'b':null,'s':null,'c':null,'i':null,'l':null,'f':null,'d':null}");
    Subject.of(String.class)
        .roundTrips("a\n\uD83D\uDE80", "'a\\n\uD83D\uDE80'")
        .roundTrips(null, "null");
  }

  @ParameterizedTest
  @ValueSource(strings = {"z", "b", "s", "c", "i", "l", "f", "d"})
  void refusesNullForAPrimitive(String key) {
    Subject.of(Primitives.class).refuses("{'" + key + "':null}", WRONG_KIND, "/" + key, "null");
  }

  @Test
  void keepsNumbersExactAndInRange() {
    Subject.of(byte.class).refuses("300", OUT_OF_RANGE, "", "300", "byte");
    Subject.of(short[].class).refuses("[0,-32769]", OUT_OF_RANGE, "/1", "short");
    Subject.of(int.class)
        .reads("2.0", 2)
        .reads("2e2", 200)
        .refuses("1.5", NOT_AN_INTEGER, "")
        .refuses("2147483648", OUT_OF_RANGE, "");
    Subject.of(long.class).refuses("9223372036854775809", OUT_OF_RANGE, "");
    Subject.of(float.class).refuses("1e39", OUT_OF_RANGE, "");
    Subject.of(double.class)
        .reads("0e999", 0.0)
        .reads("1e-4294967297", 0.0)
        .refuses("1e400", OUT_OF_RANGE, "")
        .readsSo("-0", d -> assertThat(1 / d).isNegative());
    Subject.of(BigInteger.class)
        .roundTrips(BigInteger.TEN.pow(30), "1" + "0".repeat(30))
        .refuses("1e999999999", OUT_OF_RANGE, "");
    String longMantissa = "-3." + "0".repeat(44) + "1";
    Subject.of(BigDecimal.class)
        .roundTrips(new BigDecimal("1.10"), "1.10")
        .roundTrips(new BigDecimal(longMantissa), longMantissa);
    Subject.of(char.class).refuses("'ab'", INVALID_VALUE, "").refuses("''", INVALID_VALUE, "");
  }

  @Test
  void acceptsQuotedNumbersOnlyIfAsked() {
    JsonMapperBuilder quoted = JsonMapper.builder().allowQuotedNumbers(true);
    Subject.of(int[].class)
        .refuses("[1,'3']", WRONG_KIND, "/1", "number", "string")
        .with(quoted)
        .reads("[1,'3','2.0']", new int[] {1, 3, 2})
        .writes(new int[] {3}, "[3]")
        .refuses("[1,'1.5']", NOT_AN_INTEGER, "/1")
        .refuses("['9999999999']", OUT_OF_RANGE, "/0")
        .refuses("['" + "1".repeat(5000) + "']", JsonError.NUMBER_TOO_LONG, "/0");
    for (String bad : List.of("", " 3", "+3", "03", "0x3", "3 4", "NaN")) {
      Subject.of(int[].class).with(quoted).refuses("['" + bad + "']", WRONG_KIND, "/0");
    }
    Subject.of(Primitives.class)
        .with(quoted)
        .reads(
            "{'z':true,'b':'1','s':'2','c':'3','i':'4','l':'5','f':'6','d':'7'}",
            new Primitives(true, (byte) 1, (short) 2, '3', 4, 5, 6, 7));
    Subject.of(BigDecimal.class).with(quoted).reads("'1.10'", new BigDecimal("1.10"));
  }

  @Test
  void bindsEnumsByName() {
    Subject.of(Colour.class)
        .roundTrips(Colour.RED, "'RED'")
        .roundTrips(Colour.GREEN, "'light-green'")
        .refuses("'GREEN'", INVALID_VALUE, "", "'RED', 'light-green'")
        .refuses("0", WRONG_KIND, "");
    assertThat(Json.serialize(Colour.GREEN)).isEqualTo("\"light-green\"");
    Subject.of(DayOfWeek.class)
        .with(
            JsonMapper.builder()
                .member(DayOfWeek.class, "MONDAY", MemberOptions.defaults().name("mon")))
        .roundTrips(DayOfWeek.MONDAY, "'mon'");
    Subject.of(Colour.class)
        .with(
            JsonMapper.builder()
                .member(Colour.class, "GREEN", MemberOptions.defaults().name("RED")))
        .refusesToWrite(Colour.RED, UNSUPPORTED_TYPE, "", "two constants");
  }

  @Test
  void bindsTimesAsIso8601() {
    LocalDateTime noon = LocalDateTime.of(2024, 2, 29, 12, 0);
    ZoneOffset india = ZoneOffset.ofHoursMinutes(5, 30);
    isText(Instant.class, Instant.ofEpochSecond(1, 5), "1970-01-01T00:00:01.000000005Z");
    isText(Duration.class, Duration.ofMinutes(90), "PT1H30M");
    isText(Period.class, Period.of(1, 2, 3), "P1Y2M3D");
    isText(LocalDate.class, noon.toLocalDate(), "2024-02-29");
    isText(LocalTime.class, LocalTime.NOON, "12:00:00");
    isText(LocalDateTime.class, noon, "2024-02-29T12:00:00");
    isText(OffsetTime.class, LocalTime.NOON.atOffset(india), "12:00:00+05:30");
    isText(OffsetDateTime.class, noon.atOffset(india), "2024-02-29T12:00:00+05:30");
    isText(
        ZonedDateTime.class,
        noon.atZone(ZoneId.of("Europe/Paris")),
        "2024-02-29T12:00:00+01:00[Europe/Paris]");
    isText(Year.class, Year.of(5), "0005");
    isText(YearMonth.class, YearMonth.of(12345, 6), "+12345-06");
    isText(MonthDay.class, MonthDay.of(2, 29), "--02-29");
    isText(ZoneId.class, ZoneId.of("Europe/Paris"), "Europe/Paris");
    isText(ZoneOffset.class, india, "+05:30");
    Subject.of(LocalDateTime.class).refuses("'2023-02-29T12:00:00'", INVALID_VALUE, "", "ISO 8601");
  }

  @Test
  void bindsIdentifiersAndBytesAsStrings() {
    isText(UUID.class, new UUID(1, 0xab), "00000000-0000-0001-0000-0000000000ab");
    isText(URI.class, URI.create("urn:isbn:1"), "urn:isbn:1");
    isText(Path.class, Path.of("notes.txt"), "notes.txt");
    isText(byte[].class, "foob".getBytes(StandardCharsets.US_ASCII), "Zm9vYg=="); // RFC 4648
    Subject.of(StringBuilder.class).keeps(new StringBuilder("x"), "'x'");
    Subject.of(UUID.class).refuses("'1-2-3-4-5'", INVALID_VALUE, "", "UUID");
    Subject.of(byte[].class).refuses("'Zm9v!'", INVALID_VALUE, "", "Base64");
  }

  private static <T> void isText(Class<T> type, T value, String text) {
    Subject.of(type).roundTrips(value, "'" + text + "'");
    assertThat(Json.serialize(value)).isEqualTo('"' + text + '"');
  }

  @Test
  void keepsStringsOutOfErrors() {
    for (Class<?> type : List.of(Instant.class, URI.class, UUID.class, Colour.class, int.class)) {
      Throwable e =
          catchThrowableOfType(JsonDataException.class, () -> Json.parse("\"my secret\"", type));
      assertThat(e).hasMessageNotContaining("secret").hasNoCause();
    }
  }

  @Test
  void bindsOptionalsAndAtomicsAsWhatTheyHold() {
    Subject.of(new TypeRef<Optional<List<Integer>>>() {})
        .roundTrips(Optional.of(List.of(1)), "[1]")
        .roundTrips(Optional.empty(), "null");
    Subject.of(OptionalInt.class)
        .roundTrips(OptionalInt.of(1), "1")
        .roundTrips(OptionalInt.empty(), "null");
    Subject.of(OptionalLong.class)
        .roundTrips(OptionalLong.of(1), "1")
        .roundTrips(OptionalLong.empty(), "null");
    Subject.of(OptionalDouble.class)
        .roundTrips(OptionalDouble.of(1), "1.0")
        .roundTrips(OptionalDouble.empty(), "null");
    Subject.of(AtomicBoolean.class).keeps(new AtomicBoolean(true), "true");
    Subject.of(AtomicInteger.class).keeps(new AtomicInteger(3), "3");
    Subject.of(AtomicLong.class).keeps(new AtomicLong(1L << 40), "1099511627776");
    Subject.of(AtomicIntegerArray.class).keeps(new AtomicIntegerArray(new int[] {1, 2}), "[1,2]");
    Subject.of(AtomicLongArray.class).keeps(new AtomicLongArray(new long[] {1, 2}), "[1,2]");
    Subject.of(new TypeRef<AtomicReference<Colour>>() {})
        .keeps(new AtomicReference<>(Colour.RED), "'RED'")
        .readsSo("null", held -> assertThat(held.get()).isNull());
    Subject.of(new TypeRef<AtomicReferenceArray<Colour>>() {})
        .keeps(new AtomicReferenceArray<>(new Colour[] {Colour.RED, null}), "['RED',null]");
    Subject.of(BitSet.class)
        .roundTrips(BitSet.valueOf(new long[] {0b1010}), "[0,1,0,1]")
        .refuses("[0,2]", OUT_OF_RANGE, "/1");
  }

  record Trees(JsonValue any, JsonObject object) {}

  @Test
  void bindsTreesAsMembers() {
    Subject.of(Trees.class)
        .roundTrips(
            new Trees(Json.parse("[1.10]"), Json.object("a", 1)), "{'any':[1.10],'object':{'a':1}}")
        .roundTrips(new Trees(JsonNull.INSTANCE, null), "{'any':null,'object':null}")
        .reads("{}", new Trees(null, null))
        .refuses("{'object':[]}", WRONG_KIND, "/object");
  }

  @Test
  void bindsObjectAsPlainValuesThatLoseNoDigit() {
    Subject.of(Object.class)
        .roundTrips(
            Map.of("a", Arrays.asList(1L, 2.5, "x", true, null)), "{'a':[1,2.5,'x',true,null]}")
        .reads("-9223372036854775808", Long.MIN_VALUE)
        .reads("9223372036854775808", BigInteger.TWO.pow(63))
        .reads("-0", -0.0)
        .reads("5e-324", Double.MIN_VALUE)
        .reads("0.30000000000000004", 0.1 + 0.2)
        .reads("0.123456789012345678901", new BigDecimal("0.123456789012345678901"))
        .reads("1e400", new BigDecimal("1e400"))
        .reads("1e-400", new BigDecimal("1e-400"));
    Subject.of(Number.class).roundTrips(7L, "7").roundTrips(0.5, "0.5");
  }

  record Worker(Thread thread) {}

  static final class Stamp extends Random {
    private static final long serialVersionUID = 1;
  }

  @Test
  void refusesOtherJdkClassesByName() {
    Subject.of(Worker.class)
        .refuses("{}", UNSUPPORTED_TYPE, "", "Worker.thread", "java.lang.Thread")
        .refusesToWrite(new Worker(null), UNSUPPORTED_TYPE, "", "java.lang.Thread");
    Subject.of(Object.class)
        .refusesToWrite(List.of(new Random()), UNSUPPORTED_TYPE, "/0", "java.util.Random")
        .refusesToWrite(new Object(), UNSUPPORTED_TYPE, "", "java.lang.Object")
        .refusesToWrite(String.class, UNSUPPORTED_TYPE, "", "java.lang.Class")
        .refusesToWrite(new Stamp(), UNSUPPORTED_TYPE, "", "extends", "java.util.Random")
        .refusesToWrite((Runnable) () -> {}, UNSUPPORTED_TYPE, "", "lambda");
    Subject.of(Class.class).refuses("'java.lang.String'", UNSUPPORTED_TYPE, "", "java.lang.Class");
  }
}
