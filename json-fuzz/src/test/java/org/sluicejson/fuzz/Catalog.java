package org.sluicejson.fuzz;

import java.lang.reflect.Field;
import java.net.InetAddress;
import java.net.SocketAddress;
import java.net.URL;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The classes to bind: all that are nested in the other modules' tests of binding, and in {@link
 * Holders}.
 */
final class Catalog {
  /** The classes that are nested in one, and the words of their members and annotations. */
  record Family(List<Class<?>> classes, List<String> words) {}

  /** Nothing that holds one of these is bound, so that no fuzzed text can be looked up. */
  private static final List<Class<?>> FORBIDDEN =
      List.of(URL.class, InetAddress.class, SocketAddress.class, Class.class, Thread.class);

  private static final Pattern QUOTED = Pattern.compile("\"([^\"]+)\"");

  private static final String BIND =
      """
      ChunkSerializerTest ContainersTest CostlyInputTest CustomCodecsTest ExistingClassesTest
      HostileInputTest HotTypesTest JdkTypesTest LimitsTest MemberOptionsTest ObjectsTest
      ScalarsTest TimesTest TypeArgumentsTest VariantsTest
      """;
  private static final String RELEASED = "BuiltInSamples ClassSamples VariantSamples";
  private static final String INTEROP =
      """
      DefaultMapperTest GsonTest JacksonCornersTest JacksonCreatorsTest JacksonKeysTest
      JacksonMembersTest JacksonNarrowingTest JdkFormsTest Lombok ReleasedMapperTest
      """;
  private static final String KOTLIN = "Contact Counter Profile Renamed";

  static final Family HOLDERS = familyOf(nestedIn(Holders.class));

  static final List<Family> FAMILIES =
      Stream.concat(
              Stream.of(load("bind", BIND), load("released", RELEASED), load("interop", INTEROP))
                  .flatMap(owners -> owners.map(owner -> familyOf(nestedIn(owner)))),
              Stream.of(familyOf(load("interop", KOTLIN)), HOLDERS))
          .toList();

  private Catalog() {}

  private static Stream<Class<?>> load(String folder, String names) {
    return Arrays.stream(names.strip().split("\\s+"))
        .map(name -> load("org.sluicejson." + folder + "." + name));
  }

  private static Class<?> load(String name) {
    try {
      return Class.forName(name, false, Catalog.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(name + " has moved, or is not compiled: build with -am", e);
    }
  }

  private static Stream<Class<?>> nestedIn(Class<?> owner) {
    return Arrays.stream(owner.getNestMembers()).filter(type -> type != owner);
  }

  private static Family familyOf(Stream<Class<?>> candidates) {
    List<Class<?>> classes =
        candidates
            .filter(type -> !type.isAnonymousClass() && !type.isSynthetic())
            .filter(type -> Reach.of(type).stream().noneMatch(Catalog::isExcluded))
            .sorted(Comparator.comparing(Class::getName))
            .toList();
    return new Family(
        classes, classes.stream().flatMap(Catalog::wordsOf).distinct().sorted().toList());
  }

  private static boolean isExcluded(Class<?> type) {
    // The first needs a module of Jackson 2 that is not here.
    return type.getName().endsWith("JdkFormsTest$Old")
        || FORBIDDEN.stream().anyMatch(other -> other.isAssignableFrom(type));
  }

  private static Stream<String> wordsOf(Class<?> type) {
    Stream<String> names =
        Stream.concat(
            Stream.of(type.getSimpleName(), "type"),
            Arrays.stream(type.getDeclaredFields()).map(Field::getName));
    Stream<String> annotated =
        Reach.annotationsIn(type)
            .filter(annotation -> !annotation.annotationType().getName().startsWith("kotlin."))
            .flatMap(annotation -> QUOTED.matcher(annotation.toString()).results())
            .map(match -> match.group(1));
    return Stream.concat(names, annotated).filter(word -> !word.startsWith("$"));
  }
}
