package org.sluicejson.bind;

import static java.util.concurrent.TimeUnit.DAYS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.sluicejson.core.JsonError.UNSUPPORTED_TYPE;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.sluicejson.core.WriteOptions;

/** An option that cannot apply is refused by name, and none is lost without a word. */
class MisplacedOptionsTest {
  record PatternOnText(@JsonMapping(pattern = "dd.MM.yyyy") String day) {}

  record UnitOnNumbers(@JsonMapping(unit = SECONDS) Map<String, long[]> times) {}

  record TwoUnits(@JsonMapping(unit = {SECONDS, DAYS}) Instant at) {}

  record AbsentText(@JsonMapping(absentAsNull = true) String name) {}

  record RequiredReadOnly(
      @JsonMapping(readOnly = true) @JsonMember(required = true) boolean admin) {}

  record FlatMap(@JsonMapping(flatten = true) Map<String, String> rest) {}

  record FallbackMember(@JsonFallback String name) {}

  @JsonMapping(writeOnly = true)
  record HiddenClass(String password) {}

  enum HiddenConstant {
    @JsonMapping(readOnly = true)
    ADMIN
  }

  enum TwoFallbacks {
    @JsonFallback
    OTHER,
    @JsonFallback
    UNKNOWN
  }

  sealed interface Event {}

  @JsonFallback
  record Other() implements Event {}

  @JsonFallback
  record Unknown() implements Event {}

  record InstanceFactory(int size) {
    @JsonConstructor
    InstanceFactory resized(int size) {
      return new InstanceFactory(size);
    }
  }

  static Stream<Arguments> misplaced() {
    return Stream.of(
        arguments(PatternOnText.class, ".day: a pattern or a unit is for a time"),
        arguments(UnitOnNumbers.class, ".times: a pattern or a unit is for a time"),
        arguments(TwoUnits.class, ".at: it names more than one unit"),
        arguments(AbsentText.class, ".name: absentAsNull needs an Optional"),
        arguments(RequiredReadOnly.class, ".admin: a read-only member cannot be required"),
        arguments(FlatMap.class, ".rest: a Map cannot be flattened; collectUnknown"),
        arguments(FallbackMember.class, ".name: @JsonFallback belongs on"),
        arguments(HiddenClass.class, ": on a class or a constant, @JsonMapping takes only"),
        arguments(HiddenConstant.class, ".ADMIN: on a class or a constant"),
        arguments(TwoFallbacks.class, " has more than one @JsonFallback"),
        arguments(Event.class, " has more than one @JsonFallback"),
        arguments(InstanceFactory.class, ".resized has @JsonConstructor, but is not a static"));
  }

  @ParameterizedTest
  @MethodSource("misplaced")
  void anAnnotationThatCannotApplyIsRefused(Class<?> type, String words) {
    Subject.of(type).refuses("{}", UNSUPPORTED_TYPE, null, type.getName() + words);
  }

  record Visit(String name, List<Instant> times) {}

  @Test
  void soAreTheSameOptionsOnTheBuilder() {
    MemberOptions none = MemberOptions.defaults();
    for (MemberOptions options :
        List.of(
            none.pattern("yyyy"),
            none.unit(SECONDS),
            none.absentAsNull(),
            none.readOnly().required())) {
      Subject.of(Visit.class)
          .with(JsonMapper.builder().member(Visit.class, "name", options))
          .refuses("{'name':'a'}", UNSUPPORTED_TYPE, null, "Visit.name: ");
    }
  }

  @Test
  void aUnitAndAPatternBothCountInEitherOrder() {
    MemberOptions none = MemberOptions.defaults();
    Visit visit = new Visit("a", List.of(Instant.parse("1970-01-03T00:00:00Z")));
    for (MemberOptions options :
        List.of(none.unit(DAYS).pattern("dd.MM.yyyy"), none.pattern("dd.MM.yyyy").unit(DAYS))) {
      Subject.of(Visit.class)
          .with(JsonMapper.builder().member(Visit.class, "times", options))
          .roundTrips(visit, "{'name':'a','times':[2]}")
          .reads("{'name':'a','times':['03.01.1970']}", visit);
    }
  }

  @Test
  void jacksonsPresetKeepsEarlierSettingsButNotGsons() {
    Visit visit = new Visit("<", null);
    JsonMapperBuilder chosen =
        JsonMapper.builder().omitNulls(true).writeOptions(WriteOptions.defaults().htmlSafe(true));
    assertThat(chosen.likeJackson().build().serialize(visit)).isEqualTo("{\"name\":\"\\u003c\"}");
    assertThat(JsonMapper.builder().likeGson().likeJackson().build().serialize(visit))
        .isEqualTo("{\"name\":\"<\",\"times\":null}");
  }
}
