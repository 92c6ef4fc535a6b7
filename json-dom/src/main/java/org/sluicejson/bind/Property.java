package org.sluicejson.bind;

import java.lang.invoke.MethodHandle;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sluicejson.core.JsonDataException;

/** A record component or a field, as it is declared. */
record Property(
    Class<?> owner,
    String name,
    String key,
    TypeRef<?> type,
    MemberOptions.Values options,
    AccessibleObject accessor) {

  /** Returns the members of a type in their order, a superclass's first. */
  static List<Property> allOf(TypeRef<?> type, Settings settings) {
    Class<?> raw = type.rawType();
    if (Types.isFromJdk(raw)) {
      throw Codecs.refusal(raw);
    } else if (raw.isHidden()) {
      throw Failures.unsupported(raw.getName() + " is a lambda or another hidden class");
    }
    List<Property> properties = new ArrayList<>();
    if (raw.isRecord()) {
      for (RecordComponent component : raw.getRecordComponents()) {
        String name = component.getName();
        MemberOptions.Values options = settings.optionsOf(raw, name, component);
        TypeRef<?> declared = Types.resolve(component.getGenericType(), type);
        properties.add(
            new Property(
                raw,
                name,
                key(name, options, settings),
                declared,
                options,
                component.getAccessor()));
      }
    } else {
      addFields(raw, type, settings, properties);
    }
    return List.copyOf(properties);
  }

  private static void addFields(
      Class<?> leaf, TypeRef<?> type, Settings settings, List<Property> out) {
    Class<?> raw = type.rawType();
    Class<?> parent = raw.getSuperclass();
    if (parent != null && !Types.isFromJdk(parent)) {
      addFields(leaf, Types.parents(type).get(0), settings, out);
    } else if (parent != null && holdsState(parent) && settings.shapeOf(leaf) == null) {
      throw Failures.unsupported(
          leaf.getName()
              + " extends the JDK's "
              + parent.getName()
              + ", which has no JSON form; register a JsonCodec, or choose a shape with"
              + " @JsonShape to bind its own fields alone");
    }
    for (Field field : fieldsOf(raw)) {
      String name = field.getName();
      MemberOptions.Values options = settings.optionsOf(leaf, name, field);
      TypeRef<?> declared = Types.resolve(field.getGenericType(), type);
      out.add(new Property(raw, name, key(name, options, settings), declared, options, field));
    }
  }

  private static boolean holdsState(Class<?> jdkClass) {
    return jdkClass != Object.class && jdkClass != Number.class;
  }

  private static String key(String name, MemberOptions.Values options, Settings settings) {
    return options.name != null ? options.name : settings.naming().key(name);
  }

  /** Returns the fields that a class itself declares, and that are bound. */
  static List<Field> fieldsOf(Class<?> type) {
    List<Field> fields = new ArrayList<>();
    for (Field field : type.getDeclaredFields()) {
      if ((field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0
          && !field.isSynthetic()) {
        fields.add(field);
      }
    }
    return fields;
  }

  /** Returns whether a type has a member or an enum constant of this name. */
  static boolean exists(Class<?> type, String name) {
    if (type.isEnum()) {
      return Arrays.stream(type.getEnumConstants())
          .anyMatch(e -> ((Enum<?>) e).name().equals(name));
    }
    Class<?> parent = type.getSuperclass();
    return fieldsOf(type).stream().anyMatch(field -> field.getName().equals(name))
        || (parent != null && exists(parent, name));
  }

  /** Returns a handle from the owner to the value. */
  MethodHandle getter() {
    return Access.open(
        owner,
        accessor,
        lookup ->
            accessor instanceof Field field
                ? lookup.unreflectGetter(field)
                : lookup.unreflect((Method) accessor));
  }

  /** Returns a handle that takes the owner and the field's new value. */
  MethodHandle setter() {
    return Access.open(owner, accessor, lookup -> lookup.unreflectSetter((Field) accessor));
  }

  /** Returns the class in the declaration, with type variables erased. */
  Class<?> erasure() {
    return accessor instanceof Field field ? field.getType() : ((Method) accessor).getReturnType();
  }

  /** Returns the error for a declaration that cannot be bound. */
  JsonDataException unsupported(String reason) {
    return Failures.unsupported(owner.getName() + "." + name + ": " + reason);
  }
}
