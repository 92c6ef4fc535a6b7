package org.sluicejson.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sluicejson.core.Outcome.utf8;

import java.nio.ByteBuffer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluicejson.core.testing.Allocation;
import org.sluicejson.core.testing.Recorder;

class ParserAllocationTest {
  private static final JsonHandler IGNORING = new JsonHandler() {};

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"a\":[1,-2.5,true,false,null,\"text\",{}]}",
        "{\"\\n\\u00e9\":\"é€🚀\\ud83d\\ude80\\t\\ud800\"}",
        "[9007199254740993.00000000000000000000,123456789012345678901234567890,1e-400,4.9e-324]",
        "/*é*/[NaN,-Infinity,//x\r\n18446744073709551615,]//end",
        "\uFEFF[[[[[[[[[[[[[[[[[[[[]]]]]]]]]]]]]]]]]]]]",
        "-12.5e3"
      })
  void aWarmParserAllocatesNothing(String text) {
    byte[] bytes = utf8(text);
    for (JsonHandler handler : List.of(IGNORING, JsonHandler.joiningParts(IGNORING))) {
      BasicParser parser = new BasicParser(handler, Outcome.LENIENT);
      for (int size : new int[] {1, 5, bytes.length}) {
        assertThat(
                Allocation.perRun(
                    () -> {
                      parser.reset();
                      for (int at = 0; at < bytes.length; at += size) {
                        parser.writeSome(bytes, at, Math.min(size, bytes.length - at));
                      }
                      parser.finish();
                    }))
            .as("chunks of %d", size)
            .isZero();
      }
      for (ByteBuffer buffer : Sources.buffers(utf8(text + " ".repeat(9_000)))) {
        int start = buffer.position();
        assertThat(
                Allocation.perRun(
                    () -> {
                      parser.reset();
                      parser.write(buffer.position(start));
                      parser.finish();
                    }))
            .as("%s", buffer)
            .isZero();
      }
    }
  }

  @Test
  void theCounterSeesAHandlerThatAllocates() {
    BasicParser parser = new BasicParser(new Recorder());
    byte[] bytes = utf8("[1]");
    assertThat(
            Allocation.perRun(
                () -> {
                  parser.reset();
                  parser.write(bytes, 0, bytes.length);
                }))
        .isPositive();
  }
}
