package org.sluicejson.bind.internal.model;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.JsonConstructor;
import org.sluicejson.bind.JsonMapping;
import org.sluicejson.bind.JsonMember;
import org.sluicejson.bind.JsonName;
import org.sluicejson.bind.internal.type.JavaType;
import org.sluicejson.bind.internal.type.Types;

/**
 * Chooses how a class that is bound by its fields is made: by what is marked, or else by a
 * constructor without parameters, a builder, or a constructor for all the fields.
 */
final class FieldCreators {
  private final ClassModel model;
  private final Settings settings;
  private final Class<?> type;

  FieldCreators(ClassModel model) {
    this.model = model;
    settings = model.settings;
    type = model.rawType();
  }

  void choose() {
    Executable marked = markedByUs(type, settings);
    if (marked != null) {
      if (!take(marked, false)) {
        throw Refusals.of(model.whyNoCreator + ", or register a JsonCodec");
      }
    } else if (type.isRecord()) {
      takeCanonical();
    } else if (!takeEmpty() && !takeForeignMarked() && !takeBuilder() && !takeFull()) {
      takeAnyForGson();
    }
  }

  static @Nullable Executable markedByUs(Class<?> type, Settings settings) {
    Executable marked = settings.creators.get(type);
    if (marked != null) {
      return marked;
    }
    List<Executable> creators = Members.creatorsOf(type);
    for (Method method : Members.methodsOf(type)) {
      if (method.isAnnotationPresent(JsonConstructor.class) && !creators.contains(method)) {
        throw Refusals.of(
            type.getName()
                + "."
                + method.getName()
                + " has @JsonConstructor, but is not a static method that returns its own class");
      }
    }
    for (Executable code : creators) {
      if (code.isAnnotationPresent(JsonConstructor.class)) {
        if (marked != null) {
          throw Refusals.of(type.getName() + " has more than one @JsonConstructor");
        }
        marked = code;
      }
    }
    return marked;
  }

  private void takeCanonical() {
    Constructor<?> canonical = canonical(type);
    model.creator = new Creator(canonical);
    if (settings.foreignAnnotations) {
      Parameter[] parameters = canonical.getParameters();
      for (Property property : model.properties) {
        property.declarations.add(parameters[property.parameter]);
      }
    }
  }

  static Constructor<?> canonical(Class<?> record) {
    RecordComponent[] components = record.getRecordComponents();
    Class<?>[] types = new Class<?>[components.length];
    for (int i = 0; i < types.length; i++) {
      types[i] = components[i].getType();
    }
    return Objects.requireNonNull(Access.constructor(record, types));
  }

  private boolean takeEmpty() {
    Constructor<?> empty = Access.constructor(type);
    if (empty == null) {
      return false;
    } else if (!takeForeignMarked()) {
      model.creator = new Creator(empty);
      model.whyNoCreator = null;
    }
    return true;
  }

  private boolean takeForeignMarked() {
    for (Executable code :
        settings.readsAnyDialect() ? Members.creatorsOf(type) : List.<Executable>of()) {
      if ((JacksonAnnotations.marksCreatorOfMembers(code) || JsonbAnnotations.marksCreator(code))
          && take(code, false)) {
        return true;
      }
    }
    return false;
  }

  private boolean takeBuilder() {
    Creator builder = settings.likeGson() ? null : builderOf(type, settings);
    if (builder == null || builder.build() == null) {
      return false;
    }
    Class<?> made =
        builder.code() instanceof Method factory
            ? factory.getReturnType()
            : builder.code().getDeclaringClass();
    List<Method> methods = Members.instanceMethodsOf(made);
    Map<Property, Method> setters = new HashMap<>();
    for (Property property : model.properties) {
      Class<?> wanted = Types.boxed(property.type.rawType());
      for (Method method : methods) {
        if (method.getParameterCount() == 1
            && Members.isAccessorOf(method, property.name)
            && Types.boxed(method.getParameterTypes()[0]).isAssignableFrom(wanted)) {
          setters.put(property, method);
        }
      }
      if (!setters.containsKey(property)) {
        return false; // the member would be lost
      }
    }
    setters.forEach((property, setter) -> property.setter = setter);
    model.creator = builder;
    return true;
  }

  /** Returns the builder that an annotation names, or that a static {@code builder()} makes. */
  private static @Nullable Creator builderOf(Class<?> type, Settings settings) {
    Creator named = settings.foreignAnnotations ? JacksonAnnotations.builderOf(type) : null;
    for (Method factory : named != null ? List.<Method>of() : Members.methodsOf(type)) {
      if (Modifier.isStatic(factory.getModifiers())
          && factory.getParameterCount() == 0
          && (factory.getName().equals("builder") || factory.getName().equals("newBuilder"))) {
        for (Method build : Members.instanceMethodsOf(factory.getReturnType())) {
          if (build.getName().equals("build")
              && build.getParameterCount() == 0
              && type.isAssignableFrom(build.getReturnType())) {
            return new Creator(factory, build, null);
          }
        }
      }
    }
    return named;
  }

