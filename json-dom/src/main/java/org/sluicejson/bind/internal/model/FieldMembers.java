package org.sluicejson.bind.internal.model;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.JsonName;
import org.sluicejson.bind.internal.type.JavaType;
import org.sluicejson.bind.internal.type.Types;

/** Finds the members of a class that is bound by its fields, or of a record. */
public final class FieldMembers {
  private final ClassModel model;
  private final Settings settings;
  private final Class<?> leaf;

  private FieldMembers(ClassModel model) {
    this.model = model;
    settings = model.settings;
    leaf = model.rawType();
  }

  static void addTo(ClassModel model) {
    FieldMembers members = new FieldMembers(model);
    if (members.leaf.isRecord()) {
      members.addComponents();
    } else {
      members.addFields(members.leaf);
    }
    if (members.settings.readsAnyDialect()) {
      members.addAnnotatedAccessors();
      JacksonHiding.applyIgnoredKeys(model);
    }
    new FieldCreators(model).choose();
    for (Property property : model.properties) {
      members.applyRules(property);
    }
  }

  private void addComponents() {
    for (RecordComponent component : leaf.getRecordComponents()) {
      JavaType type = Types.resolve(component.getGenericType(), model.type);
      Property property = new Property(leaf, component.getName(), type);
      property.getter = component.getAccessor();
      property.parameter = model.properties.size();
      property.declarations.add(component);
      for (Field field : fieldsOf(leaf)) {
        if (field.getName().equals(property.name)) {
          property.declarations.add(field);
        }
      }
      property.declarations.add(component.getAccessor());
      model.properties.add(property);
    }
  }

  /** A superclass's fields come first, except for Gson. */
  private void addFields(Class<?> owner) {
    Class<?> parent = owner.getSuperclass();
    if (parent != null && !Types.isFromJdk(parent)) {
      addFields(parent);
    } else {
      refuseJdkState(parent, leaf, settings);
    }
    int at = settings.likeGson() ? 0 : model.properties.size();
    for (Field field : fieldsOf(owner)) {
      Property property = new Property(owner, field.getName(), model.typeOf(field));
      property.getter = field;
      property.setter = field;
      property.updater = field;
      property.declarations.add(field);
      model.properties.add(at++, property);
    }
  }

  static void refuseJdkState(@Nullable Class<?> parent, Class<?> leaf, Settings settings) {
    if (parent != null
        && parent != Object.class
        && parent != Number.class
        && parent != Record.class
        && settings.shapeOf(leaf) == null) {
      throw Refusals.of(
          leaf.getName()
              + " extends the JDK's "
              + parent.getName()
              + ", which has no JSON form; register a JsonCodec, or choose a shape with"
              + " @JsonShape or JsonMapperBuilder.shape to bind its own fields alone");
    }
  }

  private void addAnnotatedAccessors() {
    for (Method method : Members.instanceMethodsOf(leaf)) {
      if (method.getParameterCount() <= 1 && !ForeignAnnotation.allOn(method).isEmpty()) {
        for (Property property : model.properties) {
          if (Members.isAccessorOf(method, property.name)
              && !property.declarations.contains(method)) {
            property.declarations.add(method);
          }
        }
      }
    }
  }

  private void applyRules(Property property) {
    if (property.getter == null) {
      return; // a parameter that stands for no field
    }
    MemberRules registered = settings.registeredRules(leaf, property.owner, property.name);
    MemberRules rules = registered;
    if (rules == null) {
      rules = Dialects.rulesOf(property.declarations, settings);
      if (settings.readsAnyDialect()) {
        String key = rules.name != null ? rules.name : settings.keyOf(property.name);
        JacksonHiding.applyClassAccess(model, property, key, rules);
      }
      OwnAnnotations.apply(property.declarations, rules);
    }
    property.rules = rules;
    property.key = rules.name != null ? rules.name : settings.keyOf(property.name);
    if (settings.likeGson()
        && settings.foreignAnnotations
        && rules.codec == null
        && !rules.ignore) {
      GsonAnnotations.refuseAdapter(property.declarations, leaf.getName() + "." + property.name);
    }
    // Text that was stored before foreign annotations counted has the key without them.
    if (settings.readsAnyDialect()
        && registered == null
        && rules.name != null
        && OwnAnnotations.find(property.declarations, JsonName.class) == null) {
      property.addAlias(settings.keyOf(property.name));
    }
  }

  /** Returns the fields that a class itself declares, and that are bound. */
  public static List<Field> fieldsOf(Class<?> type) {
    List<Field> fields = new ArrayList<>();
    for (Field field : type.getDeclaredFields()) {
      if ((field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0
          && !field.isSynthetic()) {
        fields.add(field);
      }
    }
    return fields;
  }

  static boolean declares(Class<?> type, String name) {
    return fieldsOf(type).stream().anyMatch(field -> field.getName().equals(name));
  }

  /** Returns whether a type has a field, an accessor or an enum constant of this name. */
  public static boolean exists(Class<?> type, String name) {
    if (type.isEnum()) {
      return Arrays.stream(type.getEnumConstants())
          .anyMatch(constant -> ((Enum<?>) constant).name().equals(name));
    }
    return Types.ancestry(type).stream().anyMatch(owner -> declares(owner, name))
        || Members.instanceMethodsOf(type).stream()
            .anyMatch(m -> !m.getName().equals(name) && Members.isAccessorOf(m, name));
  }
}
