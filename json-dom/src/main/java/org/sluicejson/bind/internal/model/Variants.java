package org.sluicejson.bind.internal.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.JsonFallback;
import org.sluicejson.bind.JsonMapping;
import org.sluicejson.bind.JsonName;
import org.sluicejson.bind.JsonVariants;
import org.sluicejson.bind.internal.type.Types;

/** A base type whose values are one of several alternatives, and how JSON tells them apart. */
public final class Variants {
  public static final String DEFAULT_KEY = "type";

  public final Class<?> base;
  public JsonVariants.Tagging tagging;
  public String key;

  /** Whether a wrapper is an array of the name and the value, rather than an object. */
  public boolean tagInArray;

  /** Whether the tag is written only as a member of the alternative. */
  public boolean tagIsMember;

  /** Whether a member that has the tag's key is left as it is when the tag is read. */
  public boolean hidesTag;

  /** The alternative for a tag that names none, if there is one. */
  public @Nullable Class<?> fallback;

  /** Whether an object with such a tag is read as null instead. */
  public boolean unknownIsNull;

  @Nullable Function<Class<?>, String> nameOfUnlisted;

  /** The subtypes that were named outright, in order. The first name of each is the one written. */
  private final Map<Class<?>, List<String>> listed = new LinkedHashMap<>();

  Variants(Class<?> base, JsonVariants.Tagging tagging, String key) {
    this.base = base;
    this.tagging = tagging;
    this.key = key;
  }

  public Variants copy() {
    Variants copy = new Variants(base, tagging, key);
    copy.tagInArray = tagInArray;
    copy.tagIsMember = tagIsMember;
    copy.hidesTag = hidesTag;
    copy.fallback = fallback;
    copy.unknownIsNull = unknownIsNull;
    copy.nameOfUnlisted = nameOfUnlisted;
    copy.listed.putAll(listed);
    return copy;
  }

  /** Returns the variants of a base as this library's annotation, if any, describes them. */
  public static Variants declaredBy(Class<?> base) {
    JsonVariants annotation = base.getAnnotation(JsonVariants.class);
    if (annotation == null) {
      return new Variants(base, JsonVariants.Tagging.DISCRIMINATOR, DEFAULT_KEY);
    }
    Variants variants = new Variants(base, annotation.value(), annotation.key());
    for (Class<?> subtype : annotation.subtypes()) {
      variants.add(subtype, variants.namesOf(subtype));
    }
    return variants;
  }

  /**
   * Returns the variants that a type belongs to: the nearest that were described, or else those of
   * the furthest sealed type. Under a preset, being sealed implies nothing.
   *
   * @param hasOwnCodec tells the bases that a user's codec takes care of
   */
  public static @Nullable Variants of(
      Class<?> type, Settings settings, Predicate<Class<?>> hasOwnCodec) {
    Variants implied = null;
    if (settings.readsJackson() && JacksonAnnotations.wantsNoTag(type)) {
      return null;
    }
    for (Class<?> ancestor : Types.ancestry(type)) {
      Variants described = describedFor(ancestor, settings);
      boolean sealed =
          settings.preset == Settings.Preset.NONE
              && !Types.isFromJdk(ancestor)
              && ancestor.isSealed();
      Variants found = described != null || !sealed ? described : declaredBy(ancestor);
      if (found != null
          && (type == ancestor
              || ((found.takesAnySubtype() || !found.alternativesUnder(type).isEmpty())
                  && !hasOwnCodec.test(ancestor)))) {
        if (described != null) {
          return found.takesAnySubtype() ? found.including(type) : found;
        }
        implied = found;
      }
    }
    return implied;
  }

  private static @Nullable Variants describedFor(Class<?> type, Settings settings) {
    Variants registered = settings.variants.get(type);
    if (Types.isFromJdk(type)) {
      return registered;
    } else if (type.isAnnotationPresent(JsonVariants.class)) {
      return registered != null ? registered : declaredBy(type);
    }
    Variants foreign = settings.readsJackson() ? JacksonAnnotations.variantsOf(type) : null;
    if (foreign != null
        && registered != null
        && registered.key.equals(DEFAULT_KEY)
        && registered.tagging == JsonVariants.Tagging.DISCRIMINATOR) {
      registered.listed.forEach(foreign::add);
      foreign.fallback = registered.fallback != null ? registered.fallback : foreign.fallback;
      return foreign;
    }
    return registered != null ? registered : foreign;
  }

  /** Returns whether a subtype that was never listed is written under a name of its own. */
  public boolean takesAnySubtype() {
    return nameOfUnlisted != null;
  }

  private Variants including(Class<?> type) {
    if (!Types.isAbstract(type) && !listed.containsKey(type)) {
      add(type, namesOf(type));
    }
    return this;
  }

  /** Names a subtype. The names that it had are still read. */
  public void add(Class<?> subtype, List<String> names) {
    if (!base.isAssignableFrom(subtype)) {
      throw Refusals.of(subtype.getName() + " is not a subtype of " + base.getName());
    }
    List<String> all = new ArrayList<>(names);
    all.addAll(listed.getOrDefault(subtype, List.of()));
    listed.put(subtype, all);
  }

  /** Gives a subtype further names, after those that it has. */
  void addAfter(Class<?> subtype, List<String> names) {
    List<String> all = new ArrayList<>(listed.getOrDefault(subtype, List.of()));
    all.addAll(names);
    listed.put(subtype, all);
  }

  /** Returns what JSON calls a subtype, and then its aliases. */
  public List<String> namesOf(Class<?> type) {
    JsonName name = type.getAnnotation(JsonName.class);
    List<String> names = new ArrayList<>(listed.getOrDefault(type, List.of()));
    if (name != null) {
      names.add(names.isEmpty() || takesAnySubtype() ? 0 : names.size(), name.value());

    } else if (names.isEmpty()) {
      names.add(nameOfUnlisted != null ? nameOfUnlisted.apply(type) : type.getSimpleName());
    }
    JsonMapping mapping = type.getAnnotation(JsonMapping.class);
    names.addAll(mapping == null ? List.of() : List.of(mapping.aliases()));
    return names;
  }

  public boolean isFallback(Class<?> type) {
    return fallback != null ? fallback == type : type.isAnnotationPresent(JsonFallback.class);
  }

  /** Returns the classes that an instance of a type may have, in the order they are tried. */
  public Set<Class<?>> alternativesUnder(Class<?> type) {
    Set<Class<?>> found = new LinkedHashSet<>();
    listed.keySet().forEach(subtype -> addAlternatives(subtype, found));
    addAlternatives(base, found);
    if (fallback != null) {
      found.add(fallback);
    }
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
    if (type.isEnum()
        || !Types.isAbstract(type)
        || (!branches && listed.containsKey(type) && !takesAnySubtype())) {
      found.add(type);
    }
  }

  /** Returns whether a value that is declared as this type may be of another class. */
  public boolean hasAlternativesUnder(Class<?> type) {
    return alternativesUnder(type).stream().anyMatch(alternative -> alternative != type);
  }
}
