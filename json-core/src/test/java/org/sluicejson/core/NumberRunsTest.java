package org.sluicejson.core;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sluicejson.core.Outcome.STRICT;
import static org.sluicejson.core.Outcome.utf8;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Lists of numbers, which have loops of their own. The JDK says what each number is. */
class NumberRunsTest {
  private static final List<String> EDGES =
      List.of(
          "0",
          "-0",
          "-0e0",
          "9223372036854775807",
          "9223372036854775808",
          "-9223372036854775808",
          "-9223372036854775809",
          "9999999999999999999",
          "18446744073709551616",
          "0.9223372036854775808",
          "922337203685477580.8",
          "1844674407370955161.7e1",
          "0.000000000000000000000000000001",
          "9223372036854775807e280",
          "9223372036854775807e290",
          "1e-400",
          "1e0001");
  private static final List<String> SEPARATORS =
      List.of(",", ", ", ",\n", ",\n    ", " ,  ", ",\r\n");

  private final Random random = new Random(754);

  @Test
  void aHandlerGetsEachValue() {
    List<Number> values = new ArrayList<>();
    BasicParser parser =
        new BasicParser(
            new JsonHandler() {
              @Override
              public void onInt64(long value, JsonText text) {
                values.add(BigInteger.valueOf(value));
              }

              @Override
              public void onUint64(long value, JsonText text) {
                values.add(new BigInteger(Long.toUnsignedString(value)));
              }

              @Override
              public void onDouble(double value, JsonText text) {
                values.add(value);
              }
            });
    for (int round = 0; round < 3000; round++) {
      List<String> numbers = numbers(round % 100 == 0 ? 2000 : 8);
      values.clear();
      parser.parse(JsonSource.of(round % 4 == 0 ? object(numbers) : array(numbers)));
      assertThat(values).isEqualTo(numbers.stream().map(NumberRunsTest::valueOf).toList());
    }
  }

  private static Number valueOf(String number) {
    if (number.matches("0|-?[1-9][0-9]*")) {
      BigInteger integer = new BigInteger(number);
      if (integer.bitLength() <= (integer.signum() < 0 ? Long.SIZE - 1 : Long.SIZE)) {
        return integer;
      }
    }
    return Double.valueOf(number);
  }

  @Test
  void aReaderGetsEachValue() {
    for (int round = 0; round < 100; round++) {
      List<String> numbers = numbers(600);
      JsonReader reader = JsonReader.of(utf8(array(numbers)));
      reader.beginArray();
      for (String number : numbers) {
        if (valueOf(number) instanceof BigInteger integer && integer.bitLength() < Long.SIZE) {
          assertThat(reader.nextLong()).isEqualTo(integer.longValue());
        } else if (Double.isFinite(Double.parseDouble(number))) {
          assertThat(Double.valueOf(reader.nextDouble())).isEqualTo(Double.valueOf(number));
        } else {
          assertThatThrownBy(reader::nextDouble).isInstanceOf(JsonDataException.class);
          reader.skipValue();
        }
      }
      reader.endArray();
      reader.endDocument();
    }
  }

  @Test
  void faultsAndLimitsAreThoseOfTheScannerThatTakesAByteAtATime() {
    List<ParseOptions> options =
        List.of(STRICT, STRICT.maxNumberLength(5), STRICT.maxContainerSize(3));
    byte[] strays = Outcome.latin1("-+0.e,] \n:/\0\u00ff\u00ad");
    for (int round = 0; round < 20_000; round++) {
      byte[] json = utf8(array(numbers(5)));
      json[random.nextInt(json.length)] = strays[random.nextInt(strays.length)];
      ParseOptions chosen = options.get(round % options.size());
      assertThat(Outcome.of(json, chosen)).isEqualTo(Outcome.byteByByte(json, chosen));
    }
  }

  private String array(List<String> numbers) {
    return "[" + String.join(SEPARATORS.get(random.nextInt(SEPARATORS.size())), numbers) + "]";
  }

  private static String object(List<String> numbers) {
    return numbers.stream().collect(joining(",\"n\":", "{\"n\":", "}"));
  }

  private List<String> numbers(int count) {
    boolean integers = random.nextBoolean();
    return Stream.generate(() -> integers ? integer(15) : anyNumber()).limit(count).toList();
  }

  private String anyNumber() {
    if (random.nextInt(8) == 0) {
      return EDGES.get(random.nextInt(EDGES.size()));
    }
    String fraction = "." + "0".repeat(random.nextInt(4)) + digits(20);
    String exponent = List.of("e", "E+", "e-").get(random.nextInt(3)) + random.nextInt(330);
    return integer(random.nextBoolean() ? 1 : 21)
        + (random.nextBoolean() ? fraction : "")
        + (random.nextBoolean() ? exponent : "");
  }

  private String integer(int mostDigits) {
    return (random.nextBoolean() ? "-" : "") + new BigInteger(digits(mostDigits));
  }

  private String digits(int most) {
    return random
        .ints(1 + random.nextInt(most), 0, 10)
        .mapToObj(Integer::toString)
        .collect(joining());
  }
}
