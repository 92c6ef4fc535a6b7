package org.sluicejson.bind.internal.container;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonToken;
import org.sluicejson.core.internal.read.Cursor;

/** One map while it is read. */
public final class MapEntries {
  private final MapCodec codec;
  private final Reading in;
  private final Map<@Nullable Object, @Nullable Object> map;
  private final DuplicateKeys rule;
  private final boolean merging;
  private @Nullable CollisionGuard guard;

  /** The keys of the input, if the map had others to begin with; those give way to the input. */
  private final @Nullable Set<@Nullable Object> given;

  MapEntries(MapCodec codec, Reading in, @Nullable Map<?, ?> existing) {
    this.codec = codec;
    this.in = in;
    map = codec.newMap();
    if (existing != null) {
      map.putAll(existing);
    }
    merging = existing != null && codec.settings.mergeNested;
    // A tree's reader has no rule of its own, yet different keys of a tree may convert alike.
    rule = (in.isOfTree() ? codec.settings.parseOptions : in.cursor.options()).duplicateKeys();
    given = map.isEmpty() ? null : new HashSet<>();
    guard =
        codec.keys == null && map instanceof HashMap
            ? null
            : CollisionGuard.of(map, codec.keyClass, in);
  }

  /** Reads the value of the key that was read last. */
  public void readValueOf(String key) {
    if (codec.hiding != null && !codec.hiding.readsInside(key)) {
      in.cursor.skipValue();
    } else {
      readValue(codec.keys == null ? key : convert(key, codec.keys.get()));
    }
  }

  /** Reads an array of pairs, which is how Gson writes keys that are no strings. */
  void readPairs() {
    Cursor cursor = in.cursor;
    if (codec.keys != null && codec.keyClass == String.class) {
      guard = CollisionGuard.of(map, Object.class, in); // here an untyped key may be a list
    }
    in.beginArray();
    while (cursor.hasNext()) {
      in.beginArray();
      readValue(codec.keys == null ? cursor.nextString() : codec.keys.get().readNullable(in));
      cursor.endArray();
    }
    cursor.endArray();
  }

  private @Nullable Object convert(String key, Codec keys) {
    try {
      return keys.fromKey(key, in);
    } catch (JsonDataException e) {
      throw new JsonDataException(
          e.error(), "Bad key: " + e.reason(), in.cursor.path(), e.getCause());
    }
  }

  private void readValue(@Nullable Object key) {
    if (rule != DuplicateKeys.LAST_WINS && isRepeat(key)) {
      in.cursor.skipValue();
      if (rule == DuplicateKeys.REJECT) { // the reader cannot know that 1 and 1.0 are one key
        throw in.refuse(JsonError.DUPLICATE_KEY, "The key equals an earlier one");
      }
    } else {
      Object current = merging && in.cursor.peek() == JsonToken.BEGIN_OBJECT ? map.get(key) : null;
      Codec values = codec.values.get();
      put(key, current == null ? values.readNullable(in) : values.merge(in, current));
    }
    if (guard != null) {
      guard.count(key, map.size(), in);
    }
  }

  private void put(@Nullable Object key, @Nullable Object value) {
    try {
      map.put(key, value);
    } catch (RuntimeException e) {
      throw in.refuse(
          "Putting " + (value == null ? "null" : "it") + " in " + codec.type.getName(), e);
    }
  }

  private boolean isRepeat(@Nullable Object key) {
    try {
      return given != null ? !given.add(key) : map.containsKey(key);
    } catch (RuntimeException e) {
      throw in.refuse("Finding the key in " + codec.type.getName(), e);
    }
  }

  /** Returns the map, once all its entries have been read. */
  public Object result() {
    return codec.copier == null ? map : Containers.copy(codec.copier, map, in);
  }
}
