package org.sluicejson.bind.internal.model;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.type.Types;

/** Groups the fields and the methods of a class by the names of a bean's properties. */
final class AccessorScan {
  /** In the order of the fields, a superclass's first, and then of the alphabet. */
  final Map<String, Accessors> byName = new LinkedHashMap<>();

  @Nullable Member anyGetter;
  @Nullable Member anySetter;
  @Nullable Member valueGetter;
  @Nullable Member keyGetter;

  private final Visibility visibility;
  private final boolean foreign;
  private final boolean kotlin;

  /** Scans a class, or a builder if the prefix of its methods is given. */
  AccessorScan(Class<?> type, Settings settings, @Nullable String builderPrefix) {
    visibility = new Visibility(type, settings);
    foreign = settings.readsJackson();
    kotlin = KotlinClass.isKotlin(type);
    addFields(type);
    List<Method> methods = Members.instanceMethodsOf(type);
    methods.sort(Comparator.comparing(Method::getName));
    for (Method method : methods) {
      if (isSpecial(method)) {
        continue;
      }
      if (method.getParameterCount() == 0 && builderPrefix == null) {
        addGetter(method);
      } else if (method.getParameterCount() == 1) {
        addSetter(method, builderPrefix);
      }
    }
    if (anyGetter != null) {
      hideNamesake(anyGetter);
    }
  }

  /** The field or the getter of a map whose entries are written is not written as a member too. */
  private void hideNamesake(Member entries) {
    Accessors namesake =
        byName.get(entries instanceof Method method ? nameAfter("get", method) : entries.getName());
    if (namesake != null
        && namesake.declarations().stream()
            .noneMatch(part -> visibility.isExplicit(part) || isOn(part, "JsonIgnore"))) {
      namesake.getter = null;
      namesake.field = null;
    }
  }

  Accessors named(String name) {
    return byName.computeIfAbsent(name, Accessors::new);
  }

  private void addFields(Class<?> owner) {
    if (owner.getSuperclass() != null && !Types.isFromJdk(owner.getSuperclass())) {
      addFields(owner.getSuperclass());
    }
    for (Field field : owner.getDeclaredFields()) {
      boolean passing = Modifier.isTransient(field.getModifiers());
      if (!Modifier.isStatic(field.getModifiers())
          && !field.isSynthetic()
          && !isSpecial(field)
          && (!passing || visibility.isExplicit(field) || isOn(field, "JsonIgnore"))) {
        named(field.getName()).field = field;
      }
    }
  }

  private boolean isOn(AnnotatedElement element, String annotation) {
    return foreign && JacksonAnnotations.isOn(element, annotation);
  }

  private <M extends Member & AnnotatedElement> boolean isSpecial(M member) {
    boolean gets = !(member instanceof Method method) || method.getParameterCount() == 0;
    if (gets && isOn(member, "JsonKey")) {
      keyGetter = member;
    }
    if (gets && isOn(member, "JsonValue")) {
      valueGetter = member;
      return true;
    }
    boolean getsAny = gets && isOn(member, "JsonAnyGetter");
    boolean setsAny = (member instanceof Field || !gets) && isOn(member, "JsonAnySetter");
    anyGetter = getsAny ? member : anyGetter;
    anySetter = setsAny ? member : anySetter;
    return getsAny || setsAny;
  }

  private void addGetter(Method method) {
    Class<?> result = method.getReturnType();
    String name = Visibility.isComponent(method) ? method.getName() : nameAfter("get", method);
    if (name == null && Types.boxed(result) == Boolean.class) {
      name =
          kotlin && byName.containsKey(method.getName())
              ? method.getName()
              : nameAfter("is", method);
    }
    if (name == null && visibility.isExplicit(method)) {
      name = method.getName();
    }
    if (name != null && result != void.class && !isProxyHook(result)) {
      Accessors accessors = named(name);
      if (accessors.getter == null || rank(method) > rank(accessors.getter)) {
        accessors.getter = method;
      }
    }
  }

  /** Proxy libraries and Groovy add getters for their own machinery. */
  private static boolean isProxyHook(Class<?> result) {
    return result.getName().contains(".cglib.") || result.getName().startsWith("groovy.lang.");
  }

  private int rank(Method getter) {
    return (visibility.isExplicit(getter) ? 4 : 0)
        + (Visibility.isComponent(getter) ? 2 : 0)
        + (getter.getName().startsWith("get") ? 1 : 0);
  }

  private void addSetter(Method method, @Nullable String builderPrefix) {
    String name = nameAfter(builderPrefix == null ? "set" : builderPrefix, method);
    if (name == null && builderPrefix != null) {
      name = nameAfter("set", method);
    }
    if (kotlin && name != null && byName.containsKey("is" + method.getName().substring(3))) {
      name = "is" + method.getName().substring(3);
    }
    if (name == null
        && method.getName().startsWith("set")
        && byName.containsKey(method.getName().substring(3))) {
      name = method.getName().substring(3); // set_id, whose member only Jackson 2 wrote
    }
    if (name != null || visibility.isExplicit(method)) {
      named(name != null ? name : method.getName()).setters.add(method);
    }
  }

  /**
   * A field such as {@code iPhone} lends its spelling to {@code getIPhone}, unless it is renamed.
   */
  private @Nullable String nameAfter(String prefix, Method method) {
    String name = Members.propertyName(method.getName().replaceFirst("-.*", ""), prefix);
    if (name == null || byName.containsKey(name)) {
      return name;
    }
    for (Accessors known : byName.values()) {
      if (known.field != null
          && known.name.equalsIgnoreCase(name)
          && hasEarlyCapital(known.name)
          && !(foreign && JacksonAnnotations.nameOn(known.field) != null)) {
        return known.name;
      }
    }
    return name;
  }

  private static boolean hasEarlyCapital(String name) {
    return name.chars().limit(2).anyMatch(Character::isUpperCase);
  }
}
