package org.sluicejson.bind.internal.model;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.type.Types;

/** Chooses how a class that is bound through its accessors is made, as Jackson does. */
final class AccessorCreators {
  private static final Set<Class<?>> SCALARS =
      Set.of(String.class, Integer.class, Long.class, Double.class, Boolean.class);

  private final ClassModel model;
  private final AccessorScan scan;
  private final Class<?> type;
  private final boolean foreign;
  private final Visibility visibility;
  private final List<Executable> candidates;

  AccessorCreators(ClassModel model, AccessorScan scan) {
    this.model = model;
    this.scan = scan;
    type = model.rawType();
    foreign = model.settings.readsJackson();
    visibility = new Visibility(type, model.settings);
    candidates = new ArrayList<>(Members.creatorsOf(type));
    candidates.removeIf(
        code -> foreign && (JacksonAnnotations.isOn(code, "JsonIgnore") || isDisabled(code)));
  }

  private static boolean isDisabled(Executable code) {
    return JacksonAnnotations.find(code, "JsonCreator") != null
        && !JacksonAnnotations.marksCreator(code);
  }

  void choose() {
    Executable chosen = FieldCreators.markedByUs(type, model.settings);
    for (Executable code : candidates) {
      if (foreign && JacksonAnnotations.marksCreator(code)) {
        if (takesMembers(code)) {
          chosen = chosen != null ? chosen : code;
        } else {
          takeValue(code);
        }
      }
    }
    chosen = chosen != null ? chosen : unmarked();
    if (chosen != null) {
      takeMembers(chosen);
    }
    if (model.settings.likeJackson()) {
      addUnmarkedScalarCreators(model.creatorIsGuessed ? null : chosen);
    }
  }

  private boolean takesMembers(Executable code) {
    ForeignAnnotation creator =
        Objects.requireNonNull(JacksonAnnotations.find(code, "JsonCreator"));
    if (JacksonAnnotations.marksCreatorOfMembers(code)) {
      return true;
    } else if (creator.text("mode").equals("DELEGATING") || scan.valueGetter != null) {
      return false;
    }
    Accessors namesake = scan.byName.get(ParameterNames.declared(code).get(0));
    return namesake != null
        && ((namesake.getter != null && visibility.showsGetter(namesake.getter))
            || (namesake.field != null && visibility.shows(namesake.field)));
  }

  private void takeValue(Executable code) {
    if (code.getParameterCount() != 1) {
      throw Dialects.unsupported(
          type.getName(), "a delegating @JsonCreator with several parameters");
    } else if (takesScalar(code)) {
      model.scalarCreators.add(code);
    } else {
      model.valueCreator = code;
    }
  }

  private static boolean takesScalar(Executable code) {
    return code.getParameterCount() == 1
        && SCALARS.contains(Types.boxed(code.getParameterTypes()[0]));
  }

  private @Nullable Executable unmarked() {
    List<Executable> constructors =
        candidates.stream().filter(code -> code instanceof Constructor<?>).toList();
    for (Executable code : constructors) {
      if (code.getParameterCount() > 0
          && isFullyAnnotated(code)
          && !(type.isRecord() && isFullyAnnotated(FieldCreators.canonical(type)))) {
        return code;
      }
    }
    boolean byValue = model.valueCreator != null || scan.valueGetter != null;
    if (type.isRecord()) {
      return byValue && type.getRecordComponents().length == 1
          ? null
          : FieldCreators.canonical(type);
    }
    Constructor<?> primary = KotlinClass.primaryConstructor(type);
    Constructor<?> empty = Access.constructor(type);
    if (byValue || primary != null) {
      return byValue ? empty : primary;
    }
    List<Executable> visible =
        constructors.stream()
            .filter(code -> code.getParameterCount() > 0 && visibility.showsCreator(code))
            .toList();
    if (visible.size() == 1
        && !ParameterNames.declared(visible.get(0)).contains(null)
        && (empty == null
            || (visible.get(0).getParameterCount() > 1 && model.settings.likeJackson()))
        && (visible.get(0).getParameterCount() > 1
            || scan.byName.containsKey(ParameterNames.declared(visible.get(0)).get(0)))) {
      return visible.get(0);
    }
    model.creatorIsGuessed = empty == null;
    return empty != null ? empty : longestOfKnownNames(constructors);
  }

  private boolean isFullyAnnotated(Executable code) {
    return (ParameterNames.areListed(code) && model.settings.likeJackson())
        || Arrays.stream(code.getParameters()).allMatch(visibility::isExplicit);
  }

  /**
   * Jackson gives up here, but nothing speaks against a constructor whose parameters are members.
   */
  private @Nullable Executable longestOfKnownNames(List<Executable> constructors) {
    return constructors.stream()
        .filter(code -> scan.byName.keySet().containsAll(ParameterNames.of(code)))
        .max(Comparator.comparingInt(Executable::getParameterCount))
        .orElse(null);
  }

  private void takeMembers(Executable code) {
    Parameter[] parameters = code.getParameters();
    List<@Nullable String> names = ParameterNames.of(code);
    boolean canonical = type.isRecord() && code.equals(FieldCreators.canonical(type));
    for (int i = 0; i < parameters.length; i++) {
      String key = foreign ? JacksonAnnotations.nameOn(parameters[i]) : null;
      String name = canonical ? type.getRecordComponents()[i].getName() : names.get(i);
      // Only a name that reflection shows ties a renamed parameter to its namesakes.
      boolean shown = canonical || ParameterNames.declared(code).get(i) != null;
      name = key != null && !shown ? key : name;
      if (foreign && JacksonAnnotations.isOn(parameters[i], "JsonAnySetter")) {
        name = AccessorMembers.ANY;
      } else if (name == null) {
        throw Refusals.of(
            Access.describe(code)
                + " has a parameter without a name: give it @JsonName, compile with -parameters,"
                + " or register a JsonCodec");
      }
      Accessors accessors = scan.named(name);
      accessors.parameter = parameters[i];
      accessors.position = i;
    }
    model.creator = new Creator(code);
  }

  private void addUnmarkedScalarCreators(@Nullable Executable chosen) {
    for (Executable code : candidates) {
      boolean customary =
          code instanceof Constructor<?>
              || Set.of("valueOf", "fromString").contains(code.getName());
      if (customary && !code.equals(chosen) && !model.scalarCreators.contains(code)) {
        if (takesScalar(code) && visibility.showsScalarCreator(code)) {
          model.scalarCreators.add(code);
        } else if (code.getParameterCount() == 1
            && model.valueCreator == null
            && scan.valueGetter != null
            && model.typeOf(code).equals(model.typeOf(scan.valueGetter))) {
          model.valueCreator = code;
        }
      }
    }
  }
}
