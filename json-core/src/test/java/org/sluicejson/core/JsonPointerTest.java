package org.sluicejson.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonPointerTest {
  /** The examples of RFC 6901, sections 5 and 6, and two more. */
  @ParameterizedTest
  @CsvSource({
    "/foo, '#/foo', foo",
    "/, '#/', ''",
    "/a~1b, '#/a~1b', a/b",
    "/c%d, '#/c%25d', c%d",
    "/e^f, '#/e%5Ef', e^f",
    "/g|h, '#/g%7Ch', g|h",
    "/i\\j, '#/i%5Cj', i\\j",
    "/k\"l, '#/k%22l', k\"l",
    "'/ ', '#/%20', ' '",
    "/m~0n, '#/m~0n', m~n",
    "/~01, '#/~01', ~1",
    "/é, '#/%C3%A9', é"
  })
  void readsAndWritesBothForms(String text, String fragment, String key) {
    JsonPointer pointer = JsonPointer.parse(text);
    assertThat(pointer.tokens()).containsExactly(key);
    assertThat(pointer).hasToString(text).isEqualTo(JsonPointer.parse(fragment));
    assertThat(pointer.toUriFragment()).isEqualTo(fragment);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x", "/x~9", "/x~", "#x", "#/%", "#/%4", "#/%zz", "#/%é0", "#/%FF"})
  void refusesWhatIsNoPointer(String text) {
    assertThat(catchThrowableOfType(JsonDataException.class, () -> JsonPointer.parse(text)).error())
        .isEqualTo(JsonError.INVALID_POINTER);
  }

  @Test
  void buildsPathsFromTheRoot() {
    JsonPointer root = JsonPointer.root();
    JsonPointer pointer = root.append("a/").append(0).append("");
    assertThat(pointer).hasToString("/a~1/0/").hasSameHashCodeAs(JsonPointer.parse("/a~1/0/"));
    assertThat(pointer.parent()).isEqualTo(JsonPointer.of(List.of("a/", "0")));
    assertThat(List.of(JsonPointer.parse(""), JsonPointer.parse("#"))).containsOnly(root);
    assertThatIllegalStateException().isThrownBy(root::parent);
    assertThatIllegalArgumentException().isThrownBy(() -> root.append(-1));
    assertThatThrownBy(root.append("\ud800")::toUriFragment).isInstanceOf(JsonDataException.class);
  }
}
