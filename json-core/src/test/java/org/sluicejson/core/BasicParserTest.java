package org.sluicejson.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.sluicejson.core.Outcome.latin1;
import static org.sluicejson.core.Outcome.utf8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sluicejson.core.testing.Recorder;
import org.sluicejson.core.testing.Streams;

class BasicParserTest {
  private static final String EVERY_TOKEN =
      "/*c*/{\"k\\n\":[1,-2.5e3,18446744073709551615,\"é\\u20ac\",true,null,NaN]}//d";

  private final Recorder recorder = new Recorder();
  private final BasicParser parser = new BasicParser(recorder, Outcome.LENIENT);

  private int writeSome(String text) {
    byte[] bytes = utf8(text);
    return parser.writeSome(bytes, 0, bytes.length);
  }

  private static List<String> lenient(byte[] bytes) {
    return Outcome.of(bytes, Outcome.LENIENT).values();
  }

  @Test
  void reportsEveryKindOfEvent() {
    parser.parse(JsonSource.of(EVERY_TOKEN));
    assertThat(recorder.events())
        .containsExactly(
            "begin",
            "comment /*c*/",
            "{",
            "key k\n",
            "[",
            "int64 1 1",
            "double -2500.0 -2.5e3",
            "uint64 18446744073709551615 18446744073709551615",
            "string é€",
            "true",
            "null",
            "double NaN NaN",
            "]7",
            "}1",
            "end",
            "comment //d");
  }

  @ParameterizedTest
  @CsvSource({
    "0, int64 0",
    "-0, double -0.0",
    "-7e-2, double -0.07",
    "1.0, double 1.0",
    "9223372036854775807, int64 9223372036854775807",
    "-9223372036854775808, int64 -9223372036854775808",
    "9223372036854775808, uint64 9223372036854775808",
    "18446744073709551616, double 1.8446744073709552E19",
    "-9223372036854775809, double -9.223372036854776E18",
    "-3.000000000000000000000000000000000000000000001, double -3.0",
    "0e999, double 0.0",
    "1e-4294967297, double 0.0",
    "-1e999, double -Infinity"
  })
  void choosesTheCallbackByTheNumber(String text, String event) {
    assertThat(Outcome.of(text).values()).containsExactly(event + " " + text);
    assertThat(Outcome.of("[" + text + "]").values())
        .containsExactly("[", event + " " + text, "]1");
    assertThat(Outcome.of(utf8(text + " "), Outcome.STRICT.convertNumbers(false)).values())
        .containsExactly("number " + text);
  }

  @Test
  void unescapesKeysAndStringsAlike() {
    String escaped = "\"\\\"\\\\\\/\\b\\f\\n\\r\\t\\u0000\\u00E9\\ud83d\\ude80\"";
    String plain = "\"\\/\b\f\n\r\t\0é🚀";
    assertThat(Outcome.of("{" + escaped + ":" + escaped + "}").values())
        .containsExactly("{", "key " + plain, "string " + plain, "}1");
  }

  @Test
  void replacesBadSequencesAsUnicodeRecommends() {
    // The example of table 3-8 in the Unicode standard.
    assertThat(lenient(latin1("\"a\u00f1\u0080\u0080\u00e1\u0080\u00c2b\u0080c\u0080\u00bfd\"")))
        .containsExactly("string a???b?c??d".replace('?', '\uFFFD'));
    assertThat(lenient(utf8("\"\\udc00\\ud800\\n\\ud800\\u0041\\ud83d\\ud83d\\ude80\\ud800\"")))
        .containsExactly("string ??\n?A?🚀?".replace('?', '\uFFFD'));
  }

  @Test
  void combinesCommentsAndTrailingCommas() {
    assertThat(lenient(utf8("[0,/*x*/]"))).containsExactly("[", "int64 0 0", "comment /*x*/", "]1");
    assertThat(lenient(utf8("[//ab\r\n/* x **/]")))
        .containsExactly("[", "comment //ab", "comment /* x **/", "]0");
    assertThat(Outcome.of(utf8("[0,/*x*/]"), Outcome.STRICT.allowComments(true)).message())
        .startsWith("Trailing comma");
    assertThat(Outcome.of(utf8("[,]"), Outcome.LENIENT).error()).isEqualTo(JsonError.SYNTAX);
  }

  @Test
  void showsAHandlerEveryRepeatedKey() {
    ParseOptions reject = Outcome.STRICT.duplicateKeys(DuplicateKeys.REJECT);
    assertThat(Outcome.of(utf8("{\"a\":null,\"a\":null}"), reject).values())
        .containsExactly("{", "key a", "null", "key a", "null", "}2");
  }

