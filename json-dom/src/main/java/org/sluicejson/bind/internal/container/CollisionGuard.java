package org.sluicejson.bind.internal.container;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;

/**
 * Refuses input that floods one set or map with keys of the same hash code. A hash table can order
 * only some kinds of key, and takes quadratic time for the others, such as records and lists. Sets
 * within sets multiply that time, so the comparing is also charged to the whole call.
 */
final class CollisionGuard {
  /** The most keys that may share a hash code, among those that come after as many others. */
  static final int MOST = 500;

  /** So few keys, each this short in the input, are cheap to compare and are not counted. */
  private static final int FEW = 8;

  private static final int SHORT = 32;

  /** The bytes that any call may compare; it earns {@link #MOST} more for each that it reads. */
  private static final long FREE_WORK = 16L << 20;

  private static final Set<Class<?>> ORDERED =
      Set.of(String.class, Integer.class, Long.class, Double.class, BigInteger.class, UUID.class);

  private static final class Tally {
    int all;
    int late;
  }

  private final Map<Integer, Tally> byHash = new HashMap<>();
  private int size;
  private long offset;
  private long work;

  private CollisionGuard(Reading in) {
    beforeKey(in);
  }

  /** Returns a guard if a container could be flooded with keys of a class. */
  static @Nullable CollisionGuard of(Object container, Class<?> key, Reading in) {
    return !key.isEnum() && isThreatened(container, key) ? new CollisionGuard(in) : null;
  }

  private static boolean isThreatened(Object container, Class<?> key) {
    if (container instanceof HashMap
        || container instanceof HashSet
        || container instanceof ConcurrentHashMap) {
      return !ORDERED.contains(key);
    }
    return (container instanceof Set || container instanceof Map)
        && !(container instanceof SortedSet || container instanceof SortedMap);
  }

  private void beforeKey(Reading in) {
    offset = in.cursor.offset();
    work = in.collisionWork;
  }

  /** Counts a key that was just offered to the container, which now has the given size. */
  void count(@Nullable Object key, int sizeNow, Reading in) {
    long length = in.cursor.offset() - offset;
    if (sizeNow > FEW || length > SHORT) {
      Tally tally = byHash.computeIfAbsent(Objects.hashCode(key), hash -> new Tally());
      in.collisionWork += tally.all * (length + in.collisionWork - work);
      if (sizeNow > size) {
        tally.all++;
        tally.late += sizeNow > MOST ? 1 : 0;
      }
      if (tally.late > MOST) {
        throw flooded("More than " + MOST + " keys", in);
      } else if (in.collisionWork > FREE_WORK + 2 * MOST * in.cursor.offset()) {
        throw flooded("Too many nested keys", in);
      }
    }
    size = sizeNow;
    beforeKey(in);
  }

  private static JsonDataException flooded(String keys, Reading in) {
    in.losePatience();
    return in.refuse(
        JsonError.CONTAINER_TOO_LARGE,
        keys + " have the same hash code; use a list, or a sorted set or map");
  }
}
