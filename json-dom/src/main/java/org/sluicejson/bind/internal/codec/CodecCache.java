package org.sluicejson.bind.internal.codec;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.type.JavaType;

/**
 * Remembers a mapper's codecs without keeping a class loader alive.
 *
 * <p>A codec holds its classes and its mapper. If the classes live as long as this library does,
 * the mapper keeps the codec. Otherwise the shortest-lived class keeps it, and the two go together;
 * such a class remembers only its latest caches, so that discarded mappers do not pile up there.
 */
abstract class CodecCache {
  private static final int CACHES_PER_CLASS = 64;

  // Static, since a value that holds its own ClassValue is never released.
  private static final ClassValue<Map<CodecCache, Map<Object, Codec>>> GUESTS =
      new ClassValue<>() {
        @Override
        protected Map<CodecCache, Map<Object, Codec>> computeValue(Class<?> type) {
          return new ConcurrentHashMap<>();
        }
      };

  private final Map<Object, Codec> lasting = new ConcurrentHashMap<>();

  /** Returns a new codec. */
  abstract Codec make(JavaType type);

  Codec get(Class<?> type) {
    Codec codec = lasting.get(type);
    return codec != null ? codec : find(type, JavaType.of(type));
  }

  Codec get(JavaType type) {
    if (type.arguments().isEmpty()) {
      return get(type.rawType());
    }
    Codec codec = lasting.get(type);
    return codec != null ? codec : find(type, type);
  }

  private Codec find(Object key, JavaType type) {
    Class<?> host = shortestLived(type, CodecCache.class);
    if (host == null) {
      return make(type);
    }
    Map<Object, Codec> home = host == CodecCache.class ? lasting : guestOf(host);
    Codec codec = home.get(key);
    if (codec == null) {
      // Not computeIfAbsent: a factory may ask for other codecs.
      Codec made = make(type);
      codec = Objects.requireNonNullElse(home.putIfAbsent(key, made), made);
    }
    return codec;
  }

  private Map<Object, Codec> guestOf(Class<?> host) {
    Map<CodecCache, Map<Object, Codec>> caches = GUESTS.get(host);
    if (caches.size() >= CACHES_PER_CLASS && !caches.containsKey(this)) {
      caches.clear();
    }
    return caches.computeIfAbsent(this, unused -> new ConcurrentHashMap<>());
  }

  /** Returns the class that all the others outlive, or null if their loaders are unrelated. */
  private static @Nullable Class<?> shortestLived(JavaType type, Class<?> soFar) {
    Class<?> raw = type.rawType();
    Class<?> result;
    if (outlives(raw, soFar)) {
      result = soFar;
    } else if (soFar == CodecCache.class || outlives(soFar, raw)) {
      result = raw;
    } else {
      return null;
    }
    for (JavaType argument : type.arguments()) {
      result = shortestLived(argument, result);
      if (result == null) {
        return null;
      }
    }
    return result;
  }

  private static boolean outlives(Class<?> type, Class<?> other) {
    ClassLoader loader = type.getClassLoader();
    return loader == null
        || isAncestor(loader, other.getClassLoader())
        || isAncestor(loader, ClassLoader.getSystemClassLoader());
  }

  private static boolean isAncestor(ClassLoader ancestor, @Nullable ClassLoader loader) {
    return loader != null && (loader == ancestor || isAncestor(ancestor, loader.getParent()));
  }
}
