package org.sluicejson.dom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.sluicejson.dom.Fixtures.built;
import static org.sluicejson.dom.Fixtures.feed;
import static org.sluicejson.dom.Fixtures.json;
import static org.sluicejson.dom.Fixtures.utf8;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.sluicejson.Json;
import org.sluicejson.core.WriteOptions;
import org.sluicejson.core.testing.Allocation;
import org.sluicejson.core.testing.Corpus;

class AllocationTest {
  private static final String MESSAGE =
      json("{'id':7,'name':'é\\n','price':12.5,'paid':true,'tags':[3,1e3,false,{}]}");

  private final byte[] buffer = new byte[4096];
  private double sum;

  @Test
  void serializingAMessageAllocatesNothing() {
    JsonValue edited = Fixtures.flat(MESSAGE);
    edited.at("tags").asArray().append(0.1).append(0.1f).append("x".repeat(5000));
    for (WriteOptions options :
        List.of(WriteOptions.defaults(), WriteOptions.pretty().asciiOnly(true))) {
      for (JsonValue value :
          List.of(Json.parse(MESSAGE), Fixtures.flat(MESSAGE), edited, built(edited))) {
        assertThat(Allocation.perRun(serializing(value, options))).isZero();
      }
    }
  }

  @Test
  void aPooledParseOfAMessageAllocatesAtMost128Bytes() {
    byte[] bytes = utf8(MESSAGE);
    for (ByteBuffer input :
        List.of(ByteBuffer.wrap(bytes), ByteBuffer.allocateDirect(bytes.length).put(bytes))) {
      assertThat(Allocation.perRun(parsingPooled(input))).isLessThanOrEqualTo(128);
    }
  }

  @TestFactory
  Stream<DynamicTest> theSameHoldsForEachCorpusDocument() {
    return Corpus.files("speed").stream()
        .map(file -> dynamicTest(file.getFileName().toString(), () -> checkDocument(file)));
  }

  private void checkDocument(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    assertThat(leastOfAFew(parsingPooled(ByteBuffer.wrap(bytes)))).isLessThanOrEqualTo(128);
    assertThat(leastOfAFew(serializing(Json.parse(bytes), WriteOptions.defaults()))).isZero();
    assertThat(leastOfAFew(serializing(built(Json.parse(bytes)), WriteOptions.defaults())))
        .isZero();
  }

  /** Stands in for {@link Allocation#perRun}, whose many runs take too long on megabytes. */
  private static long leastOfAFew(Runnable work) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    assertThat(threads.isThreadAllocatedMemoryEnabled()).isTrue();
    long least = Long.MAX_VALUE;
    for (int run = 0; run < 6 && least > 0; run++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      work.run();
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    return least;
  }

  @Test
  void typedGettersAllocateNothing() {
    // Fed a byte at a time, every number straddles a chunk's edge.
    for (int chunk : new int[] {1, 1000}) {
      JsonObject object = feed(new StreamParser(), utf8(MESSAGE), chunk).asObject();
      JsonArray tags = object.at("tags").asArray();
      Runnable read =
          () -> {
            sum = object.getInt("id") + object.getLong("id") + object.getDouble("price");
            sum += tags.getInt(0) + tags.getLong(0) + tags.getDouble(1);
            sum += object.getBoolean("paid") && !tags.getBoolean(2) ? 1 : 0;
          };
      assertThat(Allocation.perRun(read)).isZero();
      assertThat(sum).isEqualTo(1033.5);
    }
  }

  @Test
  void theOneLinersSetUpNoLargeBuffers() {
    byte[] bytes = utf8(MESSAGE);
    JsonValue value = built(Json.parse(bytes));
    assertThat(Allocation.perRun(() -> Json.parse(bytes))).isLessThan(1024);
    assertThat(Allocation.perRun(() -> Json.parse(MESSAGE))).isLessThan(1280);
    assertThat(Allocation.perRun(() -> Json.serializeToBytes(value))).isLessThan(256);
    assertThat(Allocation.perRun(() -> Json.serialize(value))).isLessThan(512);
  }

  private Runnable serializing(JsonValue value, WriteOptions options) {
    Serializer serializer = new Serializer(options);
    return () -> {
      serializer.reset(value);
      while (!serializer.done()) {
        serializer.read(buffer, 0, buffer.length);
      }
    };
  }

  private static Runnable parsingPooled(ByteBuffer input) {
    ArenaPool pool = ArenaPool.create();
    StreamParser parser = new StreamParser();
    return () -> {
      try (JsonArena arena = pool.acquire()) {
        parser.reset(arena);
        for (input.clear(); input.position() < input.capacity(); ) {
          parser.write(input.limit(Math.min(input.position() + 8192, input.capacity())));
        }
        parser.release();
      }
    };
  }
}
