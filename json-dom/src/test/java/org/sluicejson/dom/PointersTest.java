package org.sluicejson.dom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sluicejson.dom.Fixtures.assertFails;
import static org.sluicejson.dom.Fixtures.json;
import static org.sluicejson.dom.Fixtures.tree;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluicejson.Json;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonPointer;

class PointersTest {
  private static final JsonValue ONE = JsonNumber.of(1);

  @Test
  void followsTheExamplesOfRfc6901() {
    JsonValue document =
        tree(
            "{'foo':['bar','baz'],'':0,'a/b':1,'c%d':2,'e^f':3,'g|h':4,'i\\\\j':5,'k\\'l':6,' ':7,'m~n':8}");
    assertThat(document.atPointer("")).isSameAs(document).isSameAs(document.atPointer("#"));
    assertThat(document.atPointer("/foo")).isEqualTo(Json.array("bar", "baz"));
    assertThat(document.atPointer("#/foo/0").asString()).isEqualTo("bar");
    for (List<String> pointers :
        List.of(
            List.of("/", "/a~1b", "/c%d", "/e^f", "/g|h", "/i\\j", "/k\"l", "/ ", "/m~0n"),
            List.of(
                "#/", "#/a~1b", "#/c%25d", "#/e%5Ef", "#/g%7Ch", "#/i%5Cj", "#/k%22l", "#/%20",
                "#/m~0n"))) {
      assertThat(pointers)
          .map(p -> document.atPointer(p).asInt())
          .containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 8);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "/x/y,NOT_FOUND,/x",
    "/a/2,NOT_FOUND,/a/2",
    "/a/-,NOT_FOUND,/a/-",
    "/a/4294967296,NOT_FOUND,/a/4294967296",
    "/a/01,INVALID_POINTER,/a/01",
    "/a/-1,INVALID_POINTER,/a/-1",
    "/a/,INVALID_POINTER,/a/",
    "/a/0/b/c,WRONG_KIND,/a/0/b"
  })
  void aFailureNamesTheStepThatFailed(String pointer, JsonError error, String step) {
    JsonValue document = tree("{'a':[1,2]}");
    JsonDataException failure =
        (JsonDataException) assertFails(error, () -> document.atPointer(pointer));
    assertThat(failure.pointer()).contains(JsonPointer.parse(step));
    assertThat(document.findPointer(pointer)).isEmpty();
    assertFails(error, () -> document.removeAtPointer(pointer));
    assertThat(document).hasToString(json("{'a':[1,2]}"));
  }

  @Test
  void escapesAreCheckedAndUndoneOnce() {
    assertFails(JsonError.INVALID_POINTER, () -> tree("{}").findPointer("/x~9"));
    assertFails(JsonError.INVALID_POINTER, () -> tree("{}").atPointer("/x~"));
    assertThat(assertFails(JsonError.NOT_FOUND, () -> tree("{'/':1}").atPointer("/~01")))
        .hasMessageContaining("\"~1\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "/a|{'a':1}",
        "/a/0|{'a':[1]}",
        "/a/1|{'a':[0,1]}",
        "/a/-|{'a':[0,1]}",
        "/a/-/b|{'a':[0,{'b':1}]}",
        "/0|{'a':[0],'0':1}",
        "/b/3000|{'a':[0],'b':{'3000':1}}",
        "/a/-/1/c|{'a':[0,{'1':{'c':1}}]}",
        "/b/0/-/01|{'a':[0],'b':[[{'01':1}]]}"
      })
  void setCreatesWhatIsMissing(String pointer, String expected) {
    assertThat(tree("{'a':[0]}").setAtPointer(pointer, ONE)).hasToString(json(expected));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "/a/2", "/a/x", "/a/0/b", "/a/2000000000", "/a/0/b/c", "/a/2/b"})
  void setChangesNothingWhenItFails(String pointer) {
    JsonValue document = tree("{'a':[0]}");
    assertThatThrownBy(() -> document.setAtPointer(pointer, ONE))
        .isInstanceOf(JsonDataException.class);
    assertThat(document).hasToString(json("{'a':[0]}"));
  }

  @Test
  void removeReturnsWhatWasThere() {
    JsonValue document = tree("{'a':[1,2],'b':1}");
    assertThat(document.removeAtPointer("/a/0")).isEqualTo(ONE);
    assertThat(document.removeAtPointer("/b")).isEqualTo(ONE);
    assertFails(JsonError.INVALID_POINTER, () -> document.removeAtPointer(""));
    assertThat(document).hasToString(json("{'a':[2]}"));
  }

  @Test
  void setReplacesANullOnTheWay() {
    assertThat(tree("{'a':null,'b':2}").setAtPointer("/a/on", ONE))
        .hasToString(json("{'a':{'on':1},'b':2}"));
    assertThat(tree("[null,2]").setAtPointer("/0/-/x", ONE)).hasToString(json("[[{'x':1}],2]"));
    assertFails(JsonError.WRONG_KIND, () -> tree("null").setAtPointer("/a", ONE));
  }
}
