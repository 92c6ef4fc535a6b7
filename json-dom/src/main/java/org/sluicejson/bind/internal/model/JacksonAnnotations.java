package org.sluicejson.bind.internal.model;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.JsonShape;
import org.sluicejson.bind.JsonVariants;
import org.sluicejson.bind.Naming;
import org.sluicejson.bind.internal.type.Types;

/** Reads the annotations of Jackson 2 and 3. */
final class JacksonAnnotations {
  static final Set<String> PACKAGES =
      Set.of(
          "com.fasterxml.jackson.annotation",
          "com.fasterxml.jackson.databind.annotation",
          "tools.jackson.databind.annotation");

  /** What the preset honours or may pass over. Every other annotation of Jackson's is refused. */
  private static final Set<String> SUPPORTED =
      Set.of(
          "JsonProperty",
          "JsonAlias",
          "JsonIgnore",
          "JsonIgnoreProperties",
          "JsonIgnoreType",
          "JsonIncludeProperties",
          "JsonCreator",
          "JsonValue",
          "JsonKey",
          "JsonGetter",
          "JsonSetter",
          "JsonInclude",
          "JsonFormat",
          "JsonTypeInfo",
          "JsonSubTypes",
          "JsonTypeName",
          "JsonUnwrapped",
          "JsonAnyGetter",
          "JsonAnySetter",
          "JsonRawValue",
          "JsonPropertyOrder",
          "JsonAutoDetect",
          "JsonNaming",
          "JsonPOJOBuilder",
          "JsonManagedReference",
          "JsonBackReference",
          "JsonEnumDefaultValue",
          "JsonRootName",
          "JsonPropertyDescription",
          "JsonClassDescription",
          "JsonSerialize",
          "JsonDeserialize");

  /** What makes an accessor a member, however hidden it is. */
  private static final List<String> EXPLICIT =
      List.of(
          "JsonProperty",
          "JsonGetter",
          "JsonSetter",
          "JsonSerialize",
          "JsonDeserialize",
          "JsonView",
          "JsonFormat",
          "JsonTypeInfo",
          "JsonRawValue",
          "JsonUnwrapped",
          "JsonBackReference",
          "JsonManagedReference");

  private JacksonAnnotations() {}

  static @Nullable ForeignAnnotation find(List<? extends AnnotatedElement> elements, String name) {
    return ForeignAnnotation.find(elements, PACKAGES, name);
  }

  static @Nullable ForeignAnnotation find(AnnotatedElement element, String name) {
    return find(List.of(element), name);
  }

  /** Returns whether an annotation is there, and not switched off by an attribute. */
  static boolean isOn(AnnotatedElement element, String name) {
    ForeignAnnotation found = find(element, name);
    return found != null
        && !found.text("value").equals("false")
        && !found.text("enabled").equals("false");
  }

  static boolean isExplicit(AnnotatedElement element) {
    return ForeignAnnotation.allOn(element).stream()
        .anyMatch(found -> found.isFrom(PACKAGES) && EXPLICIT.contains(found.name()));
  }

  static @Nullable String nameOn(AnnotatedElement element) {
    for (String annotation : List.of("JsonGetter", "JsonSetter", "JsonProperty")) {
      ForeignAnnotation found = find(element, annotation);
      if (found != null && !found.text("value").isEmpty()) {
        return found.text("value");
      }
    }
    return null;
  }

  /** Returns the first name that one of a member's declarations is given. */
  static @Nullable String nameOn(List<AnnotatedElement> declarations) {
    for (AnnotatedElement declaration : declarations) {
      String name = nameOn(declaration);
      if (name != null) {
        return name;
      }
    }
    return null;
  }

  static void applyName(List<? extends AnnotatedElement> elements, MemberRules rules) {
    for (AnnotatedElement element : elements) {
      ForeignAnnotation property = find(element, "JsonProperty");
      if (property != null && !property.text("value").isEmpty()) {
        rules.name = property.text("value");
        break;
      }
    }
    ForeignAnnotation alias = find(elements, "JsonAlias");
    if (alias != null) {
      rules.aliases = Stream.concat(rules.aliases.stream(), alias.texts("value").stream()).toList();
    }
  }

