package org.sluicejson.core;

import static org.sluicejson.core.Outcome.utf8;

import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.sluicejson.core.testing.Streams;

/** Every kind of source and of buffer, over the same content. */
final class Sources {
  private Sources() {}

  /** Each buffer has other bytes before its position and after its limit. */
  static List<ByteBuffer> buffers(byte[] bytes) {
    int size = bytes.length + 4;
    ByteBuffer heap = fill(ByteBuffer.allocate(size), bytes);
    ByteBuffer direct = fill(ByteBuffer.allocateDirect(size), bytes);
    ByteBuffer sliced = fill(ByteBuffer.allocate(size + 3).position(3).slice(), bytes);
    return List.of(heap, direct, sliced, heap.asReadOnlyBuffer(), direct.asReadOnlyBuffer());
  }

  private static ByteBuffer fill(ByteBuffer buffer, byte[] bytes) {
    return buffer.put(utf8("xx")).put(bytes).put(utf8("yy")).position(2).limit(2 + bytes.length);
  }

  static List<Supplier<JsonSource>> ofBytes(byte[] bytes, Path folder) throws IOException {
    Path file = Files.write(Files.createTempFile(folder, "source", ".json"), bytes);
    List<Supplier<JsonSource>> sources = new ArrayList<>();
    sources.add(() -> JsonSource.of(bytes));
    sources.add(() -> JsonSource.of(buffers(bytes).get(0).array(), 2, bytes.length));
    for (ByteBuffer buffer : buffers(bytes)) {
      sources.add(() -> JsonSource.of(buffer.duplicate()));
    }
    for (int size : new int[] {1, 3, Integer.MAX_VALUE}) {
      sources.add(() -> JsonSource.of(Streams.inChunks(bytes, size)));
    }
    sources.add(() -> JsonSource.of(Streams.stuttering(bytes)));
    sources.add(() -> JsonSource.of(file));
    return sources;
  }

  static List<Supplier<JsonSource>> ofText(String text, Path folder) throws IOException {
    List<Supplier<JsonSource>> sources = ofBytes(utf8(text), folder);
    sources.add(() -> JsonSource.of(text));
    sources.add(() -> JsonSource.of(new StringReader(text)));
    sources.add(() -> JsonSource.of(Streams.stuttering(text)));
    sources.add(() -> JsonSource.of(text.getBytes(Charset.forName("UTF-16LE"))));
    sources.add(() -> JsonSource.of(text.getBytes(Charset.forName("UTF-32BE"))));
    return sources;
  }
}
