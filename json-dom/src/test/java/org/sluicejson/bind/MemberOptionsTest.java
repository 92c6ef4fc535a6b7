package org.sluicejson.bind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sluicejson.core.JsonError.INVALID_VALUE;
import static org.sluicejson.core.JsonError.MISSING_MEMBER;
import static org.sluicejson.core.JsonError.OUT_OF_RANGE;
import static org.sluicejson.core.JsonError.UNSUPPORTED_TYPE;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluicejson.Json;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonWriter;

class MemberOptionsTest {
  private static final MemberOptions NONE = MemberOptions.defaults();

  static final class Hex implements JsonCodec<Integer> {
    @Override
    public Integer read(JsonReader reader) {
      return Integer.parseInt(reader.nextString(), 16);
    }

    @Override
    public void write(JsonWriter writer, Integer value) {
      writer.value(Integer.toHexString(value));
    }
  }

  record Annotated(
      @JsonName("engine_count") @JsonMember(min = 1, max = 31) int engines,
      @JsonMember(ignore = true) Thread pilot,
      @JsonMember(required = true) String maker,
      @JsonMember(defaultJson = "9") long burn,
      @JsonMember(notEmpty = true) List<String> fuels,
      @JsonMember(codec = Hex.class) Integer colour,
      @JsonMember(collectUnknown = true) Map<String, Object> rest) {}

  record Foreign(
      int engines,
      Thread pilot,
      String maker,
      long burn,
      List<String> fuels,
      Integer colour,
      Map<String, Object> rest) {}

  @SuppressWarnings("UnusedVariable") // bound by reflection
  static final class Fields {
    @JsonName("engine_count")
    @JsonMember(min = 1, max = 31)
    int engines;

    @JsonMember(ignore = true)
    Thread pilot;

    @JsonMember(required = true)
    String maker;

    @JsonMember(defaultJson = "9")
    long burn;

    @JsonMember(notEmpty = true)
    List<String> fuels;

    @JsonMember(codec = Hex.class)
    Integer colour;

    @JsonMember(collectUnknown = true)
    Map<String, Object> rest;
  }

  @ParameterizedTest
  @ValueSource(classes = {Annotated.class, Foreign.class, Fields.class})
  void eachOptionWorksByAnnotationAndByRegistration(Class<?> type) {
    checkOptions(
        Subject.of(type)
            .with(
                JsonMapper.builder()
                    .rejectUnknownKeys(true)
                    .member(Foreign.class, "engines", NONE.name("engine_count").min(1).max(31))
                    .member(Foreign.class, "pilot", NONE.ignore())
                    .member(Foreign.class, "maker", NONE.required())
                    .member(Foreign.class, "burn", NONE.defaultJson("9"))
                    .member(Foreign.class, "fuels", NONE.notEmpty())
                    .member(Foreign.class, "colour", NONE.codec(new Hex()))
                    .member(Foreign.class, "rest", NONE.collectUnknown())));
  }

  private static <T> void checkOptions(Subject<T> subject) {
    String least = "'engine_count':31,'maker':null,'fuels':['a']";
    String full =
        "{'engine_count':31,'maker':null,'burn':9,'fuels':['a'],'colour':'ff','rest':[1],'x':2}";
    subject
        .readsSo(
            "{'rest':[1]," + least + ",'pilot':{},'colour':'FF','x':2}",
            read -> subject.writes(read, full))
        .readsSo(
            "{" + least + ",'burn':null}",
            read ->
                assertThat(read)
                    .extracting("burn", "pilot", "rest")
                    .containsExactly(9L, null, Map.of()))
        .readsSo(
            "{" + least + ",'burn':2}", read -> assertThat(read).extracting("burn").isEqualTo(2L))
        .refuses(
            "{'engine_count':40}",
            OUT_OF_RANGE,
            "/engine_count",
            "/engine_count: 40 is outside 1..31")
        .refuses("{'engine_count':0}", OUT_OF_RANGE, "/engine_count", "0 is outside 1..31")
        .refuses("{'engine_count':1,'fuels':['a']}", MISSING_MEMBER, "", "'maker'")
        .refuses("{'engine_count':1,'maker':''}", MISSING_MEMBER, "", "'fuels'")
        .refuses("{'fuels':[]}", INVALID_VALUE, "/fuels", "empty")
        .refuses("{'fuels':null}", INVALID_VALUE, "/fuels", "null")
        .refuses("{'colour':'zz'}", INVALID_VALUE, "/colour", "NumberFormatException");
  }

  @Test
  void refusesToWriteACollectedKeyThatAMemberHas() {
    Subject.of(Annotated.class)
        .refusesToWrite(
            new Annotated(1, null, "", 1, List.of(), 1, Map.of("burn", 2)),
            JsonError.DUPLICATE_KEY,
            "",
            "'burn'");
  }

  record One<T>(T v) {}

  private static <T> Subject<T> one(TypeRef<T> type, MemberOptions options) {
    return Subject.of(type).with(JsonMapper.builder().member(One.class, "v", options));
  }

