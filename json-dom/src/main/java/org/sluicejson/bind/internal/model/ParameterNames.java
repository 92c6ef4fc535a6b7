package org.sluicejson.bind.internal.model;

import java.lang.reflect.Executable;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the names of parameters, which reflection alone has only after {@code -parameters}. */
final class ParameterNames {
  private static final Set<String> BEANS = Set.of("java.beans");

  private ParameterNames() {}

  /** Returns the names that the compiler or an annotation has recorded, with null for the rest. */
  static List<@Nullable String> declared(Executable code) {
    List<@Nullable String> names = new ArrayList<>();
    ForeignAnnotation listed =
        ForeignAnnotation.find(List.of(code), BEANS, "ConstructorProperties");
    List<String> given = listed != null ? listed.texts("value") : KotlinClass.parameterNames(code);
    for (Parameter parameter : code.getParameters()) {
      if (given.size() == code.getParameterCount()) {
        names.add(given.get(names.size()));
      } else {
        names.add(parameter.isNamePresent() ? parameter.getName() : null);
      }
    }
    return names;
  }

  static boolean areListed(Executable code) {
    return ForeignAnnotation.find(List.of(code), BEANS, "ConstructorProperties") != null;
  }

  /** Does as {@link #declared}, and then asks the class file. */
  static List<@Nullable String> of(Executable code) {
    List<@Nullable String> names = declared(code);
    return names.contains(null) ? ClassFileNames.of(code) : names;
  }
}
