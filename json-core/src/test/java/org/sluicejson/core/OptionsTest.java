package org.sluicejson.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class OptionsTest {
  @Test
  void parseDefaultsAreStrictAndLimited() {
    assertThat(settings(ParseOptions.defaults()))
        .isEqualTo(
            List.of(
                false,
                false,
                false,
                false,
                false,
                true,
                DuplicateKeys.LAST_WINS,
                1_000,
                4_096,
                1L << 20,
                256L << 20,
                Long.MAX_VALUE,
                Long.MAX_VALUE,
                false,
                false,
                false));
  }

  @Test
  void writeDefaultsAreCompactAndStrict() {
    assertThat(settings(WriteOptions.defaults()))
        .isEqualTo(
            List.of("", "\n", 0, false, false, false, WriteOptions.NonFinite.ERROR, false, 0));
  }

  @Test
  void eachParseSetterChangesItsOwnSettingInACopy() {
    assertSetters(
        ParseOptions.defaults(),
        OptionsTest::settings,
        List.of(
            o -> o.allowComments(true),
            o -> o.allowTrailingCommas(true),
            o -> o.allowInfinityAndNan(true),
            o -> o.allowInvalidUtf8(true),
            o -> o.allowInvalidUtf16(true),
            o -> o.convertNumbers(false),
            o -> o.duplicateKeys(DuplicateKeys.REJECT),
            o -> o.maxDepth(1),
            o -> o.maxNumberLength(2),
            o -> o.maxKeyLength(3),
            o -> o.maxStringLength(4),
            o -> o.maxContainerSize(5),
            o -> o.maxDocumentLength(6),
            o -> o.recordSeparators(true),
            o -> o.allowJson5(true),
            o -> o.allowControlCharacters(true)));
  }

  @Test
  void eachWriteSetterChangesItsOwnSettingInACopy() {
    assertSetters(
        WriteOptions.defaults(),
        OptionsTest::settings,
        List.of(
            o -> o.indent("\t"),
            o -> o.lineSeparator("\r"),
            o -> o.inlineArrayWidth(1),
            o -> o.sortKeys(true),
            o -> o.asciiOnly(true),
            o -> o.htmlSafe(true),
            o -> o.nonFinite(WriteOptions.NonFinite.NULL),
            o -> o.replaceLoneSurrogates(true),
            o -> o.plainNumbers(9)));
  }

  private static <T> void assertSetters(
      T defaults, Function<T, List<Object>> settings, List<UnaryOperator<T>> setters) {
    T options = defaults;
    for (int changed = 0; changed < setters.size(); changed++) {
      T copy = setters.get(changed).apply(options);
      T twin = setters.get(changed).apply(options);
      assertThat(copy).isNotEqualTo(options).isEqualTo(twin).hasSameHashCodeAs(twin);
      for (int i = 0; i < setters.size(); i++) {
        assertThat(settings.apply(copy).get(i).equals(settings.apply(options).get(i)))
            .as("setting %d is kept by setter %d", i, changed)
            .isEqualTo(i != changed);
      }
      options = copy;
    }
  }

  @Test
  void senselessSettingsAreRefused() {
    ParseOptions parse = ParseOptions.defaults();
    WriteOptions write = WriteOptions.defaults();
    for (Supplier<Object> setter :
        List.<Supplier<Object>>of(
            () -> parse.maxDepth(-1),
            () -> parse.maxNumberLength(0),
            () -> parse.maxKeyLength(-1),
            () -> parse.maxStringLength(-1),
            () -> parse.maxContainerSize(0),
            () -> parse.maxDocumentLength(0),
            () -> write.indent("--"),
            () -> write.lineSeparator(","),
            () -> write.plainNumbers(-1),
            () -> write.inlineArrayWidth(-1))) {
      assertThatIllegalArgumentException().isThrownBy(setter::get);
    }
  }

  private static List<Object> settings(ParseOptions o) {
    return List.of(
        o.allowComments(),
        o.allowTrailingCommas(),
        o.allowInfinityAndNan(),
        o.allowInvalidUtf8(),
        o.allowInvalidUtf16(),
        o.convertNumbers(),
        o.duplicateKeys(),
        o.maxDepth(),
        o.maxNumberLength(),
        o.maxKeyLength(),
        o.maxStringLength(),
        o.maxContainerSize(),
        o.maxDocumentLength(),
        o.recordSeparators(),
        o.allowJson5(),
        o.allowControlCharacters());
  }

  private static List<Object> settings(WriteOptions o) {
    return List.of(
        o.indent(),
        o.lineSeparator(),
        o.inlineArrayWidth(),
        o.sortKeys(),
        o.asciiOnly(),
        o.htmlSafe(),
        o.nonFinite(),
        o.replaceLoneSurrogates(),
        o.plainNumbers());
  }
}
