package org.sluicejson.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.fail;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** A read takes a shortcut that depends on the call before it, so each is tried in every state. */
class ReaderCallsTest {
  private record Call(String name, JsonToken takes, Consumer<JsonReader> action) {}

  private static final List<Call> CALLS =
      List.of(
          new Call("beginObject", JsonToken.BEGIN_OBJECT, JsonReader::beginObject),
          new Call("endObject", JsonToken.END_OBJECT, JsonReader::endObject),
          new Call("beginArray", JsonToken.BEGIN_ARRAY, JsonReader::beginArray),
          new Call("endArray", JsonToken.END_ARRAY, JsonReader::endArray),
          new Call("nextKey", JsonToken.KEY, JsonReader::nextKey),
          new Call("nextKey(keys)", JsonToken.KEY, reader -> reader.nextKey(JsonKeys.of("a", "b"))),
          new Call("nextString", JsonToken.STRING, JsonReader::nextString),
          new Call("nextString(to)", JsonToken.STRING, r -> r.nextString(new StringBuilder())),
          new Call("nextInt", JsonToken.NUMBER, JsonReader::nextInt),
          new Call("nextDouble", JsonToken.NUMBER, JsonReader::nextDouble),
          new Call("nextFloat", JsonToken.NUMBER, JsonReader::nextFloat),
          new Call("nextBigDecimal", JsonToken.NUMBER, JsonReader::nextBigDecimal),
          new Call("nextNumberText", JsonToken.NUMBER, JsonReader::nextNumberText),
          new Call("nextBoolean", JsonToken.BOOLEAN, JsonReader::nextBoolean),
          new Call("nextNull", JsonToken.NULL, JsonReader::nextNull),
          new Call("endDocument", JsonToken.END_DOCUMENT, JsonReader::endDocument));

  private static final List<Consumer<JsonReader>> LOOKS =
      List.of(reader -> {}, JsonReader::hasNext, JsonReader::peek);

  /** The document's tokens, by their first letters here. */
  private static final String TOKENS = "{k1k[s1b0{}[]]ksk0kb}$";

  private static final String DOCUMENT =
      "{\"a\":9,\"b\":[\"a\",0,true,null,{},[]],\"c\":\"b\",\"d\":null,\"e\":false}";

  private static JsonToken token(int index) {
    return switch (TOKENS.charAt(index)) {
      case '{' -> JsonToken.BEGIN_OBJECT;
      case '}' -> JsonToken.END_OBJECT;
      case '[' -> JsonToken.BEGIN_ARRAY;
      case ']' -> JsonToken.END_ARRAY;
      case 'k' -> JsonToken.KEY;
      case 's' -> JsonToken.STRING;
      case '1' -> JsonToken.NUMBER;
      case 'b' -> JsonToken.BOOLEAN;
      case '0' -> JsonToken.NULL;
      default -> JsonToken.END_DOCUMENT;
    };
  }

  private static void take(JsonReader reader, int from, int to) {
    for (int index = from; index < to; index++) {
      for (Call call : CALLS) {
        if (call.takes() == token(index)) {
          call.action().accept(reader);
          break;
        }
      }
    }
  }

  @Test
  void eachCallTakesItsOwnKindOfTokenAndLeavesAnyOther() {
    for (int index = 0; index < TOKENS.length(); index++) {
      for (Consumer<JsonReader> look : LOOKS) {
        for (Call call : CALLS) {
          JsonReader reader = JsonReader.of(DOCUMENT);
          take(reader, 0, index);
          look.accept(reader);
          if (call.takes() == token(index)) {
            call.action().accept(reader);
            take(reader, index + 1, TOKENS.length());
          } else {
            assertRefused(
                JsonError.WRONG_KIND,
                () -> call.action().accept(reader),
                call.name() + " at token " + index);
            take(reader, index, TOKENS.length());
          }
        }
      }
    }
  }

  @Test
  void anIntegerIsReadOrRefusedAtEachEndOfItsRange() {
    List<BigInteger> edges = new ArrayList<>();
    for (BigInteger edge : List.of(BigInteger.TWO.pow(31), BigInteger.TWO.pow(63))) {
      for (int step = -1; step <= 1; step++) {
        edges.add(edge.add(BigInteger.valueOf(step)));
        edges.add(edge.add(BigInteger.valueOf(step)).negate());
      }
    }
    edges.add(BigInteger.TWO.pow(64).add(BigInteger.ONE));
    for (BigInteger value : edges) {
      for (String spelling : List.of(value.toString(), value + ".0", value + "e0")) {
        assertInteger(spelling, value, Integer.SIZE, JsonReader::nextInt);
        assertInteger(spelling, value, Long.SIZE, JsonReader::nextLong);
      }
    }
  }

  private static void assertInteger(
      String spelling, BigInteger value, int bits, Function<JsonReader, Number> read) {
    for (Consumer<JsonReader> look : LOOKS) {
      JsonReader reader = JsonReader.of("[" + spelling + ",1]");
      reader.beginArray();
      look.accept(reader);
      if (value.bitLength() < bits) {
        assertEquals(value.longValue(), read.apply(reader).longValue(), spelling);
      } else {
        assertRefused(JsonError.OUT_OF_RANGE, () -> fail("Read " + read.apply(reader)), spelling);
        assertEquals(spelling, reader.nextNumberText());
      }
      assertEquals(1, reader.nextInt());
    }
  }

  @Test
  void everyReadOfANumberRefusesOneThatIsMalformedOrTooLong() {
    ParseOptions options = ParseOptions.defaults().maxNumberLength(5);
    for (String bad : List.of("-", "01", "-01", "1x", "1.", "1e", "123456", "-12345", "1.2345")) {
      JsonError error = Outcome.of(Outcome.utf8("[" + bad + "]"), options).error();
      for (Call call : CALLS) {
        if (call.takes() == JsonToken.NUMBER) {
          JsonReader reader = JsonReader.of(JsonSource.of("[" + bad + "]"), options);
          reader.beginArray();
          Runnable read =
              () -> {
                call.action().accept(reader);
                reader.endArray();
              };
          assertRefused(error, read, call.name() + " of " + bad);
        }
      }
    }
  }

  private static void assertRefused(JsonError error, Runnable action, String what) {
    assertEquals(error, assertThrows(JsonException.class, action::run, what).error(), what);
  }
}
