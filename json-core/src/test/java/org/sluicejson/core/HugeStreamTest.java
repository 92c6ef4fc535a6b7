package org.sluicejson.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sluicejson.core.Outcome.utf8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.sluicejson.core.testing.ChildJvm;

/**
 * A generated stream, far larger than the heap and never stored, ends in an error whose place is
 * known. {@code -Dsluice.huge=true} adds the form of 5 GB.
 */
class HugeStreamTest {
  @Test
  void aStreamLargerThanTheHeapPassesThrough() throws IOException, InterruptedException {
    assertPassesThrough(1_100);
  }

  @Test
  @EnabledIfSystemProperty(named = "sluice.huge", matches = "true")
  void locationsStayRightPastTwoToThe31() throws IOException, InterruptedException {
    assertThat(assertPassesThrough(76_300).column()).isGreaterThan(1L << 32);
  }

  private static JsonLocation assertPassesThrough(long blocks)
      throws IOException, InterruptedException {
    // Each block has two characters of two bytes, and the first line is the two bytes "[\n".
    long offset = 2 + blocks * Generated.BLOCK.length;
    JsonLocation end = new JsonLocation(offset, 2, blocks * (Generated.BLOCK.length - 2) + 1);
    CRC32 reformatted = new CRC32();
    reformatted.update('[');
    for (long block = 1; block <= blocks; block++) {
      reformatted.update(Generated.BLOCK, 0, Generated.BLOCK.length - (block == blocks ? 1 : 0));
    }
    String output = ChildJvm.run("32m", Duration.ofMinutes(20), Child.class, Long.toString(blocks));
    String place = " " + offset + " " + end;
    assertThat(output.lines())
        .endsWith(
            "handler " + 7 * blocks + place,
            "reader " + 7 * blocks + place,
            "reformatted " + reformatted.getValue() + place);
    return end;
  }

  /** An array of equal objects of 64 KiB, and then a stray question mark. */
  private static final class Generated extends InputStream {
    static final byte[] BLOCK =
        utf8(
            "{\"id\":7,\"é\":["
                + "{\"a\":[0.5,true,\"\\n\"]},".repeat(100)
                + "\"é"
                + "x".repeat(63_313)
                + "\"]},");

    private long blocksLeft;
    private ByteBuffer current = ByteBuffer.wrap(utf8("[\n"));

    Generated(long blocks) {
      blocksLeft = blocks;
    }

    @Override
    public int read() {
      return remaining().get() & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) {
      int count = Math.min(length, remaining().remaining());
      current.get(into, offset, count);
      return count;
    }

    private ByteBuffer remaining() {
      if (!current.hasRemaining()) {
        current = ByteBuffer.wrap(blocksLeft-- > 0 ? BLOCK : utf8("?"));
      }
      return current;
    }
  }

  /** Prints, for each way of reading, what it computed and where it met the error. */
  static final class Child implements JsonHandler {
    private long sum;

    @Override
    public void onInt64(long value, JsonText text) {
      sum += value;
    }

    public static void main(String[] arguments) {
      long blocks = Long.parseLong(arguments[0]);
      Child pushed = new Child();
      String place =
          placeOfError(() -> new BasicParser(pushed).parse(JsonSource.of(new Generated(blocks))));
      System.out.println("handler " + pushed.sum + place);

      Child pulled = new Child();
      place = placeOfError(() -> pulled.pull(JsonReader.of(new Generated(blocks))));
      System.out.println("reader " + pulled.sum + place);

      CRC32 checksum = new CRC32();
      JsonWriter writer =
          JsonWriter.of(new CheckedOutputStream(OutputStream.nullOutputStream(), checksum));
      place =
          placeOfError(() -> new BasicParser(writer).parse(JsonSource.of(new Generated(blocks))));
      writer.flush();
      System.out.println("reformatted " + checksum.getValue() + place);
    }

    private void pull(JsonReader reader) {
      reader.beginArray();
      while (reader.hasNext()) {
        reader.beginObject();
        while (reader.hasNext()) {
          if (reader.nextKey().equals("id")) {
            sum += reader.nextLong();
          } else {
            reader.skipValue();
          }
        }
        reader.endObject();
      }
    }

    private static String placeOfError(Runnable parse) {
      try {
        parse.run();
        return " no error";
      } catch (JsonParseException e) {
        return " " + e.location().offset() + " " + e.location();
      }
    }
  }
}
