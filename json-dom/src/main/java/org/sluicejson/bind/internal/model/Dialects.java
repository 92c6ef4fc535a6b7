package org.sluicejson.bind.internal.model;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicBoolean;
import org.sluicejson.bind.internal.type.Types;
import org.sluicejson.core.JsonDataException;

/** Decides which libraries' annotations count for a mapper, and what becomes of the others. */
public final class Dialects {
  /** What the default mapper honours, or what changes nothing in its own library by default. */
  private static final Set<String> NEED_NO_WARNING =
      Set.of(
          "JsonProperty",
          "JsonAlias",
          "JsonIgnore",
          "JsonIgnoreProperties",
          "JsonIgnoreType",
          "JsonIncludeProperties",
          "JsonCreator",
          "JsonPOJOBuilder",
          "JsonPropertyDescription",
          "JsonClassDescription",
          "JsonRootName",
          "SerializedName",
          "Expose",
          "Since",
          "Until",
          "JsonbProperty",
          "JsonbTransient",
          "JsonbCreator");

  private static final ClassValue<AtomicBoolean> WARNED =
      new ClassValue<>() {
        @Override
        protected AtomicBoolean computeValue(Class<?> type) {
          return new AtomicBoolean();
        }
      };

  private Dialects() {}

  /** Returns the rules of a member that is a field, or of an enum constant. */
  static MemberRules rulesOf(List<AnnotatedElement> declarations, Settings settings) {
    MemberRules rules = new MemberRules();
    if (settings.readsAnyDialect()) {
      JsonbAnnotations.applyNameAndAccess(declarations, rules);
    }
    if (settings.foreignAnnotations && !settings.likeJackson()) {
      GsonAnnotations.applyName(declarations, rules);
    }
    if (settings.foreignAnnotations && !settings.likeGson()) {
      JacksonAnnotations.applyName(declarations, rules);
      JacksonHiding.applyAccess(declarations, settings.likeJackson(), rules);
    }
    return rules;
  }

  /**
   * Refuses what a preset cannot do for a class, or warns of what the default mapper passes over.
   */
  public static void check(Class<?> type, Settings settings) {
    if (Types.isFromJdk(type) || type.isArray() || type.isPrimitive()) {
      return;
    } else if (settings.readsJackson()) {
      JacksonAnnotations.refuseUnsupported(List.of(type), type.getName());
    } else if (settings.likeGson() && settings.foreignAnnotations) {
      GsonAnnotations.refuseAdapter(List.of(type), type.getName());
    } else if (settings.readsAnyDialect() && !WARNED.get(type).getAndSet(true)) {
      warn(type);
    }
  }

  private static void warn(Class<?> type) {
    Set<String> names = new TreeSet<>();
    Set<String> presets = new TreeSet<>();
    for (AnnotatedElement element : elementsOf(type)) {
      for (Annotation direct : element.getDeclaredAnnotations()) {
        if (!direct.annotationType().getName().startsWith("java.")) {
          note(element, names, presets);
        }
      }
    }
    if (!names.isEmpty()) {
      System.getLogger("org.sluicejson.bind")
          .log(
              System.Logger.Level.WARNING,
              type.getName()
                  + " has "
                  + String.join(", ", names)
                  + ", which this mapper passes over; "
                  + String.join(", or ", presets));
    }
  }

  private static void note(AnnotatedElement element, Set<String> names, Set<String> presets) {
    for (ForeignAnnotation found : ForeignAnnotation.allOn(element)) {
      String remedy = null;
      if (found.isFrom(JacksonAnnotations.PACKAGES)) {
        remedy = "JsonMapper.builder().likeJackson() follows Jackson";
      } else if (found.isFrom(GsonAnnotations.PACKAGES)) {
        remedy = "JsonMapper.builder().likeGson() follows Gson";
      } else if (found.isFrom(JsonbAnnotations.PACKAGES)) {
        remedy = "no preset follows JSON-B, so say the same with @JsonMember or a JsonCodec";
      }
      if (remedy != null
          && !NEED_NO_WARNING.contains(found.name())
          && !JacksonAnnotations.onlyNamesBuilder(found)) {
        names.add("@" + found.name());
        presets.add(remedy);
      }
    }
  }

  private static List<AnnotatedElement> elementsOf(Class<?> type) {
    List<AnnotatedElement> elements = new ArrayList<>();
    for (Class<?> ancestor : Types.ancestry(type)) {
      if (!Types.isFromJdk(ancestor)) {
        elements.add(ancestor);
        elements.addAll(Arrays.asList(ancestor.getDeclaredFields()));
        elements.addAll(Members.methodsOf(ancestor));
      }
    }
    for (Constructor<?> constructor : Members.constructorsOf(type)) {
      elements.addAll(Arrays.asList(constructor.getParameters()));
    }
    return elements;
  }

  static JsonDataException unsupported(String where, String annotation) {
    return Refusals.of(
        where
            + " has "
            + annotation
            + ", which is not supported; register a JsonCodec for it with"
            + " JsonMapperBuilder.codec, or for the member with JsonMapperBuilder.member");
  }
}
