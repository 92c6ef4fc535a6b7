package org.sluicejson.bench.growth;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntSupplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sluicejson.core.testing.Allocation;

class ShapeTest {
  @ParameterizedTest
  @EnumSource
  void eachJobGoesThroughAllOfItsInput(Shape shape) {
    assertThat(shape.job(2_000).getAsInt()).isEqualTo(2_000);
  }

  /** The JDK turns a long hexadecimal number into a decimal one in more than linear time. */
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "JSON5_HEX")
  void allocationGrowsWithTheInput(Shape shape) {
    int size = 30_000;
    allocationOf(shape, size / 10); // loads the classes
    long beyondThePools = 300L * size;
    long large = allocationOf(shape, size);

    assertThat(large).isLessThan(15 * allocationOf(shape, size / 10) + beyondThePools);
  }

  private static long allocationOf(Shape shape, int size) {
    IntSupplier job = shape.job(size);
    return Allocation.once(() -> assertThat(job.getAsInt()).isEqualTo(size));
  }
}
