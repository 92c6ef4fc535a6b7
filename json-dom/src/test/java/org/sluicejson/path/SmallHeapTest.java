package org.sluicejson.path;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.testing.ChildJvm;

/** Streams hold only what the query needs. {@code -Dsluice.huge=true} makes each run 3 GB. */
class SmallHeapTest {
  private static final String ROWS =
      "{\"n\":1,\"tag\":\"small\",\"note\":\"%1$s\"},{\"tag\":\"large\",\"n\":2,\"note\":\"%1$s\"},"
          .formatted("x".repeat(100));
  private static final int PAIRS_IN_A_BLOCK = 4_000;
  private static final int BLOCKS = Boolean.getBoolean("sluice.huge") ? 2_900 : 70;

  record Row(int n, String tag) {}

  @Test
  void farMoreThanTheHeapPassesThrough() throws Exception {
    long pairs = (long) BLOCKS * PAIRS_IN_A_BLOCK;

    String output =
        ChildJvm.run("32m", Duration.ofMinutes(20), Child.class, Integer.toString(BLOCKS));

    assertThat(output.lines())
        .containsExactly(
            "$.rows[?@.n > 1].tag " + pairs,
            "$.rows[?@.n > $.limit] " + pairs,
            "$..[?@.n > 1].tag " + pairs,
            "$.rows[-2:] 2",
            "a long string that is skipped 1",
            "a long member that the filter does not read 1",
            "chunks " + pairs,
            "bound " + 3 * pairs);
  }

  static final class Child {
    private Child() {}

    public static void main(String[] arguments) throws IOException {
      int blocks = Integer.parseInt(arguments[0]);
      for (String query :
          List.of(
              "$.rows[?@.n > 1].tag",
              "$.rows[?@.n > $.limit]",
              "$..[?@.n > 1].tag",
              "$.rows[-2:]")) {
        System.out.println(query + " " + count(query, rows(blocks)));
      }
      String letters = "x".repeat(1 << 20);
      System.out.println(
          "a long string that is skipped " + count("$[1]", repeat("[\"", letters, 70, "\",1]")));
      System.out.println(
          "a long member that the filter does not read "
              + count("$[?@.n].n", repeat("[{\"a\":\"", letters, 70, "\",\"n\":1}]")));

      AtomicLong tags = new AtomicLong();
      ChunkSelector selector =
          JsonPath.of("$.rows[?@.n > 1].tag").chunkSelector(tag -> tags.incrementAndGet());
      InputStream stream = rows(blocks);
      byte[] packet = new byte[1500];
      for (int length; (length = stream.read(packet)) >= 0; ) {
        selector.write(packet, 0, length);
      }
      selector.finish();
      System.out.println("chunks " + tags);

      JsonMapper mapper = JsonMapper.builder().build();
      JsonPath all = JsonPath.of("$.rows[:-1]");
      try (Stream<Row> bound = mapper.stream(all, JsonSource.of(rows(blocks)), Row.class)) {
        System.out.println("bound " + bound.mapToLong(Row::n).sum());
      }
    }

    private static long count(String query, InputStream text) {
      try (Stream<?> values = JsonPath.of(query).stream(JsonSource.of(text))) {
        return values.count();
      }
    }

    private static InputStream rows(int blocks) {
      return repeat("{\"limit\":1,\"rows\":[", ROWS.repeat(PAIRS_IN_A_BLOCK), blocks, "{}]}");
    }

    private static InputStream repeat(String head, String block, int times, String tail) {
      Stream<byte[]> pieces =
          Stream.of(
                  List.of(head.getBytes(UTF_8)),
                  Collections.nCopies(times, block.getBytes(UTF_8)),
                  List.of(tail.getBytes(UTF_8)))
              .flatMap(List::stream);
      return new SequenceInputStream(
          Collections.enumeration(pieces.map(ByteArrayInputStream::new).toList()));
    }
  }
}