  /** Takes the longest constructor whose parameters are all fields, and cover the final ones. */
  private boolean takeFull() {
    List<Executable> candidates = new ArrayList<>(Members.creatorsOf(type));
    candidates.sort(Comparator.comparingInt(code -> -code.getParameterCount()));
    for (Executable code : candidates) {
      if (code instanceof Constructor<?> && take(code, true)) {
        return true;
      }
    }
    return false;
  }

  /** Gson calls no constructor. The nearest to that is to give one zeros, and set every field. */
  private void takeAnyForGson() {
    Optional<Executable> shortest =
        Members.creatorsOf(type).stream()
            .filter(code -> code instanceof Constructor<?> && settings.likeGson())
            .min(Comparator.comparingInt(Executable::getParameterCount));
    if (shortest.isPresent()) {
      model.creator = new Creator(shortest.get());
      Class<?>[] parameters = shortest.get().getParameterTypes();
      for (int i = 0; i < parameters.length; i++) {
        Property zero = new Property(type, "parameter " + i, JavaType.of(parameters[i]));
        zero.parameter = i;
        zero.rules.ignore = true;
        model.properties.add(zero);
      }
    }
  }

  /** Gives each parameter its member, or says why that cannot be done and changes nothing. */
  private boolean take(Executable code, boolean mustCover) {
    List<@Nullable Property> named = new ArrayList<>();
    Property[] matched = new Property[code.getParameterCount()];
    Parameter[] parameters = code.getParameters();
    List<@Nullable String> names = ParameterNames.of(code);
    List<Property> free = new ArrayList<>(model.properties);
    for (int i = 0; i < matched.length; i++) {
      named.add(takeNamed(parameters[i], names.get(i), free));
    }
    for (int i = 0; i < matched.length; i++) {
      Property match = named.get(i) != null ? named.get(i) : takeOnlyOfType(parameters[i], free);
      if (match == null) {
        boolean inner = type.isMemberClass() && !Modifier.isStatic(type.getModifiers());
        if (model.whyNoCreator == null && !inner) {
          model.whyNoCreator =
              Access.describe(code)
                  + " has a parameter, "
                  + Objects.requireNonNullElse(names.get(i), "number " + (i + 1))
                  + ", that matches no one field: name it with @JsonName"
                  + (names.get(i) == null ? ", or compile with -parameters" : "")
                  + ", or give it a constructor without parameters";
        }
        return false;
      }
      matched[i] = match;
    }
    if (mustCover
        && !KotlinClass.isKotlin(type)
        && free.stream().anyMatch(FieldCreators::isFinal)) {
      return false;
    }
    for (Property property : free) {
      property.parameter = -1;
    }
    for (int i = 0; i < matched.length; i++) {
      matched[i].parameter = i;
      matched[i].setAfterwards = mustCover && settings.likeGson();
      matched[i].declarations.add(parameters[i]);
    }
    model.creator = new Creator(code);
    return true;
  }

  private static boolean isFinal(Property property) {
    JsonMember options = OwnAnnotations.find(property.declarations, JsonMember.class);
    JsonMapping mapping = OwnAnnotations.find(property.declarations, JsonMapping.class);
    return property.setter instanceof Field field
        && Modifier.isFinal(field.getModifiers())
        && (options == null || !options.ignore())
        && (mapping == null || !mapping.readOnly());
  }

  private @Nullable Property takeNamed(
      Parameter parameter, @Nullable String name, List<Property> free) {
    String key = keyOf(List.of(parameter));
    for (String wanted : Arrays.asList(key, name)) {
      for (Property property : free) {
        if (wanted != null
            && fits(property, parameter)
            && (wanted.equals(property.name) || wanted.equals(keyOf(property.declarations)))) {
          free.remove(property);
          return property;
        }
      }
    }
    return null;
  }

  private @Nullable String keyOf(List<AnnotatedElement> declarations) {
    JsonName own = OwnAnnotations.find(declarations, JsonName.class);
    return own != null ? own.value() : Dialects.rulesOf(declarations, settings).name;
  }

  private @Nullable Property takeOnlyOfType(Parameter parameter, List<Property> free) {
    JavaType wanted =
        model.resolve(parameter.getParameterizedType(), parameter.getDeclaringExecutable());
    List<Property> alike = free.stream().filter(property -> property.type.equals(wanted)).toList();
    if (alike.size() != 1) {
      return null;
    }
    free.remove(alike.get(0));
    return alike.get(0);
  }

  private static boolean fits(Property property, Parameter parameter) {
    return Types.boxed(parameter.getType()).isAssignableFrom(Types.boxed(property.type.rawType()));
  }
}
