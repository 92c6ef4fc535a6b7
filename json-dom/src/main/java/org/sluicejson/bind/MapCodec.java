package org.sluicejson.bind;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.internal.Messages;
import org.sluicejson.core.internal.Trusted;

/** Maps, whose keys are of any type that JSON shows as a string or a number. */
final class MapCodec extends Codec {
  private final Class<?> type;
  private final Class<?> keyClass;
  private final LazyCodec keys;
  private final LazyCodec values;
  private final Supplier<Object> creator;
  private final DuplicateKeys mappersRule;

  /** Whether keys of different classes, such as 1 and "1", could be written alike. */
  private final boolean mixedKeys;

  MapCodec(TypeRef<?> map, Codecs codecs) {
    type = map.rawType();
    TypeRef<?> key = Types.argument(map, Map.class, 0);
    keyClass = key.rawType() == Object.class ? String.class : key.rawType();
    // A codec that a user gave String is for values.
    keys = key.rawType() == String.class ? new LazyCodec(() -> TextCodec.STRING) : codecs.lazy(key);
    values = codecs.lazy(Types.argument(map, Map.class, 1));
    creator = Containers.map(type, key.rawType());
    mappersRule = codecs.settings.parseOptions().duplicateKeys();
    mixedKeys = key.rawType() == Object.class || Types.isAbstract(key.rawType());
  }

  @Override
  Object read(Reading in) {
    Object map = zero();
    // What a constructor put there is no repeat, and gives way to the input.
    Set<@Nullable Object> given = ((Map<?, ?>) map).isEmpty() ? null : new HashSet<>();
    in.beginObject();
    int open = in.open;
    int depth = in.depth;
    int top = in.top;
    Misfits misfits = null;
    Collisions collisions = null;
    boolean floodable = Collisions.threaten(map, keyClass);
    while (in.reader.hasNext()) {
      String text = in.reader.nextKey();
      try {
        Object key = readEntry(in, text, map, given);
        if (floodable) {
          collisions = Collisions.count(collisions, key, ((Map<?, ?>) map).size(), in);
        }
        Misfits.forgive(misfits, in);
      } catch (JsonDataException e) {
        misfits = Misfits.add(misfits, e, in, open, depth, top);
      }
    }
    Misfits.throwFirst(misfits);
    in.endObject();
    return map;
  }

  /** Reads an unknown member into the map that collects them, and returns the map's counts. */
  @Nullable Collisions collect(Reading in, Map<?, ?> map, @Nullable Collisions earlier) {
    Object key = readEntry(in, in.reader.lastKey(), map, null);
    return Collisions.threaten(map, keyClass)
        ? Collisions.count(earlier, key, map.size(), in)
        : null;
  }

  /**
   * Reads the value of a key into a map, whose keys so far are {@code given} or else its own, and
   * returns the converted key.
   */
  private @Nullable Object readEntry(
      Reading in, String text, Object target, @Nullable Set<@Nullable Object> given) {
    @SuppressWarnings("unchecked") // it is new, and gets only its own kinds of key and value
    Map<@Nullable Object, @Nullable Object> map = (Map<@Nullable Object, @Nullable Object>) target;
    Object key = readKey(in, text);
    DuplicateKeys rule = rule(in.reader.options());
    if (rule != DuplicateKeys.LAST_WINS && isRepeat(key, map, given, in)) {
      in.reader.skipValue();
      if (rule == DuplicateKeys.REJECT) { // the reader cannot know that 1 and 1.0 are one key
        throw in.refuse(JsonError.DUPLICATE_KEY, "The key equals an earlier one");
      }
      return key;
    }
    Object value = values.get().readNullable(in);
    try {
      map.put(key, value);
    } catch (RuntimeException e) {
      throw in.refuse("Putting " + (value == null ? "null" : "it") + " in " + type.getName(), e);
    }
    return key;
  }

  /** A tree's reader has no rule of its own, yet different keys of a tree may convert alike. */
  @SuppressWarnings("ReferenceEquality") // only a tree's reader has that instance
  private DuplicateKeys rule(ParseOptions options) {
    return options == Trusted.PARSE ? mappersRule : options.duplicateKeys();
  }

  private boolean isRepeat(
      @Nullable Object key, Map<?, ?> map, @Nullable Set<@Nullable Object> given, Reading in) {
    try {
      return given != null ? !given.add(key) : map.containsKey(key);
    } catch (RuntimeException e) {
      throw in.refuse("Finding the key in " + type.getName(), e);
    }
  }

  private @Nullable Object readKey(Reading in, String text) {
    Codec codec = keys.get();
    try {
      return codec == TextCodec.STRING ? text : codec.fromKey(text, in);
    } catch (JsonDataException e) {
      throw new JsonDataException(
          e.error(), "Bad key: " + e.reason(), in.reader.path(), e.getCause());
    }
  }

  @Override
  void write(Writing out, Object value) {
    out.beginObject();
    writeEntries(out, (Map<?, ?>) value, Set.of());
    out.endObject();
  }

  /** Writes the entries into an open object that already has the keys {@code taken}. */
  void writeEntries(Writing out, Map<?, ?> map, Set<String> taken) {
    Codec keyCodec = keys.get();
    Codec valueCodec = values.get();
    Set<String> converted = null;
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      Object key = entry.getKey();
      if (key == null) {
        throw new JsonDataException(JsonError.INVALID_VALUE, "A map has a null key");
      }
      String text = key instanceof String string ? string : keyCodec.toKey(key);
      boolean repeated = !taken.isEmpty() && taken.contains(text);
      if (!(key instanceof String) && (mixedKeys || keyCodec instanceof UserCodec)) {
        converted = converted != null ? converted : stringKeys(map);
        repeated |= !converted.add(text);
      }
      if (repeated) {
        throw new JsonDataException(
            JsonError.DUPLICATE_KEY, "The key " + Messages.quote(text) + " would be written twice");
      }
      out.writer.key(text);
      out.member(text, valueCodec, entry.getValue());
    }
  }

  private static Set<String> stringKeys(Map<?, ?> map) {
    Set<String> strings = new HashSet<>();
    for (Object key : map.keySet()) {
      if (key instanceof String string) {
        strings.add(string);
      }
    }
    return strings;
  }

  @Override
  Object zero() {
    return creator.get();
  }
}
