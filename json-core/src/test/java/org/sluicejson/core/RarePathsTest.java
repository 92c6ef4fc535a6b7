package org.sluicejson.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.sluicejson.core.Outcome.JSON5;
import static org.sluicejson.core.Outcome.STRICT;
import static org.sluicejson.core.Outcome.utf8;

import com.sun.management.UnixOperatingSystemMXBean;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only the scanners behind the fast loops see: cut tokens, timeouts, the end of the input. */
class RarePathsTest {
  @Test
  void aCutTokenIsNamedForWhatItIs() {
    assertMessage("{\"ab", STRICT, "the closing quote of a key");
    assertMessage("[\"ab", STRICT, "the closing quote of a string");
    assertMessage("[\"\\x4g\"]", JSON5, "two hexadecimal digits after \\x");
    assertMessage("{a\\u00g1:1}", JSON5, "hexadecimal");
  }

  @Test
  void aBareKeyEndsAtWideSpaceThatIsSplitBetweenChunks() {
    byte[] text = utf8("{key" + Character.toString(0x2003) + ":null}");
    assertEquals(List.of("{", "key key", "null", "}1"), Outcome.byteByByte(text, JSON5).values());
    byte[] twoWords = utf8("{two" + Character.toString(0x2003) + "words:null}");
    assertTrue(Outcome.byteByByte(twoWords, JSON5).message().contains("':'"));
  }

  @Test
  void aDocumentDoesNotEndJustBecauseItsInputDoes() {
    JsonReader reader = JsonReader.of("[[]");
    reader.beginArray();
    reader.skipValue();
    assertThrows(JsonParseException.class, reader::endDocument);
  }

  @Test
  void aMarkCountsForNothingOnceTheReaderHasLeftItsValue() {
    JsonReader reader = JsonReader.of("[[1], [2], 3]");
    reader.beginArray();
    JsonReader.Mark mark = reader.mark();
    reader.skipValue();
    reader.peek();
    assertThrows(IllegalStateException.class, () -> reader.rewind(mark));
    reader.skipValue();
    assertEquals(3, reader.nextInt());
  }

  @Test
  void aLiteralInASequenceEndsOnlyWhereADocumentMayBegin() {
    for (String next : List.of("[]", "'s'", "+1 ")) {
      JsonReader reader = JsonReader.of(JsonSource.of("true" + next), JSON5);
      assertTrue(reader.hasNextDocument());
      assertTrue(reader.nextBoolean());
      assertTrue(reader.hasNextDocument());
    }
    JsonReader reader = JsonReader.of(JsonSource.of("true?"), JSON5);
    assertThrows(JsonParseException.class, reader::hasNextDocument);
  }

  @Test
  void aLongMarkedStringIsNotCutInsideAnEscape() {
    for (String head : List.of("", "x")) {
      JsonReader reader = JsonReader.of("\"" + head + "\\n".repeat(9000) + "\"");
      reader.mark();
      StringBuilder text = new StringBuilder();
      reader.nextString(text);
      assertEquals(head + "\n".repeat(9000), text.toString());
    }
  }

  @Test
  void afterATimeoutInsideTextTheSameTokenIsNextAndCanBeReadAnotherWay() {
    JsonReader reader = JsonReader.of(timingOutBetween("{\"k", "ey\":\"va", "lue\"}"));
    reader.beginObject();
    assertThrows(UncheckedIOException.class, reader::nextKey);
    assertEquals(JsonToken.KEY, reader.peek());
    assertEquals("key", reader.nextKey());
    assertThrows(UncheckedIOException.class, reader::nextString);
    assertEquals(JsonToken.STRING, reader.peek());
    StringBuilder text = new StringBuilder();
    reader.nextString(text);
    assertEquals("value", text.toString());
  }

  @Test
  void aFileIsClosedAtItsEndOrWithItsReader(@TempDir Path folder) throws IOException {
    assumeTrue(ManagementFactory.getOperatingSystemMXBean() instanceof UnixOperatingSystemMXBean);
    Path file = folder.resolve("a.json");
    Consumer<JsonReader> readAll =
        reader -> {
          reader.skipValue();
          reader.endDocument();
        };
    assertLeavesNoFileOpen(Files.writeString(file, "[1]"), readAll);
    assertLeavesNoFileOpen(Files.writeString(file, "1"), readAll);
    assertLeavesNoFileOpen(
        Files.writeString(file, "[" + "1,".repeat(9000) + "1]"),
        reader -> {
          reader.beginArray();
          reader.close();
        });
  }

  private static void assertLeavesNoFileOpen(Path file, Consumer<JsonReader> use) {
    var system = (UnixOperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
    long before = system.getOpenFileDescriptorCount();
    List<JsonReader> readers = new ArrayList<>(); // or the collector could close their files
    for (int i = 0; i < 40; i++) {
      readers.add(JsonReader.of(file));
      use.accept(readers.get(i));
    }
    assertTrue(system.getOpenFileDescriptorCount() - before < readers.size() / 2);
  }

  private static void assertMessage(String text, ParseOptions options, String part) {
    String message = Outcome.of(utf8(text), options).message();
    assertTrue(message.contains(part), message);
  }

  private static InputStream timingOutBetween(String... parts) {
    return new InputStream() {
      private int next;
      private InputStream part = new ByteArrayInputStream(utf8(parts[next++]));

      @Override
      public int read() {
        throw new UnsupportedOperationException();
      }

      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        if (part.available() == 0 && next < parts.length) {
          part = new ByteArrayInputStream(utf8(parts[next++]));
          throw new InterruptedIOException();
        }
        return part.read(into, offset, length);
      }
    };
  }
}
