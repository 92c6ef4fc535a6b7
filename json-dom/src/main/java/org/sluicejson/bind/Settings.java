package org.sluicejson.bind;

import java.lang.reflect.AnnotatedElement;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.WriteOptions;

/** All that a builder was told. Nothing here changes once a mapper has it. */
record Settings(
    ParseOptions parseOptions,
    WriteOptions writeOptions,
    Naming naming,
    boolean requireAllMembers,
    boolean fillMissingWithZero,
    boolean omitNulls,
    boolean rejectUnknownKeys,
    boolean allowQuotedNumbers,
    Map<TypeRef<?>, JsonCodec<?>> codecs,
    List<JsonCodec.Factory> factories,
    Map<Class<?>, Map<String, MemberOptions>> members,
    Map<Class<?>, JsonShape.Kind> shapes,
    Map<Class<?>, Family> families) {

  /** Returns the options registered for a member of a class or its superclasses, or annotated. */
  MemberOptions.Values optionsOf(Class<?> owner, String name, AnnotatedElement element) {
    for (Class<?> type = owner; type != null; type = type.getSuperclass()) {
      MemberOptions registered = members.getOrDefault(type, Map.of()).get(name);
      if (registered != null) {
        return registered.values;
      }
    }
    return MemberOptions.annotatedOn(element).values;
  }

  JsonShape.@Nullable Kind shapeOf(Class<?> type) {
    JsonShape annotation = type.getAnnotation(JsonShape.class);
    JsonShape.Kind registered = shapes.get(type);
    return registered != null || annotation == null ? registered : annotation.value();
  }
}
