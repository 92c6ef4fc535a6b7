package org.sluicejson;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonException;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.path.JsonPath;

/** Readers and queries keep no objects, so their scanners must know which object a key is in. */
class RepeatedKeysTest {
  private static final ParseOptions OPTIONS =
      ParseOptions.defaults().allowJson5(true).duplicateKeys(DuplicateKeys.REJECT);

  private static final List<Consumer<JsonSource>> WAYS =
      List.of(
          source -> Json.parse(source, OPTIONS),
          source -> JsonReader.of(source, OPTIONS).skipValue(),
          source -> JsonPath.of("$.absent").stream(source, OPTIONS).forEach(match -> {}));

  @Test
  void aKeyRepeatsOnlyWithinItsOwnObjectHoweverItIsSpelled() {
    for (String key : List.of("\"k\"", "\"\\u006b\"", "'k'", "k", "é")) {
      assertError(Optional.empty(), "[{K:{K:1},b:{K:2}},{K:3},{b:{K:4},K:5}]".replace("K", key));
      for (String repeated : List.of("{K:1,K:2}", "{K:{b:1},K:2}", "[{b:1,K:1,c:1,K:2}]")) {
        assertError(Optional.of(JsonError.DUPLICATE_KEY), repeated.replace("K", key));
      }
    }
  }

  private static void assertError(Optional<JsonError> expected, String text) {
    for (Consumer<JsonSource> way : WAYS) {
      Optional<JsonError> found = Optional.empty();
      try {
        way.accept(JsonSource.of(text));
      } catch (JsonException e) {
        found = Optional.of(e.error());
      }
      assertEquals(expected, found, text);
    }
  }
}
