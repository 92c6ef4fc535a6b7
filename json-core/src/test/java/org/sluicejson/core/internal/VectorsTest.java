package org.sluicejson.core.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.junit.jupiter.api.Test;

/** The build runs this with the Vector API and without it. */
class VectorsTest {
  private static final boolean ASKED_FOR = System.getProperty("sluice.vector.delay") != null;

  @Test
  void usesNoKernelsWithoutTheModule() {
    assumeTrue(!ASKED_FOR);
    assertThat(Vectors.PRESENT).isFalse();
    assertThat(Vectors.kernels()).isNull();
  }

  @Test
  void usesTheKernelsWhereVectorsAreWideEnough() throws ReflectiveOperationException {
    assumeTrue(ASKED_FOR);
    Object shape =
        Class.forName("jdk.incubator.vector.VectorShape").getMethod("preferredShape").invoke(null);
    assumeTrue((int) shape.getClass().getMethod("vectorBitSize").invoke(shape) >= 256);

    byte[] plain = ("a".repeat(70) + '"' + "a".repeat(70)).getBytes(UTF_8);
    assertThat(Vectors.skipPlain(plain, 0, plain.length)).isEqualTo(70);
    byte[] cyrillic = "ж".repeat(40).getBytes(UTF_8);
    assertThat(Vectors.skipUtf8(cyrillic, 4, cyrillic.length)).isEqualTo(32L << 32 | 68);
  }
}
