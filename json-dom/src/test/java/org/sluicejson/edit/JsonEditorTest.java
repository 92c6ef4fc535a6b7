package org.sluicejson.edit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sluicejson.edit.Samples.failure;
import static org.sluicejson.edit.Samples.json;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.dom.JsonValue;

/**
 * In the tables, ¶ is a line break, tried as LF, CRLF and CR; ↵ is always LF; → is a tab; ' is a
 * double quote.
 */
class JsonEditorTest {
  private static String text(String cell, String lineBreak) {
    return cell.replace("¶", lineBreak).replace('↵', '\n').replace('→', '\t').replace('\'', '"');
  }

  private static void check(String before, String after, Consumer<JsonEditor> edit) {
    for (String lineBreak : before.contains("¶") ? List.of("\n", "\r\n", "\r") : List.of("\n")) {
      JsonEditor editor = JsonEditor.of(text(before, lineBreak));
      edit.accept(editor);
      assertThat(editor.toString()).isEqualTo(text(after, lineBreak));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'é🚀':1.50, /*a*/ 'b' /*b*/ : /*c*/ 1 /*d*/} | /b | 2 | {'é🚀':1.50, /*a*/ 'b' /*b*/ : /*c*/ 2 /*d*/}
      /*a*/ 1 // b | `` | 2 | /*a*/ 2 // b
      {'\\u0061':1} | /a | 2 | {'\\u0061':2}
      {'a':1,'a':2} | /a | 3 | {'a':1,'a':3}
      {¶  'a': [1, 2]¶} | /a | [3,4] | {¶  'a': [3, 4]¶}
      {¶→'a': 1¶} | /a | {'b':[2]} | {¶→'a': {¶→→'b': [¶→→→2¶→→]¶→}¶}
      {¶    'a': 1 // one¶} | /b | 2 | {¶    'a': 1, // one¶    'b': 2¶}
      {¶  'a': 1, // one¶¶  // end¶} | /b | [2] | {¶  'a': 1, // one¶  'b': [¶    2,¶  ],¶¶  // end¶}
      {¶  'a' : 1 } | /b | 2 | {¶  'a' : 1,¶  'b' : 2 }
      {¶  'a':    1¶} | /b | 2 | {¶  'a':    1,¶  'b': 2¶}
      {'a':1} | /b | {'c':[1,2]} | {'a':1,'b':{'c':[1,2]}}
      { 'a': 1 } | /b | {'c':[1,'x,y:z']} | { 'a': 1, 'b': {'c': [1, 'x,y:z']} }
      [1, 2,] | /- | 3 | [1, 2, 3,]
      [1 /* one */] | /1 | 2 | [1 /* one */, 2]
      [1, 2 // c¶] | /- | 3 | [1, 2, 3 // c¶]
      {} | /a | 1 | {¶  'a': 1¶}
      {¶→'a': {},¶} | /a/b | 1 | {¶→'a': {¶→→'b': 1,¶→},¶}
      {¶  // none yet¶} | /a | 1 | {¶  // none yet¶  'a': 1¶}
      {'a': [], 'b': { }} | /b/c | 1 | {'a': [], 'b': { 'c': 1 }}
      {'a': 1} | /b/0/c/- | 2 | {'a': 1, 'b': [{'c': [2]}]}
      `` | /a | 1 | {↵  'a': 1↵}↵
      // top¶ | /a | 1 | // top¶{¶  'a': 1¶}¶
      // one¶// two | /0 | 1 | // one¶// two¶[¶  1¶]¶
      /* c */¶ | `` | 1 | /* c */¶1¶
      {'a': null} | /a/3000 | 1 | {'a': {'3000': 1}}
      null // c¶ | /- | 1 | [¶  1¶] // c¶
      [¶  {'x': [1, 2]}¶] | /- | {'x':[3,4]} | [¶  {'x': [1, 2]},¶  {'x': [3, 4]}¶]
      [¶  { 'x':[1] }¶] | /- | {'x':[3]} | [¶  { 'x':[1] },¶  { 'x':[3] }¶]
      [¶  [1, 2],¶  null¶] | /1 | [3,4] | [¶  [1, 2],¶  [3, 4]¶]
      [¶ {¶  'x': [1]¶ }¶] | /- | {'x':[2]} | [¶ {¶  'x': [1]¶ },¶ {¶  'x': [2]¶ }¶]
      { 'a': 1¶, 'b': 2 // b¶} | /c | [3] | { 'a': 1¶, 'b': 2 // b¶, 'c': [3]¶}
      [ [ 1¶  ]¶, 2¶] | /0/- | 3 | [ [ 1¶  , 3¶  ]¶, 2¶]
      {'a':1} | /x'¶ | 2 | {'a':1,'x\\'\\n':2}
      """)
  void sets(String before, String pointer, String value, String after) {
    check(before, after, editor -> editor.set(text(pointer, "\n"), json(value)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      [1, 2] | /0 | [0, 1, 2]
      [1,2] | /1 | [1,0,2]
      [ 1¶, 2¶] | /0 | [ 0¶, 1¶, 2¶]
      [ 1 // one¶, 2¶] | /1 | [ 1 // one¶, 0¶, 2¶]
      [1, 2] | /2 | [1, 2, 0]
      [ /* one */ 1 ] | /0 | [ 0, /* one */ 1 ]
      [¶  1, // one¶  // two¶  2¶] | /1 | [¶  1, // one¶  0,¶  // two¶  2¶]
      [ // all¶→1¶] | /0 | [ // all¶→0,¶→1¶]
      {'a': 1} | /b | {'a': 1, 'b': 0}
      """)
  void inserts(String before, String pointer, String after) {
    check(before, after, editor -> editor.insert(pointer, json("0")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      [1, 2, 3] | /0 | [2, 3]
      [1, 2, 3] | /1 | [1, 3]
      [1, 2, 3] | /2 | [1, 2]
      [1, 2,] | /1 | [1,]
      [ 1, 2, ] | /1 | [ 1, ]
      [1,] | /0 | []
      { 'a': 1 } | /a | {}
      [ 1 , 2 ] | /1 | [ 1 ]
      [1,¶ 2] | /1 | [1]
      [1, // one¶ 2] | /1 | [1 // one¶ ]
      [¶  1,¶¶  2¶] | /1 | [¶  1¶]
      [¶  1,¶¶  2¶] | /0 | [¶  2¶]
      [¶  1,¶¶  2,¶¶  3¶] | /1 | [¶  1,¶¶  3¶]
      [¶  1,¶¶  2,¶  3¶] | /1 | [¶  1,¶¶  3¶]
      [ 1¶, 2¶] | /0 | [ 2¶]
      [ 1¶, 2 // two¶, 3¶] | /1 | [ 1¶, 3¶]
      { 'a': 1, 'b': 2 } | /b | { 'a': 1 }
      [1, /* two */ 2, 3] | /0 | [/* two */ 2, 3]
      [1, 2, // both¶ 3] | /1 | [1, // both¶ 3]
      {¶  // head¶  'a': 1, // one¶¶  'b': 2¶} | /a | {¶  // head¶¶  'b': 2¶}
      {¶  'a': 1, // one¶  'b': [¶    2 // two¶  ] // b¶} | /b | {¶  'a': 1 // one¶}
      {¶  'a': 1,¶  'b': 2,¶} | /b | {¶  'a': 1,¶}
      {¶  'a': 1¶} | /a | {¶}
      [¶  1, /* about¶  two */ 2¶] | /0 | [¶  /* about¶  two */ 2¶]
      [ 1¶, 2¶, 3¶] | /1 | [ 1¶, 3¶]
      [ 1¶, 2¶, 3¶] | /2 | [ 1¶, 2¶]
      {'a': 1, 'b': 2, 'a': 3, 'a': 4} | /a | {'b': 2}
      {¶  'a': 1,¶  'a': 2¶} | /a | {¶}
      """)
  void removes(String before, String pointer, String after) {
    check(before, after, editor -> editor.remove(pointer));
  }

  @Test
  void aTextWithoutAValueIsAnEmptyObject() {
    JsonEditor editor = JsonEditor.of("// none".getBytes(ISO_8859_1));
    assertThat(editor.toValue()).hasToString("{}");
    assertThat(failure(() -> editor.remove("/a")).error()).isEqualTo(JsonError.NOT_FOUND);
    assertThat(editor).hasToString("// none");
    assertThatThrownBy(() -> JsonEditor.of("/* open")).isInstanceOf(JsonParseException.class);
  }

  @Test
  void setsJavaValues() {
    JsonEditor editor = JsonEditor.of("[0]").set("/-", "x").set("/-", (String) null).set("/-", 7);
    assertThat(editor.set("/-", 0.5).set("/-", 0.1f).set("/-", true))
        .hasToString("[0, \"x\", null, 7, 0.5, 0.1, true]");
  }

  @Test
  void followsTheRuleForDuplicateKeys() {
    String text = "{\"a\":1,\"a\":2}";
    ParseOptions options = ParseOptions.defaults();
    assertThat(JsonEditor.of(text, options.duplicateKeys(DuplicateKeys.FIRST_WINS)).set("/a", 3))
        .hasToString("{\"a\":3,\"a\":2}");
    assertThatThrownBy(() -> JsonEditor.of(text, options.duplicateKeys(DuplicateKeys.REJECT)))
        .isInstanceOf(JsonParseException.class);
  }

  @Test
  void changesNothingWhenAnEditFails() {
    String text = "{\"a\": [1]} // c";
    JsonEditor editor = JsonEditor.of(text);
    JsonValue one = json("1");
    assertThat(failure(() -> editor.set("/a/2", 1)).error()).isEqualTo(JsonError.NOT_FOUND);
    assertThat(failure(() -> editor.set("/a/2000000000", 1)).error())
        .isEqualTo(JsonError.NOT_FOUND);
    assertThat(failure(() -> editor.set("/a/00", 1)).error()).isEqualTo(JsonError.INVALID_POINTER);
    assertThat(failure(() -> editor.set("/a/0/b", 1)).error()).isEqualTo(JsonError.WRONG_KIND);
    assertThat(failure(() -> editor.set("/a", Double.NaN)).error()).isEqualTo(JsonError.NOT_FINITE);
    assertThat(failure(() -> editor.set("/\ud800", 1)).error()).isEqualTo(JsonError.INVALID_UTF16);
    assertThat(failure(() -> editor.set("/k".repeat(1_001), 1)).error())
        .isEqualTo(JsonError.TOO_DEEP);
    assertThat(failure(() -> editor.insert("/a", one)).error()).isEqualTo(JsonError.DUPLICATE_KEY);
    assertThat(failure(() -> editor.insert("", one)).error()).isEqualTo(JsonError.INVALID_POINTER);
    assertThat(failure(() -> editor.remove("/a/-")).error()).isEqualTo(JsonError.NOT_FOUND);
    assertThat(failure(() -> editor.remove("/b")).error()).isEqualTo(JsonError.NOT_FOUND);
    assertThat(failure(() -> editor.remove("")).error()).isEqualTo(JsonError.INVALID_POINTER);
    assertThat(editor).hasToString(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void keepsTheEncodingAndTheMark(String name, @TempDir Path folder) throws IOException {
    Charset charset = Charset.forName(name);
    for (String mark : List.of("", "\uFEFF")) {
      Path file = Files.write(folder.resolve("a.json"), (mark + "// é🚀\r\n[1]").getBytes(charset));
      assertThat(JsonEditor.of(file).set("/0", "ü").toBytes())
          .isEqualTo((mark + "// é🚀\r\n[\"ü\"]").getBytes(charset));
      assertThat(JsonEditor.of((mark + "1").getBytes(charset)).set("", 2).toBytes())
          .isEqualTo((mark + "2").getBytes(charset));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"[\"é\"]", "[1] // é"})
  void refusesBytesThatItCouldNotGiveBack(String text) {
    ParseOptions lenient = ParseOptions.defaults().allowComments(true).allowInvalidUtf8(true);
    assertThatThrownBy(() -> JsonEditor.of(text.getBytes(ISO_8859_1), lenient))
        .isInstanceOf(JsonParseException.class)
        .hasMessageContaining("without loss");
  }

  @Test
  void reportsAMissingFile(@TempDir Path folder) {
    assertThatThrownBy(() -> JsonEditor.of(folder.resolve("none")))
        .isInstanceOf(UncheckedIOException.class);
  }

  @Test
  @Timeout(120)
  void editsAndWritesValues200000Deep() {
    JsonEditor editor = JsonEditor.of("0", ParseOptions.defaults().maxDepth(200_000));
    editor.set("", Samples.nestedInObjects(200_000, json("1"))).set("/k".repeat(200_000), 2);
    assertThat(editor).hasToString("{\"k\": ".repeat(200_000) + "2" + "}".repeat(200_000));
  }

  @Test
  @Timeout(120)
  void removesManyRepeatsFromOneLongLine() {
    String text = "{" + "\"é\": \"🚀\", ".repeat(50_000) + "\"b\": 1}";
    assertThat(JsonEditor.of(text).remove("/é")).hasToString("{\"b\": 1}");
  }
}