  @Test
  void comparesBoundsExactly() {
    long limit = (1L << 53) + 1;
    one(new TypeRef<One<Long>>() {}, NONE.max(limit))
        .reads("{'v':" + limit + "}", new One<>(limit))
        .reads("{'v':null}", new One<>(null))
        .refuses("{'v':" + (limit + 1) + "}", OUT_OF_RANGE, "/v", "is above " + limit);
    one(new TypeRef<One<Float>>() {}, NONE.max(0.1))
        .reads("{'v':0.1}", new One<>(0.1f))
        .refuses("{'v':0.11}", OUT_OF_RANGE, "/v");
    one(new TypeRef<One<BigDecimal>>() {}, NONE.min(0))
        .refuses("{'v':-1e-999999999}", OUT_OF_RANGE, "/v", "is below 0");
    one(new TypeRef<One<OptionalInt>>() {}, NONE.min(1))
        .reads("{}", new One<>(OptionalInt.empty()))
        .refuses("{'v':0}", OUT_OF_RANGE, "/v");
    JsonMapper bounded = one(new TypeRef<One<Double>>() {}, NONE.min(0)).mapper();
    Subject.fails(
        () -> bounded.valueTo(Json.object("v", Double.NaN), new TypeRef<One<Double>>() {}),
        OUT_OF_RANGE,
        "/v",
        "NaN");
  }

  @Test
  void refusesEachKindOfEmptyValue() {
    one(new TypeRef<One<String>>() {}, NONE.notEmpty())
        .reads("{'v':' '}", new One<>(" "))
        .refuses("{'v':''}", INVALID_VALUE, "/v");
    one(new TypeRef<One<int[]>>() {}, NONE.notEmpty()).refuses("{'v':[]}", INVALID_VALUE, "/v");
    one(new TypeRef<One<Map<String, String>>>() {}, NONE.notEmpty())
        .refuses("{'v':{}}", INVALID_VALUE, "/v");
    one(new TypeRef<One<Optional<Long>>>() {}, NONE.notEmpty())
        .refuses("{'v':null}", INVALID_VALUE, "/v");
  }

  @Test
  void givesEachObjectItsOwnDefault() {
    one(new TypeRef<One<List<Integer>>>() {}, NONE.defaultJson("[1]"))
        .readsSo(
            "{}",
            read -> {
              assertThat(read.v()).containsExactly(1);
              read.v().add(2);
            })
        .reads("{'v':null}", new One<>(null));
  }

  @Test
  void namesTheMemberWhoseOptionsMakeNoSense() {
    TypeRef<One<String>> text = new TypeRef<>() {};
    TypeRef<One<Integer>> number = new TypeRef<>() {};
    one(text, NONE.min(1)).refuses("{}", UNSUPPORTED_TYPE, "", "One.v", "need a number");
    one(text, NONE.defaultJson("bare")).refuses("{}", UNSUPPORTED_TYPE, "", "needs quotes");
    one(text, NONE.defaultJson("1")).refuses("{}", UNSUPPORTED_TYPE, "", "default does not fit");
    one(text, NONE.collectUnknown()).refuses("{}", UNSUPPORTED_TYPE, "", "Map");
    one(text, NONE.required().ignore()).refuses("{}", UNSUPPORTED_TYPE, "", "required");
    one(number, NONE.notEmpty()).refuses("{}", UNSUPPORTED_TYPE, "", "notEmpty");
    one(number, NONE.min(2).max(1)).refuses("{}", UNSUPPORTED_TYPE, "", "min");
    assertThatThrownBy(() -> JsonMapper.builder().member(One.class, "w", NONE))
        .hasMessageContaining("no member \"w\"");
  }

  record Named(int rawHTMLText, @JsonName("As Given") int other) {}

  @Test
  void appliesNamingStrategies() {
    Map<Naming, String> keys =
        Map.of(
            Naming.AS_IS,
            "rawHTMLText",
            Naming.CAMEL_CASE,
            "rawHtmlText",
            Naming.SNAKE_CASE,
            "raw_html_text",
            Naming.KEBAB_CASE,
            "raw-html-text",
            Naming.UPPER_CASE,
            "RAW_HTML_TEXT",
            name -> "$" + name,
            "$rawHTMLText");
    keys.forEach(
        (naming, key) ->
            Subject.of(Named.class)
                .with(JsonMapper.builder().naming(naming))
                .roundTrips(new Named(1, 2), "{'" + key + "':1,'As Given':2}"));
  }

  @ParameterizedTest
  @CsvSource({
    "x, x, x",
    "engine_count, engine_count, engineCount",
    "URL, url, url",
    "_id, _id, _id",
    "sha256Sum, sha256_sum, sha256Sum",
    "MAX_SIZE, max_size, maxSize",
    "userID, user_id, userId"
  })
  void splitsNamesIntoWords(String name, String snake, String camel) {
    assertThat(Naming.SNAKE_CASE.key(name)).isEqualTo(snake);
    assertThat(Naming.CAMEL_CASE.key(name)).isEqualTo(camel);
  }
}
