package org.sluicejson.bind.internal.model;

import java.lang.reflect.Executable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.JsonCodec;
import org.sluicejson.bind.JsonShape;
import org.sluicejson.bind.Naming;
import org.sluicejson.bind.internal.type.JavaType;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.WriteOptions;

/** All that a builder was told. A mapper has a copy, which is never changed. */
public final class Settings {
  /** The library whose defaults a mapper follows. */
  public enum Preset {
    NONE,
    JACKSON,
    GSON
  }

  public Preset preset = Preset.NONE;
  public ParseOptions parseOptions = ParseOptions.defaults();
  public WriteOptions writeOptions = WriteOptions.defaults();

  /** Null leaves names as they are. */
  public @Nullable Naming naming;

  public boolean requireAllMembers;
  public boolean fillMissingWithZero;
  public boolean omitNulls;
  public boolean rejectUnknownKeys;
  public boolean allowQuotedNumbers;
  public boolean allowSingleAsArray;
  public boolean ignoreEnumCase;
  public boolean mergeNested;
  public boolean foreignAnnotations = true;
  public @Nullable TimeUnit timeUnit;
  public final Map<JavaType, JsonCodec<?>> codecs = new HashMap<>();
  public final Map<Class<?>, Map<String, MemberRules>> members = new HashMap<>();
  public final Map<Class<?>, JsonShape.Kind> shapes = new HashMap<>();
  public final Map<Class<?>, Variants> variants = new HashMap<>();
  public final Map<Class<?>, Executable> creators = new HashMap<>();
  public final Map<Class<?>, Object> fallbackConstants = new HashMap<>();
  public final Set<Class<?>> accessorTypes = new HashSet<>();

  public Settings copy() {
    Settings copy = new Settings();
    copy.preset = preset;
    copy.parseOptions = parseOptions;
    copy.writeOptions = writeOptions;
    copy.naming = naming;
    copy.requireAllMembers = requireAllMembers;
    copy.fillMissingWithZero = fillMissingWithZero;
    copy.omitNulls = omitNulls;
    copy.rejectUnknownKeys = rejectUnknownKeys;
    copy.allowQuotedNumbers = allowQuotedNumbers;
    copy.allowSingleAsArray = allowSingleAsArray;
    copy.ignoreEnumCase = ignoreEnumCase;
    copy.mergeNested = mergeNested;
    copy.foreignAnnotations = foreignAnnotations;
    copy.timeUnit = timeUnit;
    copy.codecs.putAll(codecs);
    copy.members.putAll(members);
    copy.shapes.putAll(shapes);
    copy.variants.putAll(variants);
    copy.creators.putAll(creators);
    copy.fallbackConstants.putAll(fallbackConstants);
    copy.accessorTypes.addAll(accessorTypes);
    return copy;
  }

  public boolean likeJackson() {
    return preset == Preset.JACKSON;
  }

  public boolean likeGson() {
    return preset == Preset.GSON;
  }

  /** Returns whether all of Jackson's annotations count. */
  boolean readsJackson() {
    return likeJackson() && foreignAnnotations;
  }

  /** Returns whether the annotations of any library that name or hide a member count. */
  public boolean readsAnyDialect() {
    return preset == Preset.NONE && foreignAnnotations;
  }

  /** Returns whether a class that the first release bound must be bound in just that way. */
  public boolean isAsReleased() {
    return preset == Preset.NONE && !foreignAnnotations;
  }

  /**
   * Returns the rules registered for a member, on its own class or one between that and the leaf. A
   * field that a subclass hides is not the one that the subclass's rules name.
   */
  @Nullable MemberRules registeredRules(Class<?> leaf, Class<?> owner, String name) {
    MemberRules found = null;
    for (Class<?> type = leaf; type != null && !members.isEmpty(); type = type.getSuperclass()) {
      if (found == null) {
        found = members.getOrDefault(type, Map.of()).get(name);
      }
      if (FieldMembers.declares(type, name) && !isAsReleased()) {
        if (type.isAssignableFrom(owner)) {
          break;
        }
        found = null;
      }
    }
    return found == null ? null : found.copy();
  }

  public JsonShape.@Nullable Kind shapeOf(Class<?> type) {
    JsonShape.Kind shape = shapes.get(type);
    JsonShape annotation = type.getAnnotation(JsonShape.class);
    if (shape == null && annotation != null) {
      return annotation.value();
    }
    return shape == null && readsJackson() ? JacksonAnnotations.shapeOf(type) : shape;
  }

  String keyOf(String name) {
    return naming == null ? name : naming.key(name);
  }
}
