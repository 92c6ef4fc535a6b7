package org.sluicejson.jsonp;

import jakarta.json.JsonConfig;
import jakarta.json.stream.JsonGenerator;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.WriteOptions;

/** The properties of a factory: those that it was given and supports. */
final class Config {
  private final Map<String, ?> inUse;

  Config(@Nullable Map<String, ?> given, String... supported) {
    Map<String, @Nullable Object> kept = new LinkedHashMap<>();
    for (String name : supported) {
      if (given != null && given.containsKey(name)) {
        kept.put(name, given.get(name));
      }
    }
    inUse = Collections.unmodifiableMap(kept);
  }

  Map<String, ?> inUse() {
    return inUse;
  }

  ParseOptions parseOptions() {
    ParseOptions options =
        get(SluiceJsonProvider.PARSE_OPTIONS, ParseOptions.class, ParseOptions.defaults());
    return inUse.containsKey(JsonConfig.KEY_STRATEGY)
        ? options.duplicateKeys(duplicateKeys())
        : options;
  }

  DuplicateKeys duplicateKeys() {
    return switch (get(
        JsonConfig.KEY_STRATEGY, JsonConfig.KeyStrategy.class, JsonConfig.KeyStrategy.LAST)) {
      case FIRST -> DuplicateKeys.FIRST_WINS;
      case LAST -> DuplicateKeys.LAST_WINS;
      case NONE -> DuplicateKeys.REJECT;
    };
  }

  /** Any value turns pretty printing on, even false: the API says so. */
  WriteOptions writeOptions() {
    WriteOptions options =
        get(SluiceJsonProvider.WRITE_OPTIONS, WriteOptions.class, WriteOptions.defaults());
    return inUse.containsKey(JsonGenerator.PRETTY_PRINTING) && options.indent().isEmpty()
        ? options.indent("    ")
        : options;
  }

  private <T> T get(String name, Class<T> type, T otherwise) {
    Object value = inUse.get(name);
    if (value != null && !type.isInstance(value)) {
      throw new IllegalArgumentException(
          name + " must be a " + type.getName() + ", not a " + value.getClass().getName());
    }
    return value == null ? otherwise : type.cast(value);
  }
}
