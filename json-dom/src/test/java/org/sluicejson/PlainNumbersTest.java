package org.sluicejson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonWriter;
import org.sluicejson.core.WriteOptions;

class PlainNumbersTest {
  private static final WriteOptions PLAIN = WriteOptions.defaults().plainNumbers(100);
  private static final JsonMapper MAPPER = JsonMapper.builder().writeOptions(PLAIN).build();

  record Price(BigDecimal amount) {}

  @Test
  void aDecimalIsItsPlainStringInWritersTreesAndMappers() {
    Random random = new Random(1);
    for (int round = 0; round < 2_000; round++) {
      BigDecimal value =
          BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(80) - 40);
      String plain = value.toPlainString();
      String member = "{\"amount\":" + plain + "}";
      assertThat(JsonWriter.inMemory(PLAIN).value(value).toText()).isEqualTo(plain);
      assertThat(Json.serialize(Json.object("amount", value), PLAIN)).isEqualTo(member);
      assertThat(MAPPER.serialize(new Price(value))).isEqualTo(member);
    }
  }

  @Test
  void parsedNumbersAndDoublesLoseTheirExponentsToo() {
    assertThat(Json.serialize(Json.parse("[0.05e1,-1.50E+1,0e999999999999,1.10,-0e-1]"), PLAIN))
        .isEqualTo("[0.5,-15.0,0,1.10,-0.0]");
    assertThat(MAPPER.serialize(List.of(1e-7, 1e21f, 7L)))
        .isEqualTo("[0.0000001,1000000000000000000000,7]");
  }

  @Test
  void theBoundIsExactAndRefusesAtOnce() {
    for (String longest : List.of("1e99", "-1e98", "1e-98")) {
      assertThat(Json.serialize(Json.parse(longest), PLAIN)).hasSize(100);
    }
    for (String number : List.of("1e100", "-1e99", "1e-99", "0e-99", "1e" + "9".repeat(30))) {
      assertThatThrownBy(() -> Json.serialize(Json.parse(number), PLAIN))
          .isInstanceOf(JsonDataException.class)
          .hasMessageContaining("longer than 100 characters; WriteOptions.plainNumbers");
    }
    assertThatThrownBy(() -> MAPPER.serialize(new Price(new BigDecimal("1e2000000000"))))
        .hasMessageContaining("/amount");
  }
}