  @Test
  void writeSomeStopsBeforeWhatFollowsTheDocument() {
    assertThat(writeSome("[1,2,3] %HOME%")).isEqualTo(8);
    assertThat(parser.done()).isTrue();
    assertThat(writeSome("%HOME%")).isZero();
    assertThat(Outcome.of("[1,2,3] %HOME%").error()).isEqualTo(JsonError.EXTRA_DATA);
  }

  @Test
  void aRootNumberEndsOnlyAtWhiteSpaceOrTheEnd() {
    assertThat(writeSome("8")).isEqualTo(1);
    assertThat(parser.done()).isFalse();
    assertThat(writeSome("1 null")).isEqualTo(2);
    parser.reset();
    assertThat(writeSome("null")).isEqualTo(4);
    assertThat(recorder.events())
        .containsExactly("begin", "int64 81 81", "end", "begin", "null", "end");
    assertThat(Outcome.of("64null").error()).isEqualTo(JsonError.SYNTAX);
    assertThat(Outcome.of("01").error()).isEqualTo(JsonError.SYNTAX);
  }

  @Test
  void leavesTheNextDocumentInEveryKindOfBuffer() {
    for (String first :
        List.of("[1]", "[" + " ".repeat(8_190) + "]", "[" + "1,".repeat(9_000) + "1]")) {
      for (ByteBuffer buffer : Sources.buffers(utf8(first + "[2]"))) {
        parser.reset();
        assertThat(parser.writeSome(buffer)).isEqualTo(first.length());
        assertThat(UTF_8.decode(buffer).toString()).isEqualTo("[2]");
      }
    }
  }

  @Test
  void countsLocationsInBytesLinesAndCharacters() {
    assertThat(Outcome.of(utf8("\uFEFF[1,?]"), Outcome.STRICT, 1, 3).location())
        .isEqualTo(new JsonLocation(6, 1, 4));
    assertThat(Outcome.of(JsonSource.of(utf8("zzzzz[0,?]"), 5, 5), Outcome.STRICT).location())
        .isEqualTo(new JsonLocation(3, 1, 4));
    assertThat(Outcome.of("[\r\n\r\n\r\"é🚀\",?").location()).isEqualTo(new JsonLocation(15, 4, 6));
    assertThat(Outcome.of(utf8("/*\né*/?"), Outcome.LENIENT).location())
        .isEqualTo(new JsonLocation(7, 2, 4));
  }

  @Test
  void aCallbackSeesThePlaceAfterItsToken() {
    List<Long> offsets = new ArrayList<>();
    recorder.afterCallback(() -> offsets.add(parser.location().offset()));
    writeSome(" {\"é\": 1");
    writeSome("2 }");
    assertThat(offsets).containsExactly(1L, 2L, 6L, 9L, 10L, 12L, 12L);
  }

  @Test
  void aTokenWithinAChunkArrivesWholeAndUncopied() {
    byte[] bytes = utf8("[\"é€\"]");
    List<Object> seen = new ArrayList<>();
    new BasicParser(
            new JsonHandler() {
              @Override
              public void onString(JsonText text) {
                assertThat(text.array()).isSameAs(bytes);
                seen.addAll(
                    List.of(
                        text.offset(),
                        text.length(),
                        text.contentEquals("é€"),
                        text.contentEquals("é"),
                        text.contentEquals("é€x")));
              }
            })
        .write(bytes, 0, bytes.length);
    assertThat(seen).containsExactly(2, 5, true, false, false);
  }

  @Test
  void keepsNoReferenceToAChunk() {
    byte[] chunk = utf8("[1.5,9007199254740993.00000000000000000000,\"a\",\"cut");
    parser.writeSome(chunk, 0, chunk.length);
    WeakReference<byte[]> reference = new WeakReference<>(chunk);
    chunk = null;
    System.gc();
    assertThat(reference.get()).isNull();
    assertThat(writeSome("\"]")).isEqualTo(2);
  }

  @Test
  void joiningPartsGivesOnlyWholeTokens() {
    for (ParseOptions options : List.of(Outcome.LENIENT, Outcome.LENIENT.convertNumbers(false))) {
      BasicParser joining = new BasicParser(JsonHandler.joiningParts(recorder), options);
      joining.write(utf8("[\"abandoned"), 0, 11);
      recorder.clear();
      joining.parse(JsonSource.of(Streams.inChunks(utf8(EVERY_TOKEN), 1)));
      assertThat(recorder.events())
          .isEqualTo(Outcome.of(utf8(EVERY_TOKEN), options).events())
          .hasSize(recorder.callbacks());
    }
  }

