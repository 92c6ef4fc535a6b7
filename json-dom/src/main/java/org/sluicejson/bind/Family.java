package org.sluicejson.bind;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.internal.Messages;

/**
 * A base type whose values are one of several alternatives.
 *
 * @param listed the subtypes that were named outright, in order, and what JSON calls them
 */
record Family(
    Class<?> base, JsonVariants.Tagging tagging, String key, Map<Class<?>, String> listed) {
  static final String DEFAULT_KEY = "type";

  /** Returns the family as its annotation, if any, describes it. */
  static Family declaredBy(Class<?> base) {
    JsonVariants annotation = base.getAnnotation(JsonVariants.class);
    if (annotation == null) {
      return new Family(base, JsonVariants.Tagging.DISCRIMINATOR, DEFAULT_KEY, Map.of());
    }
    Family family = new Family(base, annotation.value(), annotation.key(), Map.of());
    for (Class<?> subtype : annotation.subtypes()) {
      family = family.with(subtype, nameOf(subtype));
    }
    return family;
  }

  /** Returns the nearest family that was described, or else that of the furthest sealed type. */
  static @Nullable Family of(Class<?> type, Codecs codecs) {
    Family implied = null;
    for (Class<?> ancestor : Types.ancestry(type)) {
      Family family = codecs.settings.families().get(ancestor);
      boolean described = family != null || ancestor.isAnnotationPresent(JsonVariants.class);
      if (described || (ancestor.isSealed() && !Types.isFromJdk(ancestor))) {
        family = family != null ? family : declaredBy(ancestor);
        if (family.covers(type, codecs)) {
          if (described) {
            return family;
          }
          implied = family;
        }
      }
    }
    return implied;
  }

  private boolean covers(Class<?> type, Codecs codecs) {
    return type == base
        || (!alternativesUnder(type).isEmpty() && codecs.usersCodec(TypeRef.of(base)) == null);
  }

  Family tagged(JsonVariants.Tagging tagging, String key) {
    return new Family(base, tagging, key, listed);
  }

  Family with(Class<?> subtype, String name) {
    if (!base.isAssignableFrom(subtype)) {
      throw Failures.unsupported(subtype.getName() + " is not a subtype of " + base.getName());
    }
    Map<Class<?>, String> more = new LinkedHashMap<>(listed);
    more.put(subtype, name);
    return new Family(base, tagging, key, more);
  }

  private static String nameOf(Class<?> type) {
    JsonName name = type.getAnnotation(JsonName.class);
    return name != null ? name.value() : type.getSimpleName();
  }

  /** Returns the classes that an instance of a type may have, in the order they are tried. */
  private Set<Class<?>> alternativesUnder(Class<?> type) {
    Set<Class<?>> found = new LinkedHashSet<>();
    listed.keySet().forEach(subtype -> addAlternatives(subtype, found));
    addAlternatives(base, found);
    found.removeIf(alternative -> !type.isAssignableFrom(alternative));
    return found;
  }

  private void addAlternatives(Class<?> type, Set<Class<?>> found) {
    boolean branches = type.isSealed() && !type.isEnum();
    if (branches) {
      for (Class<?> permitted : type.getPermittedSubclasses()) {
        addAlternatives(permitted, found);
      }
    }
    if (type.isEnum() || !Types.isAbstract(type) || (!branches && listed.containsKey(type))) {
      found.add(type);
    }
  }

  /** Returns whether a value that is declared as this type may be of another class. */
  boolean hasAlternativesUnder(Class<?> type) {
    return alternativesUnder(type).stream().anyMatch(alternative -> alternative != type);
  }

  /** Returns whether an alternative keeps its tag even where it is the declared type. */
  boolean tags(Class<?> type, Codec own) {
    return !Types.isAbstract(type)
        && switch (tagging) {
          case DISCRIMINATOR -> own instanceof ObjectCodec object && !object.hasKey(key);
          case WRAPPER -> true;
          case UNTAGGED -> false;
        };
  }

  /** Returns the codec of the base or one of its subtypes. */
  Codec codec(TypeRef<?> type, Codecs codecs) {
    Map<String, Alternative> alternatives = new LinkedHashMap<>();
    for (Class<?> subclass : alternativesUnder(type.rawType())) {
      String name = listed.getOrDefault(subclass, nameOf(subclass));
      TypeRef<?> subtype = Types.subtype(type, subclass);
      Alternative alternative =
          new Alternative(name, subclass, new LazyCodec(() -> codecs.withoutTag(subtype)));
      if (alternatives.put(
              tagging == JsonVariants.Tagging.UNTAGGED ? subclass.getName() : name, alternative)
          != null) {
        throw Failures.unsupported(
            base.getName()
                + " has two alternatives named "
                + Messages.quote(name)
                + "; use @JsonName");
      }
    }
    return switch (tagging) {
      case DISCRIMINATOR -> new DiscriminatedCodec(type.rawType(), alternatives, key);
      case WRAPPER -> new WrapperCodec(type.rawType(), alternatives);
      case UNTAGGED -> new UntaggedCodec(type.rawType(), alternatives);
    };
  }

  /** One class of a family, with a codec that knows nothing of tags. */
  record Alternative(String name, Class<?> type, LazyCodec codec) {}
}