  /** Applies all that only the preset honours. */
  static void applyRest(Class<?> owner, Property property, MemberRules rules) {
    List<AnnotatedElement> elements = property.declarations;
    applyInclusion(find(owner, "JsonInclude"), true, rules);
    applyInclusion(find(elements, "JsonInclude"), false, rules);
    applyFormat(find(elements, "JsonFormat"), rules);
    for (ForeignAnnotation found :
        elements.stream().flatMap(e -> ForeignAnnotation.allOn(e).stream()).toList()) {
      switch (found.isFrom(PACKAGES) ? found.name() : "") {
        case "JsonProperty" ->
            rules.required |= property.parameter >= 0 && found.flag("required") && !rules.ignore;
        case "JsonRawValue" -> rules.raw = found.flag("value");
        case "JsonManagedReference" -> rules.managedReference = found.text("value");
        case "JsonBackReference" -> rules.backReference = found.text("value");
        case "JsonUnwrapped" -> {
          rules.prefix = found.flag("enabled") ? found.text("prefix") : null;
          rules.suffix = found.text("suffix");
        }
        case "JsonSetter" ->
            rules.onNull =
                switch (found.text("nulls")) {
                  case "SKIP" -> MemberRules.OnNull.SKIP;
                  case "FAIL" -> MemberRules.OnNull.FAIL;
                  case "AS_EMPTY" -> MemberRules.OnNull.EMPTY;
                  default -> rules.onNull;
                };
        default -> {}
      }
    }
  }

  private static void applyInclusion(
      @Nullable ForeignAnnotation include, boolean ofClass, MemberRules rules) {
    if (include == null) {
      return;
    }
    String value = include.text("value");
    if (value.equals("NON_DEFAULT")) {
      rules.inclusion =
          ofClass ? MemberRules.Inclusion.NON_INITIAL : MemberRules.Inclusion.NON_ZERO;
    } else if (value.startsWith("NON_") || value.equals("ALWAYS")) {
      rules.inclusion = MemberRules.Inclusion.valueOf(value);
    }
    String content = include.text("content").replace("NON_DEFAULT", "NON_ZERO");
    if (content.startsWith("NON_")) {
      rules.entryInclusion = MemberRules.Inclusion.valueOf(content);
    }
  }

  private static void applyFormat(@Nullable ForeignAnnotation format, MemberRules rules) {
    if (format != null) {
      rules.singleAsArray = format.texts("with").contains("ACCEPT_SINGLE_VALUE_AS_ARRAY");
      rules.format =
          new Format(
              format.text("pattern"),
              null,
              format.text("timezone").replace("##default", ""),
              format.text("locale").replace("##default", ""),
              shapeIn(format));
    }
  }

  static Format.Shape shapeIn(ForeignAnnotation format) {
    return switch (format.text("shape")) {
      case "STRING" -> Format.Shape.STRING;
      case "NUMBER", "NUMBER_FLOAT" -> Format.Shape.NUMBER;
      case "NUMBER_INT" -> Format.Shape.INTEGER;
      case "ARRAY" -> Format.Shape.ARRAY;
      default -> Format.Shape.USUAL;
    };
  }

  static JsonShape.@Nullable Kind shapeOf(Class<?> type) {
    ForeignAnnotation format = Types.isFromJdk(type) ? null : find(type, "JsonFormat");
    return switch (format == null ? "" : format.text("shape")) {
      case "ARRAY" -> JsonShape.Kind.TUPLE;
      case "OBJECT", "POJO" -> JsonShape.Kind.OBJECT;
      default -> null;
    };
  }

  static boolean marksCreator(Executable code) {
    ForeignAnnotation creator = find(code, "JsonCreator");
    return creator != null && !creator.text("mode").equals("DISABLED");
  }

  /** Returns whether a marked creator surely takes members, rather than one whole value. */
  static boolean marksCreatorOfMembers(Executable code) {
    ForeignAnnotation creator = find(code, "JsonCreator");
    String mode = creator == null ? "" : creator.text("mode");
    return mode.equals("PROPERTIES")
        || (mode.equals("DEFAULT")
            && (code.getParameterCount() != 1
                || find(code.getParameters()[0], "JsonProperty") != null));
  }

