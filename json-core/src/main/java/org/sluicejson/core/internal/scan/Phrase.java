package org.sluicejson.core.internal.scan;

import org.jspecify.annotations.Nullable;
import org.sluicejson.core.internal.Swar;

/**
 * A few bytes to look for in a window, four words at a time. They lie in fields, and in a chain
 * rather than an array, since the JIT would unroll a loop over one at more cost than gain.
 */
class Phrase {
  /** The most bytes of a phrase. */
  static final int LONGEST = 64;

  private static final int LINK = 4 * Long.BYTES;

  private long word0;
  private long word1;
  private long word2;
  private long word3;

  // The bytes of each word that count.
  private long mask0;
  private long mask1;
  private long mask2;
  private long mask3;

  private final @Nullable Phrase spare;

  /** The spare, if this link does not hold all. */
  private @Nullable Phrase rest;

  Phrase(int longest) {
    spare = longest > LINK ? new Phrase(longest - LINK) : null;
  }

  /** Becomes the given bytes of a window. */
  final void spell(byte[] window, int from, int to) {
    mask0 = maskOf(to - from);
    mask1 = maskOf(to - from - 8);
    mask2 = maskOf(to - from - 16);
    mask3 = maskOf(to - from - 24);
    word0 = Swar.word(window, from) & mask0;
    word1 = Swar.word(window, from + 8) & mask1;
    word2 = Swar.word(window, from + 16) & mask2;
    word3 = Swar.word(window, from + 24) & mask3;
    rest = to - from > LINK ? spare : null;
    if (rest != null) {
      rest.spell(window, from + LINK, to);
    }
  }

  private static long maskOf(int bytes) {
    return bytes < Long.BYTES ? Swar.firstBytes(-1, Math.max(bytes, 0)) : -1;
  }

  /** Makes it match no bytes at all, by asking for a bit that the mask clears. */
  final void erase() {
    word0 = 1;
    mask0 = 0;
  }

  final boolean standsAt(byte[] window, int from) {
    Phrase link = this;
    int pos = from;
    while ((((Swar.word(window, pos + 24) & link.mask3) ^ link.word3)
            | ((Swar.word(window, pos) & link.mask0) ^ link.word0)
            | ((Swar.word(window, pos + 8) & link.mask1) ^ link.word1)
            | ((Swar.word(window, pos + 16) & link.mask2) ^ link.word2))
        == 0) {
      link = link.rest;
      if (link == null) {
        return true;
      }
      pos += LINK;
    }
    return false;
  }
}
