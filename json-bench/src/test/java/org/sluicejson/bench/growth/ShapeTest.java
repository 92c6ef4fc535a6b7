package org.sluicejson.bench.growth;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ShapeTest {
  @ParameterizedTest
  @EnumSource
  void eachJobGoesThroughAllOfItsInput(Shape shape) {
    assertThat(shape.job(2_000).getAsInt()).isEqualTo(2_000);
  }
}
