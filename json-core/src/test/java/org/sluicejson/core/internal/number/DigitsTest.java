package org.sluicejson.core.internal.number;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class DigitsTest {
  @Test
  void appendsRunsOfEveryLengthWhateverFollowsThem() {
    SplittableRandom random = new SplittableRandom(1);
    for (int length = 0; length <= 45; length++) {
      for (int slack = 0; slack <= 9; slack++) {
        byte[] b = new byte[3 + length + slack];
        random.nextBytes(b);
        for (int i = 0; i < length; i++) {
          b[3 + i] = (byte) ('0' + random.nextInt(10));
        }
        long expected = new BigInteger("47" + new String(b, 3, length, US_ASCII)).longValue();
        assertThat(Digits.append(47, b, 3, 3 + length, b.length)).isEqualTo(expected);
      }
    }
  }

  @Test
  void skipsToEveryByteThatIsNoDigit() {
    byte[] b = new byte[20];
    for (int c = 0; c < 256; c++) {
      for (int at = 1; at < b.length; at++) {
        Arrays.fill(b, (byte) '9');
        b[at] = (byte) c;
        assertThat(Digits.skip(b, 1, b.length)).isEqualTo(c >= '0' && c <= '9' ? b.length : at);
      }
    }
  }

  @Test
  void skipsNoFurtherThanTheLimit() {
    byte[] b = "0123456789".repeat(3).getBytes(US_ASCII);
    for (int limit = 2; limit <= b.length; limit++) {
      assertThat(Digits.skip(b, 2, limit)).isEqualTo(limit);
      assertThat(Digits.skip(Arrays.copyOf(b, limit), 2, limit)).isEqualTo(limit);
    }
  }

  @Test
  void knowsWhichDigitsFitSixtyFourBits() {
    BigInteger largest = BigInteger.TWO.pow(64).subtract(BigInteger.ONE);
    for (int place = 0; place <= 21; place++) {
      BigInteger step = BigInteger.TEN.pow(place);
      for (BigInteger value :
          new BigInteger[] {step, largest, largest.add(step), largest.subtract(step).abs()}) {
        byte[] b = ("9" + value + "9").getBytes(US_ASCII);
        assertThat(Digits.fitsUnsigned(b, 1, b.length - 1))
            .as("%s", value)
            .isEqualTo(value.bitLength() <= 64);
      }
    }
  }

  @Test
  void countsDigitsAroundEveryPowerOfTwoAndTen() {
    for (int base : new int[] {2, 10}) {
      for (long power = base; power < 1_000_000_000_000_000_000L; power *= base) {
        assertThat(Digits.count(power)).isEqualTo(Long.toString(power).length());
        assertThat(Digits.count(power - 1)).isEqualTo(Long.toString(power - 1).length());
      }
    }
  }
}
