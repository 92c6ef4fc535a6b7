package org.sluicejson.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sluicejson.edit.Samples.failure;
import static org.sluicejson.edit.Samples.json;

import java.nio.file.Path;
import java.util.Collections;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sluicejson.Json;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonPointer;
import org.sluicejson.core.testing.Corpus;
import org.sluicejson.dom.JsonArray;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonValue;

class JsonPatchTest {
  private static JsonPatch patch(String operations) {
    return JsonPatch.of(json("[" + operations + "]"));
  }

  @TestFactory
  Stream<DynamicTest> passesTheCorpus() {
    return Corpus.files("patch").stream()
        .filter(file -> file.toString().endsWith(".json"))
        .flatMap(JsonPatchTest::corpusCases);
  }

  private static Stream<DynamicTest> corpusCases(Path file) {
    return Json.parse(file).asArray().stream()
        .map(JsonValue::asObject)
        .filter(row -> !row.containsKey("disabled"))
        .map(row -> DynamicTest.dynamicTest(row.getString("comment"), () -> check(row)));
  }

  private static void check(JsonObject row) {
    if (row.containsKey("error")) {
      assertThat(failure(() -> JsonPatch.of(row.at("patch")).apply(row.at("doc")))).isNotNull();
    } else {
      assertThat(JsonPatch.of(row.at("patch")).apply(row.at("doc")))
          .isEqualTo(row.find("expected").orElse(row.at("doc")));
    }
  }

