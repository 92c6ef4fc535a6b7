package org.sluicejson.bind.internal.model;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.JsonMapping;
import org.sluicejson.bind.JsonMember;
import org.sluicejson.bind.JsonName;

/** Decides which accessors of a class count without being annotated, as Jackson does. */
final class Visibility {
  private final @Nullable ForeignAnnotation stated;
  private final boolean foreign;

  Visibility(Class<?> type, Settings settings) {
    foreign = settings.readsJackson();
    stated = foreign ? JacksonAnnotations.find(type, "JsonAutoDetect") : null;
  }

  /** Returns whether an annotation makes an accessor a member. */
  boolean isExplicit(AnnotatedElement element) {
    return element.isAnnotationPresent(JsonName.class)
        || element.isAnnotationPresent(JsonMember.class)
        || element.isAnnotationPresent(JsonMapping.class)
        || (foreign && JacksonAnnotations.isExplicit(element));
  }

  boolean shows(Field field) {
    return isExplicit(field) || allows("fieldVisibility", "PUBLIC_ONLY", field);
  }

  boolean showsGetter(Method getter) {
    String kind = getter.getName().startsWith("is") ? "isGetterVisibility" : "getterVisibility";
    return isExplicit(getter) || isComponent(getter) || allows(kind, "PUBLIC_ONLY", getter);
  }

  static boolean isComponent(Method method) {
    RecordComponent[] components = method.getDeclaringClass().getRecordComponents();
    return components != null
        && Arrays.stream(components).anyMatch(component -> component.getAccessor().equals(method));
  }

  boolean showsSetter(Method setter) {
    return isExplicit(setter) || allows("setterVisibility", "ANY", setter);
  }

  boolean showsCreator(Executable creator) {
    return allows("creatorVisibility", "PUBLIC_ONLY", creator);
  }

  boolean showsScalarCreator(Executable creator) {
    return allows("scalarConstructorVisibility", "NON_PRIVATE", creator);
  }

  private boolean allows(String kind, String usual, Member member) {
    String level = stated == null ? "" : stated.text(kind);
    int modifiers = member.getModifiers();
    return switch (level.isEmpty() || level.equals("DEFAULT") ? usual : level) {
      case "ANY" -> true;
      case "NON_PRIVATE" -> !Modifier.isPrivate(modifiers);
      case "PROTECTED_AND_PUBLIC" ->
          Modifier.isProtected(modifiers) || Modifier.isPublic(modifiers);
      case "PUBLIC_ONLY" -> Modifier.isPublic(modifiers);
      default -> false;
    };
  }
}
