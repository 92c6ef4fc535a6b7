package org.sluicejson.dom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.sluicejson.dom.Fixtures.assertFails;
import static org.sluicejson.dom.Fixtures.built;
import static org.sluicejson.dom.Fixtures.json;

import org.junit.jupiter.api.Test;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.JsonError;

class ValueStackTest {
  private final ValueStack stack = new ValueStack();

  @Test
  void buildsEveryKindOfValue() {
    stack.pushChars("k\ud83d");
    stack.pushKey("\ude80");
    stack.pushNull();
    stack.pushBoolean(false);
    stack.pushInt64(Long.MIN_VALUE);
    stack.pushUint64(-1);
    stack.pushDouble(0.1);
    stack.pushDouble(Double.NEGATIVE_INFINITY);
    stack.pushNumber("-1.10");
    stack.pushNumber(JsonString.of("1.5e3"));
    stack.pushChars("a\n");
    stack.pushString(JsonString.of("é"));
    stack.pushArray(0);
    stack.pushObject(0);
    stack.pushArray(11);
    stack.pushObject(1);
    JsonValue value = stack.release();
    String expected =
        "{'k🚀':[null,false,-9223372036854775808,18446744073709551615,0.1,-Infinity,-1.10,1.5e3,"
            + "'a\\né',[],{}]}";
    assertThat(value).hasToString(json(expected));
    assertThat(built(value)).hasToString(json(expected));
    assertThat(value.at("k🚀").asArray().getLong(7)).isEqualTo(1500);
  }

  @Test
  void misuseIsRefusedAndChangesNothing() {
    assertThatIllegalStateException().isThrownBy(stack::release);
    stack.pushKey("a");
    assertThatIllegalStateException().isThrownBy(stack::release);
    stack.pushChars("b");
    assertThatIllegalStateException().isThrownBy(stack::pushNull);
    assertThatIllegalStateException().isThrownBy(() -> stack.pushArray(0));
    stack.pushString("c");
    assertThatIllegalStateException().isThrownBy(stack::release);
    for (int size : new int[] {-1, 2, 3, Integer.MAX_VALUE}) {
      assertThatIllegalStateException().isThrownBy(() -> stack.pushArray(size));
      assertThatIllegalStateException().isThrownBy(() -> stack.pushObject(size));
    }
    assertThatIllegalArgumentException().isThrownBy(() -> stack.pushNumber("1,2"));
    stack.pushObject(1);
    assertThat(stack.release()).hasToString(json("{'a':'bc'}"));
    assertThatIllegalStateException().isThrownBy(stack::release);
    assertThatIllegalStateException().isThrownBy(stack::pushNull);
  }

  @Test
  void anObjectNeedsKeys() {
    stack.pushString("a");
    stack.pushNull();
    assertThatIllegalStateException().isThrownBy(() -> stack.pushObject(1));
  }

  @Test
  void appliesTheRuleForRepeatedKeys() {
    assertThat(repeatKey(stack)).hasToString(json("{'n':2}"));
    assertThat(repeatKey(new ValueStack(DuplicateKeys.FIRST_WINS))).hasToString(json("{'n':1}"));
    assertFails(JsonError.DUPLICATE_KEY, () -> repeatKey(new ValueStack(DuplicateKeys.REJECT)));
  }

  private static JsonValue repeatKey(ValueStack stack) {
    for (int i = 1; i <= 2; i++) {
      stack.pushKey("n");
      stack.pushInt64(i);
    }
    stack.pushObject(2);
    return stack.release();
  }

  @Test
  void mustBeResetAfterBadData() {
    assertFails(JsonError.INVALID_UTF16, () -> stack.pushString("\ud800"));
    assertThatIllegalStateException().isThrownBy(stack::pushNull);
    stack.reset(JsonArena.fixed(32));
    assertFails(JsonError.ARENA_FULL, () -> stack.pushString("x".repeat(40)));
    assertThatIllegalStateException().isThrownBy(stack::release);
    stack.reset();
    stack.pushString("x");
    assertThat(stack.release().asString()).isEqualTo("x");
  }

  @Test
  void buildsInAnArena() {
    JsonArena arena = JsonArena.fixed(256);
    stack.reset(arena);
    JsonValue value = repeatKey(stack);
    assertThat(value.at("n").asInt()).isEqualTo(2);
    stack.reset(arena);
    arena.reset();
    assertThatIllegalStateException().isThrownBy(value::toString);
    assertThatIllegalStateException().isThrownBy(stack::pushNull);
  }
}
