package org.sluicejson.dom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.sluicejson.dom.Fixtures.assertFails;
import static org.sluicejson.dom.Fixtures.built;
import static org.sluicejson.dom.Fixtures.feed;
import static org.sluicejson.dom.Fixtures.joined;
import static org.sluicejson.dom.Fixtures.json;
import static org.sluicejson.dom.Fixtures.locationOf;
import static org.sluicejson.dom.Fixtures.tree;
import static org.sluicejson.dom.Fixtures.utf8;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.sluicejson.Json;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonException;
import org.sluicejson.core.JsonLocation;
import org.sluicejson.core.ParseOptions;

class StreamParserTest {
  private final StreamParser parser = new StreamParser(ParseOptions.defaults().allowComments(true));

  static Stream<Arguments> documents() {
    return Stream.of(
        arguments("[-7e-2,12.50,-0,345]", "[-7e-2,12.50,-0,345]"),
        arguments("{'k' : 2 }", "{'k':2}"),
        arguments("[1//ab\n]", "[1]"),
        arguments("[1/* x **/]", "[1]"),
        arguments("\ufeff81", "81"),
        arguments("{'\\ud83d\\ude80':'\\ud83d\\ude80'}", "{'🚀':'🚀'}"),
        arguments("[[ ],{ },'a\\/é\\u000A',false]", "[[],{},'a/é\\n',false]"));
  }

  @ParameterizedTest
  @MethodSource("documents")
  void buildsTheSameTreeWhereverTheInputIsSplit(String text, String compact) {
    byte[] bytes = utf8(json(text));
    for (int split = 0; split <= bytes.length; split++) {
      parser.reset();
      byte[] head = Arrays.copyOf(bytes, split);
      parser.write(head, 0, split);
      Arrays.fill(head, (byte) '?');
      parser.write(bytes, split, bytes.length - split);
      JsonValue value = parser.release();
      assertThat(value).hasToString(json(compact));
      assertThat(built(value)).hasToString(json(compact));
    }
  }

  @Test
  void stopsBeforeTheNextDocumentInEveryKindOfBuffer() {
    ByteBuffer heap = ByteBuffer.wrap(utf8("xx[1][2]yy"));
    for (ByteBuffer buffer :
        List.of(
            heap.duplicate(),
            heap.asReadOnlyBuffer(),
            ByteBuffer.allocateDirect(10).put(heap.duplicate()),
            ByteBuffer.wrap(utf8("zxx[1][2]yy")).slice(1, 10))) {
      parser.reset();
      assertThat(parser.writeSome(buffer.limit(8).position(2))).isEqualTo(3);
      assertThat(parser.done()).isTrue();
      assertThat(parser.release()).hasToString("[1]");
      assertThat(Json.parse(buffer)).hasToString("[2]");
    }
  }

  @Test
  void locatesErrorsFromTheStartOfTheInput() {
    assertThat(locationOf(JsonError.SYNTAX, () -> feed(parser, utf8("\ufeff[1,?]"), 1)))
        .isEqualTo(new JsonLocation(6, 1, 4))
        .isEqualTo(parser.location());
    assertThat(locationOf(JsonError.SYNTAX, () -> Json.parse(utf8("zzzzz[0,?]"), 5, 5)).offset())
        .isEqualTo(3);
  }

  @Test
  void anErrorSticksUntilReset() {
    JsonException error = assertFails(JsonError.EXTRA_DATA, () -> parser.write(utf8("[1]x"), 0, 4));
    assertThat(parser.done()).isFalse();
    assertThatThrownBy(parser::release).isSameAs(error);
    assertThatThrownBy(() -> parser.writeSome(utf8(" "), 0, 1)).isSameAs(error);
    parser.reset();
    assertFails(JsonError.INCOMPLETE, () -> feed(parser, utf8("[\"half\\n"), 3));
    parser.reset();
    assertThat(feed(parser, utf8("[\"\\t\"]"), 3)).hasToString("[\"\\t\"]");
  }

  @Test
  void releasesATreeOnce() {
    JsonValue first = feed(parser, utf8("[1]"), 3);
    assertThatIllegalStateException().isThrownBy(parser::release).withMessageContaining("reset()");
    assertThatIllegalStateException().isThrownBy(() -> parser.write(utf8("[2]"), 0, 3));
    parser.reset();
    assertThat(feed(parser, utf8("[3]"), 3)).hasToString("[3]");
    assertThat(first).hasToString("[1]");
  }

  @Test
  void aRefusedResetLeavesTheDocumentAsItWas() {
    parser.write(utf8("[\"a"), 0, 3);
    assertThatNullPointerException().isThrownBy(() -> parser.reset(null));
    assertThat(feed(parser, utf8("b\"]"), 3)).hasToString("[\"ab\"]");
  }

  @Test
  void refusesWideEncodingsByName() {
    byte[] wide = "[1]".getBytes(StandardCharsets.UTF_16);
    assertThat(assertFails(JsonError.UNSUPPORTED_ENCODING, () -> feed(parser, wide, 99)))
        .hasMessageContaining("UTF-16");
  }

  @Test
  void keysThatAlmostMatchComeBackUnchanged() {
    List<String> keys = new ArrayList<>(List.of("Aa", "BB"));
    for (int length = 1; length <= 40; length++) {
      for (int odd = 0; odd < length; odd++) {
        keys.add("k".repeat(odd) + "x" + "k".repeat(length - odd - 1));
      }
    }
    for (String key : keys) {
      assertThat(tree("{'" + key + "':1}").asObject().keySet()).containsExactly(key);
    }
    JsonValue all = tree(joined("{", keys.size(), i -> "'" + keys.get(i) + "':" + i, "}"));
    assertThat(List.copyOf(all.asObject().keySet())).isEqualTo(keys);
  }

  @Test
  void tellsTheSpaceBetweenMessagesFromTheStartOfOne() {
    StreamParser parser = new StreamParser(ParseOptions.defaults().allowComments(true));
    byte[] text = " \n/* */[".getBytes(StandardCharsets.UTF_8);
    parser.writeSome(text, 0, text.length - 1);
    assertThat(parser.started()).isFalse();
    parser.writeSome(text, text.length - 1, 1);
    assertThat(parser.started()).isTrue();
    parser.reset();
    assertThat(parser.started()).isFalse();
  }
}