  static @Nullable Creator builderOf(Class<?> type) {
    ForeignAnnotation deserialize = find(type, "JsonDeserialize");
    Class<?> builder = deserialize == null ? Void.class : deserialize.type("builder");
    if (builder == Void.class) {
      return null;
    }
    ForeignAnnotation options = find(builder, "JsonPOJOBuilder");
    String name = options == null ? "build" : options.text("buildMethodName");
    Constructor<?> empty = Access.constructor(builder);
    for (Method build : Members.instanceMethodsOf(builder)) {
      if (empty != null && build.getName().equals(name) && build.getParameterCount() == 0) {
        return new Creator(empty, build, null);
      }
    }
    return null;
  }

  static boolean namesBuilder(Class<?> type) {
    ForeignAnnotation deserialize = find(type, "JsonDeserialize");
    return deserialize != null && deserialize.type("builder") != Void.class;
  }

  static boolean onlyNamesBuilder(ForeignAnnotation found) {
    return found.name().equals("JsonDeserialize") && found.stated().equals(Set.of("builder"));
  }

  /** Returns the members that a class wants written first. */
  static List<String> orderOf(Class<?> type) {
    ForeignAnnotation order = find(type, "JsonPropertyOrder");
    ForeignAnnotation included = find(type, "JsonIncludeProperties");
    if (order != null) {
      return order.texts("value");
    }
    return included != null && included.flag("order") ? included.texts("value") : List.of();
  }

  /** Returns the naming that a class asks for, if it does. */
  static @Nullable Naming namingOf(Class<?> type) {
    ForeignAnnotation naming = find(type, "JsonNaming");
    Class<?> strategy = naming == null ? Object.class : naming.type("value");
    if (naming == null || strategy.getSimpleName().equals("PropertyNamingStrategy")) {
      return null;
    }
    Naming known =
        switch (strategy.getName().contains(".jackson.databind.") ? strategy.getSimpleName() : "") {
          case "SnakeCaseStrategy" -> Naming.SNAKE_CASE;
          case "UpperSnakeCaseStrategy" -> Naming.UPPER_CASE;
          case "KebabCaseStrategy" -> Naming.KEBAB_CASE;
          case "LowerCamelCaseStrategy" -> Naming.AS_IS;
          case "LowerCaseStrategy" -> name -> name.toLowerCase(Locale.ROOT);
          case "LowerDotCaseStrategy" -> name -> PeerNames.separated(name, '.');
          case "UpperCamelCaseStrategy" ->
              name -> Character.toUpperCase(name.charAt(0)) + name.substring(1);
          default ->
              throw Dialects.unsupported(type.getName(), "@JsonNaming with a strategy of its own");
        };
    return PeerNames.asJacksonSpells(known);
  }

  /** Returns the variants that a class itself declares, if it does. */
  static @Nullable Variants variantsOf(Class<?> base) {
    ForeignAnnotation info = find(base, "JsonTypeInfo");
    if (info == null || info.text("use").equals("NONE") || inheritsTypeInfo(base, info)) {
      return null;
    }
    refuseUnsupported(List.of(base), base.getName());
    String include = info.text("include");
    Variants variants =
        new Variants(
            base,
            include.startsWith("WRAPPER")
                ? JsonVariants.Tagging.WRAPPER
                : JsonVariants.Tagging.DISCRIMINATOR,
            info.text("property").isEmpty() ? "@type" : info.text("property"));
    variants.tagInArray = include.equals("WRAPPER_ARRAY");
    variants.tagIsMember = include.equals("EXISTING_PROPERTY");
    variants.hidesTag = !info.flag("visible");
    boolean simple = info.text("use").equals("SIMPLE_NAME");
    variants.nameOfUnlisted = type -> typeName(type, simple);
    addSubtypes(base, variants, new HashSet<>());
    Class<?> fallback = info.type("defaultImpl");
    variants.fallback = base.isAssignableFrom(fallback) ? fallback : null;
    variants.unknownIsNull = fallback == Void.class;
    return variants;
  }