  /** The first twelve rows are from appendix A of RFC 6902. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'foo':'bar'} | {'op':'add','path':'/baz','value':'qux'} | {'foo':'bar','baz':'qux'}
      {'foo':['bar','baz']} | {'op':'add','path':'/foo/1','value':'qux'} | {'foo':['bar','qux','baz']}
      {'baz':'qux','foo':'bar'} | {'op':'remove','path':'/baz'} | {'foo':'bar'}
      {'foo':['bar','qux','baz']} | {'op':'remove','path':'/foo/1'} | {'foo':['bar','baz']}
      {'baz':'qux','foo':'bar'} | {'op':'replace','path':'/baz','value':'boo'} | {'baz':'boo','foo':'bar'}
      {'foo':{'bar':'baz','waldo':'fred'},'qux':{'corge':'grault'}} | {'op':'move','from':'/foo/waldo','path':'/qux/thud'} | {'foo':{'bar':'baz'},'qux':{'corge':'grault','thud':'fred'}}
      {'foo':['all','grass','cows','eat']} | {'op':'move','from':'/foo/1','path':'/foo/3'} | {'foo':['all','cows','eat','grass']}
      {'baz':'qux','foo':['a',2,'c']} | {'op':'test','path':'/baz','value':'qux'},{'op':'test','path':'/foo/1','value':2} | {'baz':'qux','foo':['a',2,'c']}
      {'foo':'bar'} | {'op':'add','path':'/child','value':{'grandchild':{}}} | {'foo':'bar','child':{'grandchild':{}}}
      {'foo':'bar'} | {'op':'add','path':'/baz','value':'qux','xyz':123} | {'foo':'bar','baz':'qux'}
      {'/':9,'~1':10} | {'op':'test','path':'/~01','value':10} | {'/':9,'~1':10}
      {'foo':['bar']} | {'op':'add','path':'/foo/-','value':['abc','def']} | {'foo':['bar',['abc','def']]}
      1 | {'op':'add','path':'','value':[]},{'op':'add','path':'/0','value':null} | [null]
      [1] | {'op':'replace','path':'','value':2} | 2
      {'a':[1]} | {'op':'move','from':'/a','path':''} | [1]
      {'a':1,'b':2} | {'op':'move','from':'/a','path':'/a'} | {'a':1,'b':2}
      {'a':1} | {'op':'move','from':'/a','path':'/ab'} | {'ab':1}
      [1] | {'op':'copy','from':'','path':'/-'},{'op':'add','path':'/1/0','value':0} | [1,[0,1]]
      {'a':1.0,'b':2} | {'op':'test','path':'','value':{'b':2,'a':1}} | {'a':1.0,'b':2}
      """)
  void appliesOperations(String document, String operations, String expected) {
    assertThat(patch(operations).apply(json(document))).hasToString(json(expected).toString());
  }

  /** The first three rows are from appendix A of RFC 6902. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'baz':'qux'} | {'op':'test','path':'/baz','value':'bar'} | TEST_FAILED | /baz
      {'foo':'bar'} | {'op':'add','path':'/baz/bat','value':'qux'} | NOT_FOUND | /baz
      {'/':9,'~1':10} | {'op':'test','path':'/~01','value':'10'} | TEST_FAILED | /~01
      {'p':{}} | {'op':'add','path':'/p/q/r','value':1} | NOT_FOUND | /p/q
      [1] | {'op':'add','path':'/2','value':1} | NOT_FOUND | /2
      [1] | {'op':'add','path':'/99999999999999999999','value':1} | NOT_FOUND | /99999999999999999999
      [1,2] | {'op':'add','path':'/01','value':1} | INVALID_POINTER | /01
      [1] | {'op':'add','path':'/0/a','value':1} | WRONG_KIND | /0/a
      [1] | {'op':'replace','path':'/-','value':1} | NOT_FOUND | /-
      {} | {'op':'replace','path':'/a','value':1} | NOT_FOUND | /a
      {} | {'op':'test','path':'/a','value':null} | NOT_FOUND | /a
      {} | {'op':'move','from':'/a','path':'/a'} | NOT_FOUND | /a
      {} | {'op':'copy','from':'/a','path':'/b'} | NOT_FOUND | /a
      {} | {'op':'remove','path':''} | INVALID_PATCH | ``
      {'a':1} | {'op':'remove','path':'/a'},{'op':'remove','path':'/a'} | NOT_FOUND | /a
      """)
  void failsAndLeavesTheDocument(String text, String operations, JsonError error, String pointer) {
    JsonValue document = json(text);
    JsonDataException e = failure(() -> patch(operations).apply(document));
    assertThat(e.error()).isEqualTo(error);
    assertThat(e.pointer()).contains(JsonPointer.parse(pointer));
    assertThat(document).isEqualTo(json(text));
  }

  @Test
  void namesTheOperationButNotTheValues() {
    JsonPatch patch =
        patch("{'op':'remove','path':'/a'},{'op':'test','path':'/b','value':'guess'}");
    assertThat(failure(() -> patch.apply(json("{'a':1,'b':'secret'}"))))
        .hasMessage("/b: Operation 1 (test \"/b\"): Found a string with another value");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      [] | must be an object, not an array
      {'path':''} | has no "op"
      {'op':'ADD','path':''} | needs an "op" of add
      {'op':'remove','path':null} | needs a string as its "path", not null
      {'op':'remove','path':'#/a'} | needs a JSON Pointer as its "path"
      {'op':'copy','path':'','from':'/x~9'} | needs a JSON Pointer as its "from"
      {'op':'add','path':''} | has no "value"
      {'op':'move','path':'/a'} | has no "from"
      {'op':'move','from':'/0','path':'/0/0'} | moves a value into one of its own children
      """)
  void refusesAMalformedOperation(String operation, String complaint) {
    JsonDataException e = failure(() -> patch("{'op':'remove','path':'/a'}," + operation));
    assertThat(e.error()).isEqualTo(JsonError.INVALID_PATCH);
    assertThat(e).hasMessageStartingWith("/1: Operation 1 " + complaint);
  }

  @Test
  void refusesAnOperationOutsideAnArray() {
    assertThat(failure(() -> JsonPatch.of(json("{'op':'remove','path':'/a'}"))))
        .hasMessage("A JSON Patch must be an array of operations, not an object");
  }

  @Test
  void sharesNoContainer() {
    JsonValue source = json("[{'op':'add','path':'/b','value':[1]}]");
    JsonValue document = json("{'a':[0]}");
    JsonPatch patch = JsonPatch.of(source);
    source.atPointer("/0/value").asArray().clear();
    patch.toValue().atPointer("/0/value").asArray().clear();
    patch.apply(document).asObject().values().forEach(array -> array.asArray().clear());
    assertThat(patch.apply(document)).isEqualTo(json("{'a':[0],'b':[1]}"));
  }

  @Test
  void givesBackItsOperations() {
    JsonValue value =
        json("[{'op':'copy','from':'/~0','path':'/~1'},{'op':'test','path':'','value':null}]");
    JsonPatch patch = JsonPatch.of(value);
    assertThat(patch).hasToString(value.toString());
    assertThat(patch).isEqualTo(JsonPatch.of(value)).hasSameHashCodeAs(JsonPatch.of(value));
    assertThat(patch).isNotEqualTo(patch("")).isNotEqualTo(patch.maxCopiedLength(1));
  }

  @Test
  void stopsADocumentThatDoublesAgainAndAgain() {
    JsonValue doubling = json("{'op':'copy','from':'','path':'/-'}");
    JsonPatch patch = JsonPatch.of(new JsonArray(Collections.nCopies(100, doubling)));
    JsonDataException e = failure(() -> patch.apply(Json.array("x".repeat(100))));
    assertThat(e.error()).isEqualTo(JsonError.DOCUMENT_TOO_LARGE);
    assertThat(e).hasMessageContainingAll("4194304", "JsonPatch.maxCopiedLength");
  }

  @Test
  void countsAllCopiesAgainstTheLimit() {
    JsonPatch patch =
        patch("{'op':'copy','from':'/0','path':'/-'},{'op':'copy','from':'/0','path':'/-'}");
    JsonValue document = json("[[123]]");
    assertThat(patch.maxCopiedLength(10).apply(document)).isEqualTo(json("[[123],[123],[123]]"));
    assertThat(failure(() -> patch.maxCopiedLength(9).apply(document)))
        .hasMessageContaining("Operation 1");
    assertThatIllegalArgumentException().isThrownBy(() -> patch.maxCopiedLength(-1));
  }

  @Test
  void addDoesNotReplaceANullParent() {
    JsonPatch patch = JsonPatch.of(Json.parse("[{\"op\":\"add\",\"path\":\"/a/b\",\"value\":1}]"));
    assertThatThrownBy(() -> patch.apply(Json.parse("{\"a\":null}")))
        .isInstanceOfSatisfying(
            JsonDataException.class, e -> assertThat(e.error()).isEqualTo(JsonError.WRONG_KIND));
  }
}
