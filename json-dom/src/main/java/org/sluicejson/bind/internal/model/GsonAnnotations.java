package org.sluicejson.bind.internal.model;

import java.lang.reflect.AnnotatedElement;
import java.util.List;
import java.util.Set;

/** Reads Gson's annotations. */
final class GsonAnnotations {
  static final Set<String> PACKAGES = Set.of("com.google.gson.annotations");

  private GsonAnnotations() {}

  static void applyName(List<? extends AnnotatedElement> elements, MemberRules rules) {
    ForeignAnnotation name = ForeignAnnotation.find(elements, PACKAGES, "SerializedName");
    if (name != null) {
      rules.name = name.text("value");
      rules.aliases = name.texts("alternate");
    }
  }

  /** Refuses an adapter. The other annotations do nothing unless a Gson is set up for them. */
  static void refuseAdapter(List<? extends AnnotatedElement> elements, String where) {
    if (ForeignAnnotation.find(elements, PACKAGES, "JsonAdapter") != null) {
      throw Dialects.unsupported(where, "@JsonAdapter");
    }
  }
}
