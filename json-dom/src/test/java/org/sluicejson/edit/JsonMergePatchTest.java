package org.sluicejson.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sluicejson.edit.Samples.failure;
import static org.sluicejson.edit.Samples.json;

import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonPointer;
import org.sluicejson.dom.JsonNull;
import org.sluicejson.dom.JsonValue;

class JsonMergePatchTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'a':'b'} | {'a':'c'} | {'a':'c'}
      {'a':'b'} | {'b':'c'} | {'a':'b','b':'c'}
      {'a':'b'} | {'a':null} | {}
      {'a':'b','b':'c'} | {'a':null} | {'b':'c'}
      {'a':['b']} | {'a':'c'} | {'a':'c'}
      {'a':'c'} | {'a':['b']} | {'a':['b']}
      {'a':{'b':'c'}} | {'a':{'b':'d','c':null}} | {'a':{'b':'d'}}
      {'a':[{'b':'c'}]} | {'a':[1]} | {'a':[1]}
      ['a','b'] | ['c','d'] | ['c','d']
      {'a':'b'} | ['c'] | ['c']
      {'a':'foo'} | null | null
      {'a':'foo'} | 'bar' | 'bar'
      {'e':null} | {'a':1} | {'e':null,'a':1}
      [1,2] | {'a':'b','c':null} | {'a':'b'}
      {} | {'a':{'bb':{'ccc':null}}} | {'a':{'bb':{}}}
      """)
  void passesTheExamplesOfRfc7396(String original, String patch, String result) {
    JsonValue document = json(original);
    assertThat(JsonMergePatch.of(json(patch)).apply(document)).isEqualTo(json(result));
    assertThat(JsonMergePatch.diff(document, json(result)).apply(document)).isEqualTo(json(result));
    assertThat(document).isEqualTo(json(original));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'a':{'b':null},'c':1} | {'c':1.0,'a':{'b':null}} | {}
      {'a':{'b':1,'c':2},'d':3} | {'a':{'b':1,'c':4}} | {'d':null,'a':{'c':4}}
      {'a':1} | {'a':{}} | {'a':{}}
      {} | {'a':[{'b':null}]} | {'a':[{'b':null}]}
      [1] | [1] | [1]
      """)
  void findsOnlyWhatChanges(String from, String to, String patch) {
    JsonMergePatch expected = JsonMergePatch.of(json(patch));
    assertThat(JsonMergePatch.diff(json(from), json(to)))
        .isEqualTo(expected)
        .hasSameHashCodeAs(expected)
        .isNotEqualTo(JsonMergePatch.of(json("0")))
        .hasToString(json(patch).toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'a':1} | {'a':null} | /a
      {} | {'a':{'b':null}} | /a/b
      [] | {'a':null} | /a
      """)
  void refusesToLoseANullMember(String from, String to, String pointer) {
    JsonDataException e = failure(() -> JsonMergePatch.diff(json(from), json(to)));
    assertThat(e.error()).isEqualTo(JsonError.INVALID_PATCH);
    assertThat(e.pointer()).contains(JsonPointer.parse(pointer));
  }

  @Test
  void reachesAnyTargetOrNamesANewNull() {
    Random random = new Random(7396);
    for (int round = 0; round < 1_000; round++) {
      JsonValue from = Samples.value(random, 3);
      JsonValue to = round % 3 == 0 ? Samples.value(random, 3) : Samples.changed(random, from);
      try {
        assertThat(JsonMergePatch.diff(from, to).apply(from)).isEqualTo(to);
      } catch (JsonDataException e) {
        JsonPointer member = e.pointer().orElseThrow();
        assertThat(to.atPointer(member).isNull()).isTrue();
        if (from.findPointer(member).equals(Optional.of(JsonNull.INSTANCE))) {
          // Then the old null was an element, and "0" has become a key.
          assertThat(from.atPointer(member.parent()).kind())
              .isNotEqualTo(to.atPointer(member.parent()).kind());
        }
      }
    }
  }

  @Test
  void sharesNoContainer() {
    JsonValue source = json("{'b':[1]}");
    JsonValue document = json("{'a':[0]}");
    JsonMergePatch patch = JsonMergePatch.of(source);
    source.at("b").asArray().clear();
    patch.toValue().at("b").asArray().clear();
    patch.apply(document).asObject().values().forEach(array -> array.asArray().clear());
    assertThat(patch.apply(document)).isEqualTo(json("{'a':[0],'b':[1]}"));
  }

  @Test
  void reachesAChangeUnder200000Objects() {
    JsonValue from = Samples.nestedInObjects(200_000, json("1"));
    JsonValue to = Samples.nestedInObjects(200_000, json("2"));
    assertThat(JsonMergePatch.diff(from, to).apply(from)).isEqualTo(to);
  }
}
