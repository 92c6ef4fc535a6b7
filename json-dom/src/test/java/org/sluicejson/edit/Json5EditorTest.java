package org.sluicejson.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sluicejson.Json;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.testing.Corpus;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonValue;

/** In the tables, ¶ is an LF, § is U+2028 and · is a no-break space. */
class Json5EditorTest {
  private static final ParseOptions JSON5 = ParseOptions.defaults().allowJson5(true);

  private static String text(String cell) {
    return cell.replace('¶', '\n').replace('§', '\u2028').replace('·', '\u00a0');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {a: 0x1F, b: .5}       | /b   | 2               | {a: 0x1F, b: 2}
      {a: 'x'}               | /b   | "y"             | {a: 'x', b: 'y'}
      {a: 'x'}               | /b-c | "y"             | {a: 'x', 'b-c': 'y'}
      {a: "x"}               | /1   | "y"             | {a: "x", "1": "y"}
      {'a': 1}               | /b   | "y"             | {'a': 1, 'b': 'y'}
      {"a": 'x'}             | /b   | "y"             | {"a": 'x', "b": 'y'}
      {a: 1, 'b-c': 2}       | /d   | 3               | {a: 1, 'b-c': 2, d: 3}
      {a: 'x', b: "y"}       | /b   | "z"             | {a: 'x', b: "z"}
      {a: 'x', b: "it's"}    | /c   | "z"             | {a: 'x', b: "it's", c: 'z'}
      {a: {"k": 1}}          | /a/l | 2               | {a: {"k": 1, "l": 2}}
      {a: 'x', b: {}}        | /b/k | ["v",{"é":""}]  | {a: 'x', b: {k: ['v', {é: ''}]}}
      ['x']                  | /0   | "'\\"\\\\\\"\\\\" | ['\\'"\\\\"\\\\']
      {¶  a: 'x', // c¶}     | /b   | {"k":["v"]}     | {¶  a: 'x', // c¶  b: {¶    k: [¶      'v',¶    ],¶  },¶}
      {¶··a·: 'x\\¶y'¶}      | /b   | 1               | {¶··a·: 'x\\¶y',¶··b: 1¶}
      [1 //c§]               | /-   | 2               | [1, 2 //c§]
      {§a: 1 //c§}           | /b   | 2               | {§a: 1, //c§b: 2§}
      // none¶               | /a   | "x"             | // none¶{¶  "a": "x"¶}¶
      """)
  void newTextFollowsTheQuotesAndKeysAroundIt(
      String before, String pointer, String value, String after) {
    JsonEditor editor = JsonEditor.of(text(before), JSON5).set(pointer, Json.parse(value));
    assertThat(editor).hasToString(text(after));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {\\u0061: +1, b: 5.}            | {b: 5.}
      {¶··a: 'x', //c¶··b: 0xF,¶}     | {¶··b: 0xF,¶}
      {b: 1, //c§a: 2}                | {b: 1 //c§}
      """)
  void removalLeavesTheRestAsItIsSpelled(String before, String after) {
    assertThat(JsonEditor.of(text(before), JSON5).remove("/a")).hasToString(text(after));
  }

  @Test
  void everyObjectOfTheCorpusComesBackFromAnEditAndItsUndoing() throws IOException {
    int edited = 0;
    for (Path file : Corpus.files("json5")) {
      if (file.getFileName().toString().startsWith("y_")
          && Json.parse(file, JSON5) instanceof JsonObject tree
          && !tree.isEmpty()) {
        JsonValue added = Json.object("it's", Json.array("\"", 1));
        JsonEditor editor = JsonEditor.of(file, JSON5).set("/added", added);
        assertThat(editor.toValue()).isEqualTo(tree.setAtPointer("/added", added));
        assertThat(editor.remove("/added")).hasToString(Files.readString(file));
        edited++;
      }
    }
    assertThat(edited).isGreaterThan(10);
  }
}
