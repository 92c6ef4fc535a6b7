package org.sluicejson.interop;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableMultimap;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluicejson.Json;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.bind.MemberOptions;
import org.sluicejson.core.JsonException;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.testing.State;

/**
 * Without foreign annotations, the mapper does all that the released one did, for the classes of
 * this module and of two libraries. It may also bind what that one refused.
 */
@EnabledIfSystemProperty(named = "sluice.released", matches = ".+")
class ReleasedMapperTest {
  private static final JsonMapper UNAWARE = JsonMapper.builder().foreignAnnotations(false).build();
  private static final int SEEDS = 4;

  private final List<String> differences = new ArrayList<>();
  private int comparisons;

  private static URLClassLoader releasedBuild;

  @BeforeAll
  static void load() throws IOException {
    Path folder = Path.of(System.getProperty("sluice.released"));
    URL[] jars = {
      folder.resolve("json-core.jar").toUri().toURL(),
      folder.resolve("json-dom.jar").toUri().toURL()
    };
    releasedBuild = new URLClassLoader(jars, ClassLoader.getPlatformClassLoader());
  }

  @AfterAll
  static void unload() throws IOException {
    releasedBuild.close();
  }

  private static Class<?> released(Class<?> type) throws ClassNotFoundException {
    return releasedBuild.loadClass(type.getName());
  }

  private static Object call(Object target, String method) throws ReflectiveOperationException {
    return target.getClass().getMethod(method).invoke(target);
  }

  private static Object releasedBuilder() throws ReflectiveOperationException {
    return released(JsonMapper.class).getMethod("builder").invoke(null);
  }

  @Test
  void writesAndReadsAsTheReleasedBuildDid() throws Exception {
    Object released = call(releasedBuilder(), "build");
    for (Class<?> type : subjects()) {
      for (int seed = 0; seed < SEEDS; seed++) {
        compare(released, new SeededValues(seed).of(type), type);
      }
    }
    compare(
        released, ArrayListMultimap.create(ImmutableMultimap.of("a", 1)), ArrayListMultimap.class);
    assertThat(differences).isEmpty();
    assertThat(comparisons).isGreaterThan(5000);
  }

  static class Parent {
    int id = 1;
  }

  @SuppressWarnings("HidingField") // as a user's class may
  static class Child extends Parent {
    int id = 2;
    Map<String, Object> rest = new HashMap<>(Map.of("old", true));
  }

  @ParameterizedTest
  @ValueSource(strings = {"{}", "{\"new\":1}"})
  void hidesFieldsAndFillsObjectsAsTheReleasedBuildDid(String text) throws Exception {
    Object builder = releasedBuilder();
    Object options = released(MemberOptions.class).getMethod("defaults").invoke(null);
    Method member =
        builder.getClass().getMethod("member", Class.class, String.class, options.getClass());
    member.invoke(builder, Child.class, "id", call(options, "ignore"));
    member.invoke(builder, Child.class, "rest", call(options, "collectUnknown"));
    Object released = call(builder, "build");
    Class<?> source = released(JsonSource.class);
    Object filled =
        released
            .getClass()
            .getMethod("parseInto", source, Object.class)
            .invoke(released, source.getMethod("of", String.class).invoke(null, text), new Child());
    Object expected =
        released.getClass().getMethod("serialize", Object.class).invoke(released, filled);

    for (boolean aware : List.of(false, true)) {
      JsonMapper ours =
          JsonMapper.builder()
              .foreignAnnotations(aware)
              .member(Child.class, "id", MemberOptions.defaults().ignore())
              .member(Child.class, "rest", MemberOptions.defaults().collectUnknown())
              .build();
      String written = ours.serialize(ours.parseInto(JsonSource.of(text), new Child()));
      assertThat(written.equals(expected)).as("%s against %s", written, expected).isEqualTo(!aware);
    }
  }

  private static List<Class<?>> subjects() throws IOException {
    List<Class<?>> types = new ArrayList<>(Models.ofLibrary(Models.DOCKER));
    types.addAll(Models.ofLibrary(Models.KEYCLOAK));
    Models.under("org.sluicejson.interop.")
        .filter(type -> type.isMemberClass() || type.getDeclaredAnnotations().length > 0)
        .filter(type -> !type.getName().endsWith("Test") && !hasOurAnnotations(type))
        .forEach(types::add);
    return types;
  }

  /** The released build has its own copies of those, and would not see them. */
  private static boolean hasOurAnnotations(Class<?> type) {
    return Stream.<AnnotatedElement>concat(Stream.of(type), State.fieldsOf(type).stream())
        .flatMap(element -> Arrays.stream(element.getAnnotations()))
        .anyMatch(found -> found.annotationType().getName().startsWith("org.sluicejson.bind."));
  }

  private void compare(Object released, Object value, Class<?> type) throws Exception {
    Object written =
        unlessRefused(
            () -> released.getClass().getMethod("serialize", Object.class).invoke(released, value));
    if (value == null || !(written instanceof String text)) {
      return;
    }
    expect(type + " written", text, () -> UNAWARE.serialize(value));
    for (String input : List.of(text, "{}", withNulls(text))) {
      Object read =
          unlessRefused(
              () ->
                  released
                      .getClass()
                      .getMethod("parse", String.class, Class.class)
                      .invoke(released, input, type));
      if (read != null) {
        expect(type + " from " + input, State.of(read), () -> State.of(UNAWARE.parse(input, type)));
      }
    }
  }

  /** Returns null if the released mapper refuses. */
  private static Object unlessRefused(Callable<Object> released) throws Exception {
    try {
      return released.call();
    } catch (InvocationTargetException e) {
      return null;
    }
  }

  private static String withNulls(String text) {
    Map<String, Object> members = new LinkedHashMap<>();
    if (Json.parse(text, Object.class) instanceof Map<?, ?> map) {
      map.forEach(
          (key, value) -> members.put((String) key, value instanceof String ? null : value));
    }
    return Json.serialize(members);
  }

  private void expect(String what, Object expected, Supplier<Object> ours) {
    comparisons++;
    Object actual;
    try {
      actual = ours.get();
    } catch (JsonException e) {
      actual = e;
    }
    if (!Objects.equals(actual, expected)) {
      differences.add(what + ": " + actual + " and not " + expected);
    }
  }
}
