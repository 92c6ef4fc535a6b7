package org.sluicejson.bind;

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
import org.sluicejson.core.JsonError;

/**
 * Refuses input that floods one set or map with keys of the same hash code. A hash table can order
 * only some kinds of key, and takes quadratic time for the others, such as records and lists.
 */
final class Collisions {
  /** The most keys that may share a hash code, and the size below which none are counted. */
  static final int MOST = 500;

  private static final Set<Class<?>> ORDERED =
      Set.of(String.class, Integer.class, Long.class, Double.class, BigInteger.class, UUID.class);

  private final Map<Integer, Integer> counts = new HashMap<>();
  private int size;

  private Collisions() {}

  /** Returns whether a container could be flooded with keys of a class. */
  static boolean threaten(Object container, Class<?> key) {
    if (container instanceof HashMap
        || container instanceof HashSet
        || container instanceof ConcurrentHashMap) {
      return !ORDERED.contains(key);
    }
    return (container instanceof Set || container instanceof Map)
        && !(container instanceof SortedSet || container instanceof SortedMap);
  }

  /**
   * Counts a key that was just offered to a container, unless it was there already.
   *
   * @param earlier the container's counts so far
   * @param size the container's size now
   */
  static @Nullable Collisions count(
      @Nullable Collisions earlier, @Nullable Object key, int size, Reading in) {
    if (size <= MOST || (earlier != null && earlier.size == size)) {
      return earlier;
    }
    Collisions collisions = earlier != null ? earlier : new Collisions();
    collisions.size = size;
    if (collisions.counts.merge(Objects.hashCode(key), 1, Integer::sum) > MOST) {
      in.patience = 0;
      throw in.refuse(
          JsonError.CONTAINER_TOO_LARGE,
          "More than "
              + MOST
              + " keys have the same hash code; use a list, or a sorted set or map");
    }
    return collisions;
  }
}
