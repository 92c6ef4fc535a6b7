package org.sluicejson.bench.job;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bench.document.Document;
import org.sluicejson.core.BasicParser;
import org.sluicejson.dom.StreamParser;

/** Gives a document to an incremental parser in one particular way. */
final class Feed {
  private final byte[] bytes;
  private final int chunkLength;
  private final @Nullable ByteBuffer direct;

  private Feed(byte[] bytes, int chunkLength, @Nullable ByteBuffer direct) {
    this.bytes = bytes;
    this.chunkLength = chunkLength;
    this.direct = direct;
  }

  static Feed oneArray(Document document) {
    return chunks(document, document.bytes().length);
  }

  static Feed chunks(Document document, int chunkLength) {
    return new Feed(document.bytes(), chunkLength, null);
  }

  static Feed directBuffer(Document document) {
    byte[] bytes = document.bytes();
    return new Feed(bytes, bytes.length, ByteBuffer.allocateDirect(bytes.length).put(bytes));
  }

  void into(BasicParser parser) {
    if (direct != null) {
      parser.write(direct.clear());
      return;
    }
    for (int start = 0; start < bytes.length; start += chunkLength) {
      parser.write(bytes, start, Math.min(chunkLength, bytes.length - start));
    }
  }

  void into(StreamParser parser) {
    if (direct != null) {
      parser.write(direct.clear());
      return;
    }
    for (int start = 0; start < bytes.length; start += chunkLength) {
      parser.write(bytes, start, Math.min(chunkLength, bytes.length - start));
    }
  }
}
