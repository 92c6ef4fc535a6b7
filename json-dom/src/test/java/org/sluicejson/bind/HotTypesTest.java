package org.sluicejson.bind;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sluicejson.bind.Subject.json;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.JsonException;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.JsonWriter;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.WriteOptions;

/** A type that has been used often is bound by composed handles, which must change nothing. */
class HotTypesTest {
  private static final int WARM_UP = 300;

  record Part(int id, String aKeyThatTakesMoreThanThreeWords) {}

  record Message(
      int count,
      long time,
      double value,
      boolean ok,
      @JsonName("text") @JsonMapping(aliases = "t") String text,
      Long boxed,
      List<Part> parts,
      @JsonMember(min = 0) BigDecimal price) {
    Message {
      if (count == 13) {
        throw new IllegalArgumentException();
      }
    }
  }

  static class Bean {
    int count = 1;
    double value;
    String text = "kept";
    Optional<Part> part;

    @JsonMember(collectUnknown = true)
    Map<String, Object> rest;
  }

  private static final List<String> USUAL =
      List.of(
          "'count':1",
          "'unknown':[1,{}]",
          "'time':1767225600123",
          "'value':-0.25",
          "'ok':true",
          "'text':'é'",
          "'boxed':null",
          "'parts':[{'id':1,'aKeyThatTakesMoreThanThreeWords':'x'}]",
          "'price':1.50");

  private static final List<String> OTHER =
      List.of(
          "'count':13",
          "'count':'2'",
          "'count':null",
          "'count':01",
          "'time':1e3",
          "'value':1.",
          "'value':123456789.123456789",
          "'ok':truex",
          "'t':'a\\n'",
          "'text':7",
          "'te\\u0078t':null",
          "'parts':[]",
          "'parts':[{'id':1.5},null]",
          "'parts':[{},]",
          "'price':-1",
          "'unknown':[}",
          "'count' 1",
          "'part':{'id':2}",
          "");

  static Stream<Supplier<JsonMapperBuilder>> mappers() {
    ParseOptions options = ParseOptions.defaults();
    return Stream.of(
        JsonMapper::builder,
        () -> JsonMapper.builder().likeJackson(),
        () -> JsonMapper.builder().likeGson(),
        () -> JsonMapper.builder().writeOptions(WriteOptions.defaults().sortKeys(true)),
        () -> JsonMapper.builder().parseOptions(options.duplicateKeys(DuplicateKeys.FIRST_WINS)),
        () -> JsonMapper.builder().parseOptions(options.duplicateKeys(DuplicateKeys.REJECT)),
        () -> JsonMapper.builder().parseOptions(options.maxContainerSize(USUAL.size())),
        () -> JsonMapper.builder().writeOptions(WriteOptions.pretty()).omitNulls(true));
  }

  @ParameterizedTest
  @MethodSource("mappers")
  @Tag("costly")
  void aHotMapperDoesAsANewOne(Supplier<JsonMapperBuilder> builder) {
    for (Class<?> type : List.of(Message.class, Bean.class)) {
      JsonMapper hot = builder.get().build();
      for (int i = 0; i < WARM_UP; i++) {
        hot.serialize(hot.parse(json("{" + String.join(",", USUAL) + "}"), type));
      }
      Random random = new Random(1);
      for (int i = 0; i < 400; i++) {
        String text = varied(random);
        JsonMapper fresh = builder.get().build();
        String expected = outcome(fresh, () -> fresh.parse(JsonSource.of(text), type));
        int split = random.nextInt(text.length());
        assertThat(outcome(hot, () -> hot.parse(text, type))).as(text).isEqualTo(expected);
        assertThat(outcome(hot, () -> hot.parse(splitAt(text, split), type)))
            .as("%s at %d", text, split)
            .isEqualTo(expected);
      }
    }
  }

  private static String varied(Random random) {
    List<String> members = new ArrayList<>(USUAL);
    for (int changes = random.nextInt(4); changes > 0; changes--) {
      int at = random.nextInt(members.size());
      switch (random.nextInt(3)) {
        case 0 -> members.remove(at);
        case 1 -> Collections.swap(members, at, random.nextInt(members.size()));
        default -> members.add(at, OTHER.get(random.nextInt(OTHER.size())));
      }
    }
    String text = json("{" + String.join(",", members) + "}");
    return random.nextInt(3) == 0
        ? text.replace(",", random.nextBoolean() ? ", " : " ,\n  ").replace(":", ": ")
        : text;
  }

  private static InputStream splitAt(String text, int at) {
    byte[] bytes = text.getBytes(UTF_8);
    return new SequenceInputStream(
        new ByteArrayInputStream(bytes, 0, at),
        new ByteArrayInputStream(bytes, at, bytes.length - at));
  }

  private static String outcome(JsonMapper mapper, Supplier<Object> read) {
    try {
      Object value = read.get();
      return mapper.serialize(value) + (value instanceof Bean bean ? bean.count + bean.text : "");
    } catch (JsonException e) {
      return e.toString();
    }
  }

  @Test
  void followsAnOrderThatChanges() {
    JsonMapper mapper = JsonMapper.builder().build();
    for (int i = 0; i < 6000; i++) {
      String text =
          i < WARM_UP
              ? "{'id':%d,'aKeyThatTakesMoreThanThreeWords':'x'}"
              : "{'aKeyThatTakesMoreThanThreeWords':'x','id':%d}";
      assertThat(mapper.parse(json(text.formatted(i)), Part.class)).isEqualTo(new Part(i, "x"));
    }
  }

  @Test
  void aKeptReaderSeesNothingOfALaterCall() {
    List<JsonReader> kept = new ArrayList<>();
    JsonCodec<Part> keeper =
        new JsonCodec<>() {
          @Override
          public Part read(JsonReader reader) {
            kept.forEach(
                earlier ->
                    assertThatThrownBy(earlier::peek).isInstanceOf(IllegalStateException.class));
            kept.add(reader);
            return new Part(reader.nextInt(), "");
          }

          @Override
          public void write(JsonWriter writer, Part part) {
            writer.value(part.id());
          }
        };
    JsonMapper mapper = JsonMapper.builder().codec(Part.class, keeper).build();
    assertThat(mapper.parse("[1]", Part[].class)).hasSize(1);
    assertThat(mapper.parse("[2]", Part[].class)).containsExactly(new Part(2, ""));
  }
}
