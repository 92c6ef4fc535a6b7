package org.sluicejson;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * These loops must be compiled on their own. Inlined, they use up their caller's allowance in some
 * runs and not in others, and their own word operations become calls, at half the speed.
 */
class InliningTest {
  /** HotSpot's FreqInlineSize. */
  private static final int LONGEST_INLINED = 325;

  private static final Pattern INSTRUCTION = Pattern.compile("(?m)^ +(\\d+): [a-z]");

  @ParameterizedTest
  @CsvSource({
    "core.internal.scan.Grammar, takeTokens",
    "core.internal.scan.UsualNumbers, takeNumbers",
    "core.internal.scan.TextRun, scan",
    "core.internal.read.TokenCursor, peek",
    "core.internal.scan.TextRun, rewrite",
    "core.internal.Utf16, decodeRuns",
    "path.internal.stream.Dispatcher, take"
  })
  void aMethodIsTooLongToInline(String type, String method) throws ClassNotFoundException {
    Class<?> owner = Class.forName("org.sluicejson." + type);
    StringWriter listing = new StringWriter();
    PrintWriter out = new PrintWriter(listing, true);
    String file = String.valueOf(owner.getResource(owner.getSimpleName() + ".class"));
    assertThat(ToolProvider.findFirst("javap").orElseThrow().run(out, out, "-p", "-c", file))
        .isZero();
    String code =
        Pattern.compile("\\R\\R")
            .splitAsStream(listing.toString())
            .filter(member -> member.contains(" " + method + "("))
            .findFirst()
            .orElseThrow();
    int lastOffset =
        INSTRUCTION
            .matcher(code)
            .results()
            .mapToInt(at -> Integer.parseInt(at.group(1)))
            .max()
            .orElseThrow();
    assertThat(lastOffset).isGreaterThanOrEqualTo(LONGEST_INLINED);
  }
}
