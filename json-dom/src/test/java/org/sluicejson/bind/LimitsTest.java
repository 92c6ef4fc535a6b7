package org.sluicejson.bind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sluicejson.bind.Subject.fails;
import static org.sluicejson.core.JsonError.CYCLE;
import static org.sluicejson.core.JsonError.TOO_DEEP;

import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluicejson.Json;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.ParseOptions;

class LimitsTest {
  /** Lets the limit come before the end of the stack, however large the JIT makes its frames. */
  private static final long ROOMY_STACK = 4 << 20;

  record Link(Link next) {}

  record Maybe(Optional<Maybe> next) {}

  @JsonVariants(JsonVariants.Tagging.UNTAGGED)
  sealed interface Untagged permits Step {}

  record Step(Optional<Untagged> next) implements Untagged {}

  sealed interface Tagged permits Hop {}

  record Hop(Tagged next) implements Tagged {}

  static final class Loop {
    List<Loop> next = new ArrayList<>();
  }

  record Boxed(CustomCodecsTest.Box<Boxed> next) {}

  private static String nested(int levels) {
    return "{\"type\":\"Hop\",\"next\":".repeat(levels) + "null" + "}".repeat(levels);
  }

  private static void onANewThread(Runnable checks) throws Exception {
    onANewThread(0, checks);
  }

  private static void onANewThread(long stackBytes, Runnable checks) throws Exception {
    FutureTask<Void> task = new FutureTask<>(checks, null);
    new Thread(null, task, "binding", stackBytes).start();
    task.get();
  }

  @ParameterizedTest
  @ValueSource(classes = {Link.class, Maybe.class, Tagged.class, Object.class})
  void bindsAThousandLevelsAndNoMore(Class<?> type) throws Exception {
    ParseOptions deep = ParseOptions.defaults().maxDepth(5000);
    JsonMapper mapper = JsonMapper.builder().parseOptions(deep).build();
    onANewThread(
        () -> {
          assertThat(mapper.serialize(mapper.parse(nested(500), type))).endsWith("}".repeat(500));
          fails(() -> mapper.parse(nested(5000), type), TOO_DEEP, null);
        });
    onANewThread(
        ROOMY_STACK,
        () -> {
          Object value = mapper.parse(nested(1000), type);
          assertThat(mapper.serialize(value)).endsWith(":null" + "}".repeat(1000));
          fails(() -> mapper.serialize(List.of(value)), TOO_DEEP, null, "1000 levels");
          fails(() -> mapper.parse(nested(1001), type), TOO_DEEP, "/next".repeat(1000));
          fails(() -> mapper.valueTo(Json.parse(nested(1001), deep), type), TOO_DEEP, null);
        });
  }

  @Test
  void countsAnUntaggedValueAsALevel() throws Exception {
    onANewThread(
        ROOMY_STACK,
        () -> {
          Untagged value = Json.parse(nested(500), Untagged.class);
          assertThat(Subject.DEFAULT.serialize(value, TypeRef.of(Untagged.class)))
              .endsWith("}".repeat(500));
          fails(() -> Json.parse(nested(501), Untagged.class), TOO_DEEP, null, "1000 levels");
        });
  }

  @Test
  void survivesDepthThroughAUsersCodec() throws Exception {
    JsonMapper mapper =
        CustomCodecsTest.unboxing().parseOptions(ParseOptions.defaults().maxDepth(200_000)).build();
    onANewThread(() -> fails(() -> mapper.parse(nested(50_000), Boxed.class), TOO_DEEP, null));
  }

  @Test
  void namesWhereACycleCloses() throws Exception {
    Loop loop = new Loop();
    loop.next.add(new Loop());
    loop.next.add(loop);
    Map<String, Object> map = new HashMap<>();
    map.put("self", new Object[] {map});
    AtomicReference<Object> reference = new AtomicReference<>();
    reference.set(reference);
    onANewThread(
        () -> {
          Subject.of(Object.class)
              .refusesToWrite(loop, CYCLE, "/next/1", "Loop contains itself")
              .refusesToWrite(map, CYCLE, "/self/0")
              .refusesToWrite(reference, TOO_DEEP, "", "contains itself");
        });
  }

  @Test
  void aSharedValueIsNoCycle() {
    Link shared = new Link(null);
    Subject.of(Link[].class).writes(new Link[] {shared, shared}, "[{'next':null},{'next':null}]");
  }

  @SuppressWarnings("ArrayRecordComponent") // arrays are under test
  record Sample(double value, String text, double[] more) {}

  @Test
  void namesWhereWritingFailedAndThenWritesAgain() {
    fails(
        () -> Json.serialize(List.of(new Sample(Double.NaN, "", null))),
        JsonError.NOT_FINITE,
        "/0/value");
    fails(() -> Json.serialize(new Sample(0, "\uD800", null)), JsonError.INVALID_UTF16, "/text");
    fails(
        () -> Json.serialize(new Sample(0, "", new double[] {0, Double.NaN})),
        JsonError.NOT_FINITE,
        "/more/1");
    assertThat(Json.serialize(List.of(1))).isEqualTo("[1]");
  }

  /** Loaded anew by each plug-in's class loader. */
  public record Plugin(int id, List<Plugin> parts) {}

  @Test
  void letsAClassLoaderGo() throws Exception {
    WeakReference<ClassLoader> loader = bindInALoaderOfItsOwn();
    for (int attempt = 0; attempt < 10 && !loader.refersTo(null); attempt++) {
      System.gc();
    }
    assertThat(loader.refersTo(null)).isTrue();
  }

  private static WeakReference<ClassLoader> bindInALoaderOfItsOwn() throws Exception {
    URL classes = Plugin.class.getProtectionDomain().getCodeSource().getLocation();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes}, null)) {
      Class<?> plugin = loader.loadClass(Plugin.class.getName());
      assertThat(plugin).isNotEqualTo(Plugin.class);
      String text = "[{\"id\":1,\"parts\":[{\"id\":2,\"parts\":null}]}]";
      Object list = Json.parse(text, TypeRef.of(List.class, TypeRef.of(plugin)));
      assertThat(Json.serialize(list)).isEqualTo(text);
      return new WeakReference<>(loader);
    }
  }
}