  static boolean wantsNoTag(Class<?> type) {
    ForeignAnnotation info = Types.isFromJdk(type) ? null : find(type, "JsonTypeInfo");
    return info != null && info.text("use").equals("NONE");
  }

  private static boolean inheritsTypeInfo(Class<?> type, ForeignAnnotation info) {
    return Types.ancestry(type).stream()
        .filter(ancestor -> ancestor != type && !Types.isFromJdk(ancestor))
        .map(ancestor -> find(ancestor, "JsonTypeInfo"))
        .anyMatch(other -> other != null && other.isSameAs(info));
  }

  private static void addSubtypes(Class<?> type, Variants variants, Set<Class<?>> seen) {
    ForeignAnnotation subtypes = seen.add(type) ? find(type, "JsonSubTypes") : null;
    for (ForeignAnnotation entry :
        subtypes == null ? List.<ForeignAnnotation>of() : subtypes.nested("value")) {
      Class<?> subtype = entry.type("value");
      if (variants.base.isAssignableFrom(subtype)) {
        List<String> names = new ArrayList<>(entry.texts("names"));
        names.add(0, entry.text("name"));
        names.removeIf(String::isEmpty);
        if (declaresTypeName(subtype) || names.isEmpty()) {
          names.add(0, variants.namesOf(subtype).get(0));
        }
        variants.addAfter(subtype, names);
        addSubtypes(subtype, variants, seen);
      }
    }
  }

  private static boolean declaresTypeName(Class<?> type) {
    return Arrays.stream(type.getDeclaredAnnotations())
        .anyMatch(found -> found.annotationType().getSimpleName().equals("JsonTypeName"));
  }

  private static String typeName(Class<?> type, boolean simple) {
    ForeignAnnotation name = find(type, "JsonTypeName");
    if (name != null && !name.text("value").isEmpty()) {
      return name.text("value");
    }
    return simple
        ? type.getSimpleName()
        : type.getName().substring(type.getName().lastIndexOf('.') + 1);
  }

  static void refuseUnsupported(List<? extends AnnotatedElement> elements, String where) {
    for (AnnotatedElement element : elements) {
      for (ForeignAnnotation found : ForeignAnnotation.allOn(element)) {
        String detail = found.isFrom(PACKAGES) ? unsupportedIn(found, element) : null;
        if (detail != null) {
          throw Dialects.unsupported(where, "@" + found.name() + detail);
        }
      }
    }
  }

  /** Returns what to add to the name of an annotation that cannot be honoured, or else null. */
  private static @Nullable String unsupportedIn(ForeignAnnotation found, AnnotatedElement element) {
    boolean onClass = element instanceof Class<?>;
    Set<String> stated = found.stated();
    switch (found.name()) {
      case "JsonSerialize" -> {}
      case "JsonDeserialize" -> stated.removeIf(name -> JacksonNarrowing.isHonoured(name, element));
      case "JsonInclude" -> stated.removeIf(name -> !found.text(name).equals("CUSTOM"));
      case "JsonSetter" ->
          stated.retainAll(onClass ? Set.of("nulls", "contentNulls") : Set.of("contentNulls"));
      case "JsonSubTypes" -> stated.removeIf(name -> onClass);
      case "JsonTypeInfo" -> {
        boolean byName = Set.of("NAME", "SIMPLE_NAME", "NONE").contains(found.text("use"));
        return !onClass
            ? " on a member"
            : !byName
                ? "(use = " + found.text("use") + ")"
                : found.text("include").equals("EXTERNAL_PROPERTY")
                    ? "(include = EXTERNAL_PROPERTY)"
                    : null;
      }
      case "JsonFormat" -> {
        stated.retainAll(Set.of("with", "without"));
        if (!onClass && found.texts("with").equals(List.of("ACCEPT_SINGLE_VALUE_AS_ARRAY"))) {
          stated.remove("with");
        }
        if (!onClass && Set.of("OBJECT", "POJO", "BINARY").contains(found.text("shape"))) {
          stated.add("shape");
        }
      }
      default -> {
        return SUPPORTED.contains(found.name()) ? null : "";
      }
    }
    return stated.isEmpty() ? null : "(" + String.join(", ", stated) + ")";
  }
}
