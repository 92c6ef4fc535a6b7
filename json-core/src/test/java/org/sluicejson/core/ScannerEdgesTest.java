package org.sluicejson.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.sluicejson.core.Outcome.JSON5;
import static org.sluicejson.core.Outcome.LENIENT;
import static org.sluicejson.core.Outcome.STRICT;
import static org.sluicejson.core.Outcome.latin1;
import static org.sluicejson.core.Outcome.utf8;

import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sluicejson.core.testing.Recorder;

/** Edges of comments, numbers and the reader's window that ordinary documents do not reach. */
class ScannerEdgesTest {
  @Test
  void aLastCommentThatEndsInsideACharacterIsInvalidUtf8() {
    byte[] cut = latin1("1//\342\202");
    assertEquals(JsonError.INVALID_UTF8, Outcome.of(cut, JSON5).error());
    assertEquals("comment //\uFFFD", last(Outcome.of(cut, LENIENT).events()));
  }

  @Test
  void aLineSeparatorThatIsSplitBetweenChunksEndsAComment() {
    byte[] text = utf8("[//a" + Character.toString(0x2028) + "null]");
    assertEquals(
        List.of("[", "comment //a", "null", "]1"), Outcome.byteByByte(text, JSON5).values());
    assertNull(Outcome.byteByByte(utf8("1//a" + Character.toString(0x2028)), JSON5).error());
  }

  @Test
  void aCommentMayBeAsLongAsAStringHoweverItIsSplit() {
    byte[] text = utf8("[ /*ab*/]");
    for (int cut = 0; cut < text.length; cut++) {
      assertNull(Outcome.of(text, JSON5.maxStringLength(6), cut).error());
      assertEquals(
          JsonError.STRING_TOO_LONG, Outcome.of(text, JSON5.maxStringLength(5), cut).error());
    }
  }

  @Test
  void aCallbackSeesThePlaceAfterALiteralThatWasSplit() {
    Recorder recorder = new Recorder();
    BasicParser parser = new BasicParser(recorder, STRICT);
    parser.write(utf8("[tr"), 0, 3);
    List<Long> offsets = new ArrayList<>();
    recorder.afterCallback(() -> offsets.add(parser.location().offset()));
    parser.write(utf8("ue"), 0, 2);
    assertEquals(List.of(5L), offsets);
  }

  @Test
  void aResetForgetsHalfACharacter() {
    Recorder recorder = new Recorder();
    BasicParser parser = new BasicParser(recorder, JSON5);
    parser.write(latin1("//\342"), 0, 3);
    parser.reset();
    recorder.clear();
    parser.write(utf8("/**/[]"), 0, 6);
    assertEquals(Outcome.of(utf8("/**/[]"), JSON5).events(), recorder.events());
  }

  @Test
  void aLoneCarriageReturnEndsALineAmongOtherSpace() {
    for (String space : List.of("\r", " \r ", "\t\r\t", "\r\n", " \r\n ")) {
      JsonLocation place = Outcome.of("[1," + space + "2, ?        ]").location();
      assertEquals(2, place == null ? 0 : place.line());
    }
  }

  @Test
  void aReaderReadsNumbersOfEveryLengthAsTheJdkDoes() {
    for (int digits = 1; digits < 30; digits++) {
      for (String number : List.of("9".repeat(digits), "-1." + "7".repeat(digits))) {
        JsonReader reader = JsonReader.of("[" + number + "]");
        reader.beginArray();
        assertEquals(Double.parseDouble(number), reader.nextDouble());
      }
    }
  }

  @Test
  void aKeyStaysInThePathAfterItHasLeftTheWindow() {
    JsonReader reader = JsonReader.of(stream("{\"key\":" + " ".repeat(100_000) + "1}"), STRICT);
    reader.beginObject();
    reader.nextKey();
    JsonDataException failure = assertThrows(JsonDataException.class, reader::nextBoolean);
    assertEquals("/key", failure.pointer().orElseThrow().toString());
  }

  @Test
  void eachDocumentOfAStreamHasTheWholeLengthLimit() {
    String document = "[" + "1,".repeat(3000) + "1]";
    ParseOptions options = STRICT.maxDocumentLength(document.length() + 1);
    JsonReader reader = JsonReader.of(stream((document + "\n").repeat(20)), options);
    int count = 0;
    for (; reader.hasNextDocument(); count++) {
      reader.skipValue();
    }
    assertEquals(20, count);
  }

  @Test
  void aReaderGoesOnAfterAMarkHasHeldALargeValue() {
    String text = "x".repeat(1 << 19);
    JsonReader reader =
        JsonReader.of(stream("[\"" + text + "\"" + ",123".repeat(300_000) + "]"), STRICT);
    reader.beginArray();
    JsonReader.Mark mark = reader.mark();
    reader.skipValue();
    reader.rewind(mark);
    reader.skipValue();
    long sum = 0;
    while (reader.hasNext()) {
      sum += reader.nextInt();
    }
    assertEquals(123L * 300_000, sum);
  }

  @Test
  void charactersAtTheEdgesOfUtf8MayBeSplitAnywhere() {
    for (int c : new int[] {0x80, 0x7FF, 0x800, 0xD7FF, 0xE000, 0x10000, 0x10FFFF}) {
      String text = Character.toString(c);
      assertEquals(
          List.of("string " + text), Outcome.byteByByte(utf8("\"" + text + "\""), STRICT).values());
    }
  }

  @Test
  void aSurrogatePairMayStraddleTwoReadsOfChars() {
    for (String head : List.of("", "x")) {
      String text = head + "😀😁😂\uD800\uDC00".repeat(3000);
      JsonSource source = JsonSource.of(new StringReader("\"" + text + "\""));
      assertEquals(text, JsonReader.of(source, STRICT).nextString());
    }
  }

  @Test
  void containersThatAreSkippedAgainAfterARewindKeepTheirLines() {
    String element = "[" + "1,".repeat(100) + "1]";
    String text = "[E,E,\nE,[\"é\"],E,\n\n E]".replace("E", element);
    JsonReader again = JsonReader.of(text);
    JsonReader.Mark mark = again.mark();
    again.skipValue();
    again.rewind(mark);
    JsonReader once = JsonReader.of(text);
    again.beginArray();
    once.beginArray();
    while (once.hasNext()) {
      once.skipValue();
      again.skipValue();
      assertEquals(once.location(), again.location());
    }
  }

  @Test
  void aMarkServesOnlyTheReaderThatMadeIt() {
    JsonReader.Mark foreign = JsonReader.of("[1]").mark();
    JsonReader reader = JsonReader.of("[1]");
    reader.mark();
    assertThrows(IllegalStateException.class, () -> reader.rewind(foreign));
  }

  private static JsonSource stream(String text) {
    return JsonSource.of(new ByteArrayInputStream(utf8(text)));
  }

  private static String last(List<String> events) {
    return events.get(events.size() - 1);
  }
}
