package org.sluicejson.bind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sluicejson.bind.Subject.DEFAULT;

import java.nio.ByteBuffer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sluicejson.core.testing.Allocation;

class ChunkSerializerAllocationTest {
  @Test
  void doesNotHoldTheTextOfALongString() {
    String text = "x".repeat(1 << 20);
    ByteBuffer buffer = ByteBuffer.allocate(4096);
    Runnable writeAll =
        () -> {
          ChunkSerializer serializer = DEFAULT.chunkSerializer(List.of(text));
          while (!serializer.done()) {
            serializer.read(buffer.clear());
          }
        };
    assertThat(Allocation.perRun(writeAll)).isLessThan(text.length() / 8);
  }
}
