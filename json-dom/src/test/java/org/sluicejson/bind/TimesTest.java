package org.sluicejson.bind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sluicejson.core.JsonError.INVALID_VALUE;
import static org.sluicejson.core.JsonError.OUT_OF_RANGE;
import static org.sluicejson.core.JsonError.UNSUPPORTED_TYPE;
import static org.sluicejson.core.JsonError.WRONG_KIND;

import java.sql.Time;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings("JavaUtilDate") // which users' classes have
class TimesTest {
  private static final Instant INSTANT = Instant.parse("2026-03-04T05:06:07Z");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2026-03-04 05:06:07+00:00",
        "2026-03-04t05:06:07z",
        "2026-03-04T06:06:07.000+0100",
        "2026-03-04T07:06:07+02",
        "2026-03-04T05:06:07.0000000009Z",
        "2026-03-04T04:36:07,0-00:30"
      })
  void readsEverySpellingThatMeansOneThing(String text) {
    Subject.of(Instant.class).reads("'" + text + "'", INSTANT);
    Subject.of(OffsetDateTime.class)
        .readsSo("'" + text + "'", time -> assertThat(time.toInstant()).isEqualTo(INSTANT));
    Subject.of(Date.class).reads("'" + text + "'", Date.from(INSTANT));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2026-03-04T05:06:07",
        "2026-02-29T05:06:07Z",
        "2026-03-04T05:06:60Z",
        "2026-03-04T05:06:07.Z ",
        "2026-03-04T05:06:07+1",
        "2026-03-04T05:06:07+19:00",
        "2026-03-04T25:06:07Z",
        "2026-03-04",
        "31.01.2026",
        ""
      })
  void refusesTheRestAndSaysWhatWouldHelp(String text) {
    Subject.of(Instant.class).refuses("'" + text + "'", INVALID_VALUE, "", "pattern");
  }

  @Test
  void readsALeapSecondAsTheOneBefore() {
    Subject.of(OffsetDateTime.class)
        .reads("'1990-12-31T15:59:60-08:00'", OffsetDateTime.parse("1990-12-31T15:59:59-08:00"));
  }

  @Test
  void spellsTimesAsTheJdkDoes() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      int nano = random.nextInt(1_000_000_000);
      Instant instant =
          Instant.ofEpochSecond(
              random.nextLong() >> (24 + random.nextInt(12)),
              nano - nano % (int) Math.pow(10, random.nextInt(10)));
      OffsetDateTime time =
          instant.atOffset(
              ZoneOffset.ofTotalSeconds((random.nextInt(2161) - 1080) * (i % 9 == 0 ? 1 : 60)));
      Subject.of(Instant.class).roundTrips(instant, "'" + instant + "'");
      Subject.of(OffsetDateTime.class)
          .roundTrips(time, "'" + DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time) + "'");
      Subject.of(LocalDateTime.class)
          .roundTrips(
              time.toLocalDateTime(),
              "'" + DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time) + "'");
      Subject.of(LocalDate.class).roundTrips(time.toLocalDate(), "'" + time.toLocalDate() + "'");
    }
  }

  record Stated(
      @JsonMapping(unit = TimeUnit.MILLISECONDS) Instant at,
      @JsonMapping(unit = TimeUnit.SECONDS) List<Duration> waits,
      @JsonMapping(pattern = "dd.MM.yyyy") LocalDate day,
      @JsonMapping(pattern = "M/d/yyyy") Date date) {}

  @Test
  void followsAMembersUnitOrPattern() {
    Stated value =
        new Stated(
            INSTANT.plusMillis(123),
            List.of(Duration.ofMinutes(1)),
            LocalDate.of(2026, 1, 31),
            Date.from(Instant.parse("2026-01-31T00:00:00Z")));
    Subject.of(Stated.class)
        .roundTrips(
            value, "{'at':1772600767123,'waits':[60],'day':'31.01.2026','date':'1/31/2026'}")
        .reads(
            "{'at':'2026-03-04T05:06:07Z','waits':[-0.5]}",
            new Stated(INSTANT, List.of(Duration.ofMillis(-500)), null, null))
        .refuses("{'day':'31.02.2026'}", INVALID_VALUE, "/day", "dd.MM.yyyy")
        .refuses("{'at':1e999999999}", OUT_OF_RANGE, "/at");
  }

  @Test
  void aNumberNeedsAUnit() {
    Subject.of(Instant.class)
        .refuses("1772600767", WRONG_KIND, "", "unit", "timeUnit")
        .with(JsonMapper.builder().timeUnit(TimeUnit.SECONDS))
        .roundTrips(INSTANT, "1772600767");
  }

  record Misfit(@JsonMapping(unit = TimeUnit.DAYS) LocalDate day) {}

  record Misspelt(@JsonMapping(pattern = "bb") LocalDate day) {}

  @Test
  void refusesAFormThatCannotWork() {
    Subject.of(Misfit.class).refuses("{}", UNSUPPORTED_TYPE, null, "Misfit.day", "no unit");
    Subject.of(Misspelt.class).refuses("{}", UNSUPPORTED_TYPE, null, "Misspelt.day", "pattern");
  }

  @Test
  void bindsTheOldTimesAsTheirSuccessors() {
    Subject.of(Date.class)
        .roundTrips(Date.from(INSTANT), "'2026-03-04T05:06:07Z'")
        .writes(new java.sql.Date(0), "'1970-01-01T00:00:00Z'");
    Subject.of(Timestamp.class)
        .roundTrips(Timestamp.from(INSTANT.plusNanos(1)), "'2026-03-04T05:06:07.000000001Z'");
    Subject.of(java.sql.Date.class).roundTrips(java.sql.Date.valueOf("2026-01-31"), "'2026-01-31'");
    Subject.of(Time.class).roundTrips(Time.valueOf("13:02:03"), "'13:02:03'");
    Subject.of(Calendar.class)
        .keeps(
            GregorianCalendar.from(INSTANT.atZone(ZoneId.of("Europe/Paris"))),
            "'2026-03-04T06:06:07+01:00[Europe/Paris]'");
  }
}
