package org.sluicejson.bind.internal.container;

import java.lang.reflect.Executable;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.BindErrors;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.call.LazyCodec;
import org.sluicejson.bind.internal.call.Omissions;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.call.Remainder;
import org.sluicejson.bind.internal.call.UserCodec;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.bind.internal.model.Access;
import org.sluicejson.bind.internal.model.MemberRules;
import org.sluicejson.bind.internal.model.Settings;
import org.sluicejson.bind.internal.type.JavaType;
import org.sluicejson.bind.internal.type.Types;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonToken;
import org.sluicejson.core.internal.read.Cursor;

/** Maps, whose keys are of any type that JSON shows as a string or a number. */
public final class MapCodec extends Codec {
  final Class<?> type;
  final Class<?> keyClass;
  final LazyCodec values;
  final Settings settings;

  /** Null for strings, since a codec that a user gave String is for values. */
  final @Nullable LazyCodec keys;

  /** What makes an immutable map of the entries, once they are gathered. */
  final @Nullable Executable copier;

  /** The rules of the member that holds it, if they hide some keys. */
  final @Nullable MemberRules hiding;

  private final MemberRules.Inclusion inclusion;

  /** Whether keys of different classes, such as 1 and "1", could be written alike. */
  private final boolean mixedKeys;

  public MapCodec(JavaType map, CodecSource codecs) {
    type = map.rawType();
    settings = codecs.settings();
    JavaType key = Types.argument(map, Map.class, 0);
    keyClass = key.rawType() == Object.class ? String.class : key.rawType();
    keys = key.rawType() == String.class ? null : codecs.shared().lazy(key);
    values = codecs.lazy(Types.argument(map, Map.class, 1));
    hiding = codecs.rules().hidesKeysInside() ? codecs.rules() : null;
    copier = Containers.copyOf(type, Map.class);
    inclusion =
        settings.likeGson() && settings.omitNulls
            ? MemberRules.Inclusion.NON_NULL
            : codecs.rules().entryInclusion;
    mixedKeys =
        key.rawType() == Object.class
            || Types.isAbstract(key.rawType())
            || settings.preset != Settings.Preset.NONE;
  }

  @Override
  public Object read(Reading in) {
    return read(in, entries(in, null));
  }

  @Override
  public Object merge(Reading in, Object current) {
    return read(in, entries(in, current));
  }

  /** Begins a new map, with the entries of an existing one if that is given. */
  public MapEntries entries(Reading in, @Nullable Object existing) {
    return new MapEntries(this, in, (Map<?, ?>) existing);
  }

  private Object read(Reading in, MapEntries entries) {
    Cursor cursor = in.cursor;
    if (settings.likeGson() && cursor.peek() == JsonToken.BEGIN_ARRAY) {
      entries.readPairs();
      return entries.result();
    }
    in.beginObject();
    int level = cursor.depth();
    int firstFree = in.top;
    try {
      while (cursor.hasNext()) {
        entries.readValueOf(cursor.nextKey());
      }
      cursor.endObject();
    } catch (JsonDataException e) {
      in.recover(e, level, firstFree, () -> entries.readValueOf(cursor.nextKey()));
    }
    return entries.result();
  }

  @SuppressWarnings("unchecked") // it is new, and gets only its own kinds of key and value
  Map<@Nullable Object, @Nullable Object> newMap() {
    return type == Map.class || copier != null
        ? new LinkedHashMap<>()
        : (Map<@Nullable Object, @Nullable Object>) Containers.map(type, keyClass);
  }

  @Override
  public void write(Writing out, Object value) {
    out.beginObject();
    writeEntries(out, (Map<?, ?>) value, Set.of());
    out.endObject();
  }

  @Override
  public Remainder begin(Writing out, Object value) {
    out.beginObject();
    return remainingEntries(out, (Map<?, ?>) value, Set.of());
  }

  /** Writes the entries into an open object that already has the keys {@code taken}. */
  public void writeEntries(Writing out, Map<?, ?> map, Set<String> taken) {
    Codec valueCodec = values.get();
    KeyWriter keyWriter = new KeyWriter(map, taken);
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      String key = keyWriter.write(out, entry);
      if (key != null) {
        out.member(key, valueCodec, entry.getValue());
      }
    }
  }

  /** Returns what {@link #writeEntries} writes, followed by the end of the object. */
  public Remainder remainingEntries(Writing out, Map<?, ?> map, Set<String> taken) {
    Codec valueCodec = values.get();
    KeyWriter keyWriter = new KeyWriter(map, taken);
    Iterator<? extends Map.Entry<?, ?>> entries = map.entrySet().iterator();
    return steps -> {
      if (!entries.hasNext()) {
        out.endObject();
        return false;
      }
      Map.Entry<?, ?> entry = entries.next();
      String key = keyWriter.write(out, entry);
      if (key != null) {
        steps.beginChild(key, valueCodec, entry.getValue());
      }
      return true;
    };
  }

  /** Writes the keys of one map, and refuses any that would be written twice. */
  private final class KeyWriter {
    private final Map<?, ?> map;
    private final Set<String> taken;
    private @Nullable Set<String> converted;

    KeyWriter(Map<?, ?> map, Set<String> taken) {
      this.map = map;
      this.taken = taken;
    }

    /** Returns the key that it wrote, or null if the entry is left out. */
    @Nullable String write(Writing out, Map.Entry<?, ?> entry) {
      if (inclusion != MemberRules.Inclusion.ALWAYS && !keeps(entry.getValue())) {
        return null;
      }
      Object key = entry.getKey();
      String text = key instanceof String string ? string : textOf(key);
      if (hiding != null && !hiding.writesInside(text)) {
        return null;
      }
      boolean repeated = !taken.isEmpty() && taken.contains(text);
      if (!(key instanceof String)
          && (mixedKeys || (keys != null && keys.get() instanceof UserCodec))) {
        converted = converted != null ? converted : stringKeys(map);
        repeated |= !converted.add(text);
      }
      if (repeated) {
        throw BindErrors.writtenTwice(text);
      }
      out.emitter.key(text);
      return text;
    }
  }

  private boolean keeps(@Nullable Object value) {
    return Omissions.keeps(inclusion, value)
        && !(settings.likeGson() && value != null && values.get().writesAsNull(value));
  }

  private String textOf(@Nullable Object key) {
    if (key != null && keys != null && (!settings.likeGson() || keys.get() instanceof UserCodec)) {
      return keys.get().toKey(key);
    } else if (key == null && !settings.likeGson()) {
      throw new JsonDataException(JsonError.INVALID_VALUE, "A map has a null key");
    }
    return String.valueOf(key);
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
  public Object zero() {
    return copier == null ? newMap() : Access.create(Access.open(copier), newMap());
  }

  @Override
  public boolean isEmpty(Object value) {
    return ((Map<?, ?>) value)
        .values().stream().noneMatch(entry -> Omissions.keeps(inclusion, entry));
  }
}
