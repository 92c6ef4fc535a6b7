package org.sluicejson.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sluicejson.core.Outcome.utf8;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.sluicejson.core.testing.Streams;

/** Inputs large enough that quadratic time, or recursion on depth, could not pass. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CostTest {
  private static final ParseOptions UNLIMITED =
      ParseOptions.defaults()
          .maxDepth(Integer.MAX_VALUE)
          .maxNumberLength(Integer.MAX_VALUE)
          .maxKeyLength(Long.MAX_VALUE)
          .duplicateKeys(DuplicateKeys.REJECT);

  /** Passes compact text, with its keys in order, through a handler and through a reader. */
  private static void assertPassesThrough(String text, int chunkSize) {
    byte[] bytes = utf8(text);
    JsonWriter writer = JsonWriter.inMemory();
    new BasicParser(JsonHandler.joiningParts(writer), UNLIMITED)
        .parse(JsonSource.of(Streams.inChunks(bytes, chunkSize)));
    assertThat(Arrays.mismatch(writer.toBytes(), bytes)).isNegative();
    JsonWriter sorting = JsonWriter.inMemory(WriteOptions.defaults().sortKeys(true));
    sorting.copyValue(JsonReader.of(JsonSource.of(Streams.inChunks(bytes, chunkSize)), UNLIMITED));
    assertThat(Arrays.mismatch(sorting.toBytes(), bytes)).isNegative();
  }

  @Test
  void hugeTokensFedAByteAtATime() {
    String digits = "7".repeat(1_000_000);
    assertPassesThrough("{\"" + digits + "\":[\"" + digits + "\"," + digits + "]}", 1);
  }

  @Test
  void escapesOnly() {
    String text = "\"" + "\\n\\u0000".repeat(500_000) + "\"";
    assertPassesThrough(text, 8_191);
    assertThat(JsonReader.of(utf8(text)).nextString().equals("\n\0".repeat(500_000))).isTrue();
  }

  @Test
  void deepAndWideContainers() {
    assertPassesThrough("[{\"a\":".repeat(50_000) + "0" + "}]".repeat(50_000), 7);
    assertPassesThrough("[" + "0,".repeat(1_000_000) + "0]", 8_192);
  }

  @Test
  void collidingKeys() {
    StringBuilder text = new StringBuilder();
    for (int key = 0; key < 1 << 18; key++) {
      text.append(key == 0 ? "{\"" : ",\"");
      for (int bit = 17; bit >= 0; bit--) {
        text.append((key >> bit & 1) == 0 ? "Aa" : "BB");
      }
      text.append("\":0");
    }
    assertPassesThrough(text + "}", 8_192);
  }

  @Test
  void aMarkAndASkipAtEveryLevel() {
    int depth = 300_000;
    JsonReader reader =
        JsonReader.of(JsonSource.of("[".repeat(depth) + "7" + "]".repeat(depth)), UNLIMITED);
    for (int level = 0; level < depth; level++) {
      JsonReader.Mark mark = reader.mark();
      reader.skipValue();
      reader.rewind(mark);
      reader.beginArray();
    }
    assertThat(reader.nextInt()).isEqualTo(7);
  }
}
