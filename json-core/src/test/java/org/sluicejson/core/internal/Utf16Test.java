package org.sluicejson.core.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class Utf16Test {
  private record Piece(String raw, String meaning) {
    Piece(String text) {
      this(text, text);
    }
  }

  private static final List<Piece> PIECES =
      List.of(
          new Piece("a"),
          new Piece(" "),
          new Piece("\u0080"),
          new Piece("ÿ"),
          new Piece("\u0100"),
          new Piece("ж"),
          new Piece("\u07ff"),
          new Piece("\u0800"),
          new Piece("水"),
          new Piece("\uffff"),
          new Piece("🚀"),
          new Piece("\\n", "\n"),
          new Piece("\\\\", "\\"),
          new Piece("\\u0000", "\0"),
          new Piece("\\u00e9", "é"),
          new Piece("\\u0100", "\u0100"),
          new Piece("\\ud83d\\ude80", "🚀"));

  /** What follows the text could pass for more of it. */
  private static final List<String> FOLLOWERS = List.of("", " ", "жжжж", "水水水", "\\n", "aaaaaaaa");

  @Test
  void decodesAnyMixOfRunsAndStopsAtItsEnd() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 20_000; round++) {
      StringBuilder raw = new StringBuilder();
      StringBuilder meaning = new StringBuilder();
      for (int runs = random.nextInt(6); runs > 0; runs--) {
        Piece piece = PIECES.get(random.nextInt(PIECES.size()));
        int count = 1 + random.nextInt(round % 1000 == 0 ? 20_000 : round % 4 == 0 ? 80 : 6);
        raw.append(piece.raw.repeat(count));
        meaning.append(piece.meaning.repeat(count));
      }
      int end = 1 + raw.toString().getBytes(UTF_8).length;
      byte[] bytes = ("\"" + raw + FOLLOWERS.get(round % FOLLOWERS.size())).getBytes(UTF_8);
      assertThat(Utf16.of(bytes, 1, end)).isEqualTo(raw.toString());
      assertThat(Utf16.ofRawText(bytes, 1, end)).isEqualTo(meaning.toString());
    }
  }
}