  @Test
  void aPauseOutsideACallbackHasNoEffect() {
    parser.pause();
    assertThat(writeSome("[1]")).isEqualTo(3);
    assertThat(parser.done()).isTrue();
  }

  @Test
  void anErrorSticksUntilReset() {
    JsonParseException error =
        catchThrowableOfType(JsonParseException.class, () -> writeSome("[?"));
    assertThatThrownBy(() -> writeSome("]")).isSameAs(error);
    assertThatThrownBy(() -> parser.write(ByteBuffer.allocateDirect(0))).isSameAs(error);
    assertThatThrownBy(parser::finish).isSameAs(error);
    assertThat(parser.location()).isEqualTo(error.location());
    assertThat(parser.done()).isFalse();
    assertAsGoodAsNew();
  }

  @Test
  void aHandlersExceptionAtAnyEventSticksUntilReset() {
    RuntimeException failure = new JsonDataException(JsonError.INVALID_VALUE, "Refused");
    for (int size : new int[] {1, 100}) {
      Runnable parse = () -> parser.parse(JsonSource.of(Streams.inChunks(utf8(EVERY_TOKEN), size)));
      recorder.clear();
      parse.run();
      for (int event = recorder.callbacks(); event > 0; event--) {
        int failing = event;
        recorder.clear();
        recorder.afterCallback(
            () -> {
              if (recorder.callbacks() == failing) {
                throw failure;
              }
            });
        assertThatThrownBy(parse::run).isSameAs(failure);
        assertThatThrownBy(() -> writeSome(" ")).isSameAs(failure);
        assertThat(recorder.callbacks()).isEqualTo(failing);
        recorder.afterCallback(() -> {});
        assertAsGoodAsNew();
      }
    }
  }

  @Test
  void resetAtAnyByteIsAsGoodAsNew() {
    byte[] bytes = utf8(EVERY_TOKEN);
    for (int length = 0; length <= bytes.length; length++) {
      parser.reset();
      recorder.clear();
      parser.write(bytes, 0, length);
      assertAsGoodAsNew();
    }
  }

  private void assertAsGoodAsNew() {
    parser.reset();
    recorder.clear();
    byte[] bytes = utf8(EVERY_TOKEN + "\n?");
    assertThat(Outcome.of(recorder, () -> parser.write(bytes, 0, bytes.length)))
        .isEqualTo(Outcome.of(bytes, Outcome.LENIENT));
  }

  @Test
  void aFailingStreamKeepsItsCause() {
    IOException failure = new IOException("Connection reset");
    assertThatThrownBy(
            () -> parser.parse(JsonSource.of(Streams.failingAfter(utf8("[1,"), failure))))
        .isInstanceOf(UncheckedIOException.class)
        .cause()
        .isSameAs(failure);
    assertThatThrownBy(parser::finish).cause().isSameAs(failure);
    assertAsGoodAsNew();
  }

  @Test
  void aCallbackCannotDriveItsOwnParser() {
    for (Runnable misuse : List.<Runnable>of(parser::reset, parser::finish, () -> writeSome("1"))) {
      parser.reset();
      recorder.afterCallback(misuse);
      assertThatIllegalStateException()
          .isThrownBy(() -> writeSome("[]"))
          .withMessageContaining("its own parser");
    }
  }

  @Test
  void aBadSliceIsRefusedWithoutHarm() {
    assertThatThrownBy(() -> parser.write(new byte[2], 1, 2))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> JsonSource.of(new byte[2], -1, 1))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThat(writeSome("[]")).isEqualTo(2);
  }

  @Test
  void aRefusedReentryKeepsTheCallbacksText() {
    List<String> seen = new ArrayList<>();
    BasicParser[] parser = new BasicParser[1];
    parser[0] =
        new BasicParser(
            new JsonHandler() {
              @Override
              public void onString(JsonText text) {
                assertThatIllegalStateException()
                    .isThrownBy(() -> parser[0].write(new byte[1], 0, 1));
                assertThatIllegalStateException()
                    .isThrownBy(() -> parser[0].write(ByteBuffer.allocateDirect(1)));
                assertThatIllegalStateException()
                    .isThrownBy(() -> parser[0].parse(JsonSource.of("1")));
                seen.add(text.toString());
              }
            });
    parser[0].parse(JsonSource.of("[\"abc\"]"));
    assertThat(seen).containsExactly("abc");
  }
}
