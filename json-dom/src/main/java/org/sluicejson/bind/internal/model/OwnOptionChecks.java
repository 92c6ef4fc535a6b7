package org.sluicejson.bind.internal.model;

import java.lang.reflect.AnnotatedElement;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.sluicejson.bind.JsonFallback;
import org.sluicejson.bind.JsonMapping;
import org.sluicejson.bind.JsonMember;
import org.sluicejson.bind.internal.type.JavaType;
import org.sluicejson.bind.internal.type.Types;

/**
 * Refuses this library's annotations and options where they could have no effect. Other libraries'
 * are not checked, since those pass over such mistakes.
 */
final class OwnOptionChecks {
  private static final Set<Class<?>> OPTIONALS =
      Set.of(Optional.class, OptionalInt.class, OptionalLong.class, OptionalDouble.class);

  private OwnOptionChecks() {}

  static void check(ClassModel model) {
    requireOnlyAliases(model.rawType(), model.rawType().getName());
    for (Property property : model.properties) {
      MemberRules registered =
          model.settings.registeredRules(model.rawType(), property.owner, property.name);
      if (registered != null) {
        check(property, registered);
      } else {
        checkAnnotations(property);
      }
    }
  }

  /** Checks a class or an enum constant. */
  static void requireOnlyAliases(AnnotatedElement element, String name) {
    JsonMapping mapping = element.getAnnotation(JsonMapping.class);
    if (mapping != null
        && (mapping.readOnly()
            || mapping.writeOnly()
            || mapping.flatten()
            || mapping.absentAsNull()
            || !mapping.prefix().isEmpty()
            || !mapping.pattern().isEmpty()
            || mapping.unit().length > 0)) {
      throw Refusals.of(name + ": on a class or a constant, @JsonMapping takes only aliases");
    }
  }

  private static void checkAnnotations(Property property) {
    if (OwnAnnotations.find(property.declarations, JsonFallback.class) != null) {
      throw property.unsupported("@JsonFallback belongs on an enum constant or an alternative");
    }
    JsonMapping mapping = OwnAnnotations.find(property.declarations, JsonMapping.class);
    if (mapping == null) {
      return;
    } else if (mapping.unit().length > 1) {
      throw property.unsupported("it names more than one unit");
    }
    MemberRules stated = new MemberRules();
    OwnAnnotations.apply(mapping, stated);
    JsonMember member = OwnAnnotations.find(property.declarations, JsonMember.class);
    stated.required = member != null && member.required();
    check(property, stated);
  }

  private static void check(Property property, MemberRules stated) {
    Class<?> type = property.type.rawType();
    if (stated.readOnly && stated.required) {
      throw property.unsupported("a read-only member cannot be required");
    } else if (stated.absentAsNull && !OPTIONALS.contains(type) && type != Object.class) {
      throw property.unsupported("absentAsNull needs an Optional, to tell absent from null");
    } else if (!stated.format.isUsual() && !mayHoldTime(property.type)) {
      throw property.unsupported("a pattern or a unit is for a time, not for " + property.type);
    }
  }

  private static boolean mayHoldTime(JavaType type) {
    Class<?> raw = Types.boxed(type.rawType());
    if (raw.isArray() || (Types.isFromJdk(raw) && !type.arguments().isEmpty())) {
      return type.arguments().stream().anyMatch(OwnOptionChecks::mayHoldTime);
    }
    return raw != String.class
        && raw != Boolean.class
        && raw != Character.class
        && !raw.isEnum()
        && !Number.class.isAssignableFrom(raw);
  }
}
