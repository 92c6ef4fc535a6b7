package org.sluicejson.bind.internal.model;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;

/** Reads the annotations of JSON-B that name or hide a member. */
final class JsonbAnnotations {
  static final Set<String> PACKAGES =
      Set.of("jakarta.json.bind.annotation", "javax.json.bind.annotation");

  private JsonbAnnotations() {}

  static void applyNameAndAccess(List<? extends AnnotatedElement> elements, MemberRules rules) {
    ForeignAnnotation property = ForeignAnnotation.find(elements, PACKAGES, "JsonbProperty");
    if (property != null && !property.text("value").isEmpty()) {
      rules.name = property.text("value");
    }
    for (AnnotatedElement element : elements) {
      if (ForeignAnnotation.find(List.of(element), PACKAGES, "JsonbTransient") != null) {
        rules.ignore |= !(element instanceof Method);
        rules.writeOnly |= element instanceof Method method && method.getParameterCount() == 0;
        rules.readOnly |= element instanceof Method method && method.getParameterCount() == 1;
      }
    }
  }

  static boolean marksCreator(Executable code) {
    return ForeignAnnotation.find(List.of(code), PACKAGES, "JsonbCreator") != null;
  }
}
