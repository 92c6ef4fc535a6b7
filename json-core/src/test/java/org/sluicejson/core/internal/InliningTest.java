package org.sluicejson.core.internal;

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
    "scan/Grammar, takeTokens",
    "scan/UsualNumbers, takeNumbers",
    "scan/TextRun, scan",
    "read/TokenCursor, peek",
    "scan/TextRun, rewrite",
    "Utf16, decodeRuns"
  })
  void aHotLoopIsTooLongToInline(String type, String method) {
    StringWriter listing = new StringWriter();
    PrintWriter out = new PrintWriter(listing, true);
    String file = String.valueOf(Swar.class.getResource(type + ".class"));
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
