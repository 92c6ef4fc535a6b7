package org.sluicejson.bind.internal.model;

import static org.sluicejson.bind.internal.model.JacksonAnnotations.find;
import static org.sluicejson.bind.internal.model.JacksonAnnotations.isOn;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.List;
import java.util.Set;
import org.sluicejson.bind.internal.type.Types;

/** Reads the annotations of Jackson that hide a member, which the default mapper honours too. */
final class JacksonHiding {
  private JacksonHiding() {}

  /**
   * One accessor that is ignored hides the member, or its own half if the other half is named.
   *
   * @param asJackson whether, in a member that is named anywhere, only the ignored parts are lost
   */
  static void applyAccess(
      List<? extends AnnotatedElement> elements, boolean asJackson, MemberRules rules) {
    applyStatedAccess(elements, rules);
    boolean ignored = false;
    boolean namedForReading = false;
    boolean namedForWriting = false;
    boolean hasSetter = false;
    boolean hasGetter = false;
    for (AnnotatedElement element : elements) {
      ForeignAnnotation property = find(element, "JsonProperty");
      boolean gets = element instanceof Method method && method.getParameterCount() == 0;
      boolean sets = !gets && (element instanceof Method || element instanceof Parameter);
      boolean passing =
          asJackson
              && ForeignAnnotation.find(List.of(element), Set.of("java.beans"), "Transient")
                  != null;
      if (passing || isOn(element, "JsonIgnore")) {
        ignored = true;
        rules.readOnly |= sets && !asJackson;
        rules.writeOnly |= gets && !asJackson;
      } else if (property != null) {
        namedForReading |= !gets;
        namedForWriting |= !sets;
      } else {
        hasSetter |= sets;
        hasGetter |= gets;
      }
    }
    if (asJackson && (namedForReading || namedForWriting)) {
      namedForReading |= hasSetter;
      namedForWriting |= hasGetter;
    }
    rules.readOnly |= ignored && !namedForReading;
    rules.writeOnly |= ignored && !namedForWriting;
    rules.ignore |= rules.readOnly && rules.writeOnly;
  }

  /** What one accessor says of access holds for all of its name, even under other keys. */
  static void applyStatedAccess(List<? extends AnnotatedElement> elements, MemberRules rules) {
    for (AnnotatedElement element : elements) {
      ForeignAnnotation property = find(element, "JsonProperty");
      String access = property == null ? "" : property.text("access");
      rules.readOnly |= access.equals("READ_ONLY");
      rules.writeOnly |= access.equals("WRITE_ONLY");
    }
  }

  /** Applies what the class and the member's type say about hiding it. */
  static void applyClassAccess(ClassModel model, Property property, String key, MemberRules rules) {
    ForeignAnnotation ignored = find(model.rawType(), "JsonIgnoreProperties");
    if (ignored != null && lists(ignored, model, property, key)) {
      rules.writeOnly |= !ignored.flag("allowGetters");
      rules.readOnly |= !ignored.flag("allowSetters");
    }
    ForeignAnnotation included = find(model.rawType(), "JsonIncludeProperties");
    Class<?> type = property.type.rawType();
    rules.ignore |=
        (rules.readOnly && rules.writeOnly)
            || (included != null && !rules.collectUnknown && !lists(included, model, property, key))
            || (!Types.isFromJdk(type) && isOn(type, "JsonIgnoreType"));
    applyKeysInside(property.declarations, rules);
  }

  /** Jackson goes by a member's key, which another dialect or our naming would not have changed. */
  private static boolean lists(
      ForeignAnnotation list, ClassModel model, Property property, String key) {
    List<String> keys = list.texts("value");
    if (model.settings.likeJackson()) {
      return keys.contains(key);
    }
    String renamed = JacksonAnnotations.nameOn(property.declarations);
    return renamed != null
        ? keys.contains(renamed)
        : keys.contains(key) || keys.contains(property.name);
  }

  private static void applyKeysInside(List<AnnotatedElement> declarations, MemberRules rules) {
    ForeignAnnotation ignored = find(declarations, "JsonIgnoreProperties");
    if (ignored != null) {
      Set<String> keys = Set.copyOf(ignored.texts("value"));
      rules.unreadInside = ignored.flag("allowSetters") ? Set.of() : keys;
      rules.unwrittenInside = ignored.flag("allowGetters") ? Set.of() : keys;
    }
    ForeignAnnotation included = find(declarations, "JsonIncludeProperties");
    if (included != null) {
      rules.onlyInside = Set.copyOf(included.texts("value"));
    }
  }

  /** Applies what a class says about keys that are no members. */
  static void applyIgnoredKeys(ClassModel model) {
    ForeignAnnotation ignored = find(model.rawType(), "JsonIgnoreProperties");
    if (ignored != null) {
      model.ignoresUnknownKeys = ignored.flag("ignoreUnknown");
      model.ignoredKeys.addAll(ignored.flag("allowSetters") ? List.of() : ignored.texts("value"));
    }
    ForeignAnnotation included = find(model.rawType(), "JsonIncludeProperties");
    if (included != null) {
      model.ignoreUnknownKeysBesides(included.texts("value"));
    }
  }
}
