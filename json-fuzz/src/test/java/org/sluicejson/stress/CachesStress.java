package org.sluicejson.stress;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.LL_Result;
import org.sluicejson.core.internal.KeyCache;
import org.sluicejson.core.internal.RawText;
import org.sluicejson.core.internal.scan.ShapeCache;
import org.sluicejson.dom.internal.store.KeyTable;

/** A race for a place in a cache may cost an entry, but never gives a wrong one. */
public final class CachesStress {
  private CachesStress() {}

  @JCStressTest
  @Outcome(id = Checks.BOTH_RIGHT, expect = ACCEPTABLE)
  @Outcome(expect = FORBIDDEN)
  @State
  public static class ShapesThatShareASlot {
    private static final ShapeCache<long[]> CACHE = new ShapeCache<>();

    /** The slot does not depend on so high a bit. */
    private static final long TWIN = 1L << 50;

    @Actor
    public void first(LL_Result result) {
      result.r1 = Checks.expect(1L, () -> lookUp(1));
    }

    @Actor
    public void second(LL_Result result) {
      result.r2 = Checks.expect(TWIN + 1, () -> lookUp(TWIN + 1));
    }

    private static long lookUp(long id) {
      long[] known = CACHE.get(id);
      return (known != null ? known : CACHE.put(id, new long[] {id}))[0];
    }
  }

  /** A late reader of an arena decodes bytes that the next user is overwriting. */
  @JCStressTest
  @Outcome(id = Checks.BOTH_RIGHT, expect = ACCEPTABLE)
  @Outcome(expect = FORBIDDEN, desc = "The cache holds one key's text under another's bytes")
  @State
  public static class KeyOverwrittenWhileItIsCached {
    private static final AtomicInteger SERIAL = new AtomicInteger();

    private final String before = "a" + SERIAL.incrementAndGet();
    private final String after = "b" + before.substring(1);
    private final byte[] bytes = before.getBytes(UTF_8);

    /** A key gets an entry at its second miss, or up to seven later if the slot is taken. */
    @Actor
    public void read() {
      for (int i = 0; i < 8; i++) {
        decode(bytes);
      }
    }

    @Actor
    public void overwrite() {
      for (int i = 0; i < 8; i++) {
        bytes[0] ^= 'a' ^ 'b';
        decode(bytes);
      }
    }

    @Arbiter
    public void readBoth(LL_Result result) {
      result.r1 = before.equals(decode(before.getBytes(UTF_8))) ? Checks.RIGHT : "wrong";
      result.r2 = after.equals(decode(after.getBytes(UTF_8))) ? Checks.RIGHT : "wrong";
    }

    private static String decode(byte[] key) {
      return KeyCache.decode(key, 0, key.length, RawText.PLAIN);
    }
  }

  @JCStressTest
  @Outcome(id = Checks.BOTH_RIGHT, expect = ACCEPTABLE)
  @Outcome(expect = FORBIDDEN)
  @State
  public static class KeysIndexedByTwoReaders {
    private final KeyTable table = new KeyTable(new String[] {"a", "b", "c", "d", "e", "f"}, 6);

    @Actor
    public void first(LL_Result result) {
      result.r1 = Checks.expect(5, () -> table.find("f"));
    }

    @Actor
    public void second(LL_Result result) {
      result.r2 = Checks.expect(List.of(4, 5), () -> List.of(table.find("e"), table.find("f")));
    }
  }

  /** So many keys with one hash make a map take over from the index. */
  @JCStressTest
  @Outcome(id = Checks.BOTH_RIGHT, expect = ACCEPTABLE)
  @Outcome(expect = FORBIDDEN)
  @State
  public static class CollidingKeysIndexedByTwoReaders {
    private static final int LAST = 69;
    private static final String[] KEYS =
        IntStream.rangeClosed(0, LAST)
            .mapToObj(n -> Integer.toBinaryString(128 + n).replace("0", "Aa").replace("1", "BB"))
            .toArray(String[]::new);

    private final KeyTable table = new KeyTable(KEYS.clone(), KEYS.length);

    @Actor
    public void first(LL_Result result) {
      result.r1 = Checks.expect(LAST, () -> table.find(KEYS[LAST]));
    }

    @Actor
    public void second(LL_Result result) {
      result.r2 =
          Checks.expect(
              List.of(0, LAST), () -> List.of(table.find(KEYS[0]), table.find(KEYS[LAST])));
    }
  }
}
