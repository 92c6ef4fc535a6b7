package org.sluicejson.dom;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.testing.ListTestSuiteBuilder;
import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.SampleElements;
import com.google.common.collect.testing.TestListGenerator;
import com.google.common.collect.testing.TestMapGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.ListFeature;
import com.google.common.collect.testing.features.MapFeature;
import com.google.common.collect.testing.testers.CollectionToStringTester;
import com.google.common.collect.testing.testers.MapToStringTester;
import java.lang.reflect.Method;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import junit.framework.TestResult;
import junit.framework.TestSuite;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sluicejson.Json;

/**
 * Guava's suites for {@link Map} and {@link List}. Only the tests of a container's {@code toString}
 * are left out: they want {@code {a=1}} and {@code [1, 2]}, where a container gives JSON.
 */
class CollectionContractTest {
  private static final List<JsonValue> SAMPLES =
      List.of(
          JsonString.of("é"),
          JsonNumber.of(1),
          JsonNull.INSTANCE,
          Json.array(2),
          Json.object("k", 3));

  @ParameterizedTest(name = "{0}")
  @EnumSource
  void anObjectIsAMap(Origin origin) {
    assertPasses(
        MapTestSuiteBuilder.using(new ObjectGenerator(origin))
            .named("JsonObject")
            .withFeatures(
                CollectionSize.ANY,
                MapFeature.GENERAL_PURPOSE,
                MapFeature.ALLOWS_ANY_NULL_QUERIES,
                MapFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION,
                CollectionFeature.KNOWN_ORDER,
                CollectionFeature.SUPPORTS_ITERATOR_REMOVE)
            .suppressing(testsOf(MapToStringTester.class))
            .createTestSuite());
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  void anArrayIsAList(Origin origin) {
    assertPasses(
        ListTestSuiteBuilder.using(new ArrayGenerator(origin))
            .named("JsonArray")
            .withFeatures(
                CollectionSize.ANY,
                ListFeature.GENERAL_PURPOSE,
                CollectionFeature.ALLOWS_NULL_QUERIES,
                CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION)
            .suppressing(testsOf(CollectionToStringTester.class))
            .createTestSuite());
  }

  private static Method[] testsOf(Class<?> tester) {
    return tester.getDeclaredMethods();
  }

  private static void assertPasses(TestSuite suite) {
    TestResult result = new TestResult();
    suite.run(result);
    assertThat(Collections.list(result.errors())).isEmpty();
    assertThat(Collections.list(result.failures())).isEmpty();
    assertThat(result.runCount()).isGreaterThan(300);
  }

  private record ObjectGenerator(Origin origin) implements TestMapGenerator<String, JsonValue> {
    @Override
    public SampleElements<Map.Entry<String, JsonValue>> samples() {
      return new SampleElements<>(
          entry("b", 0), entry("", 1), entry("é\n", 2), entry("Aa", 3), entry("BB", 4));
    }

    private static Map.Entry<String, JsonValue> entry(String key, int sample) {
      return new AbstractMap.SimpleImmutableEntry<>(key, SAMPLES.get(sample));
    }

    @Override
    public Map<String, JsonValue> create(Object... entries) {
      JsonObject object = new JsonObject();
      for (Object item : entries) {
        Map.Entry<?, ?> entry = (Map.Entry<?, ?>) item;
        object.put((String) entry.getKey(), (JsonValue) entry.getValue());
      }
      return origin.remake(object).asObject();
    }

    @Override
    @SuppressWarnings("unchecked") // there are no arrays of a generic type
    public Map.Entry<String, JsonValue>[] createArray(int length) {
      return (Map.Entry<String, JsonValue>[]) new Map.Entry<?, ?>[length];
    }

    @Override
    public Iterable<Map.Entry<String, JsonValue>> order(
        List<Map.Entry<String, JsonValue>> entries) {
      return entries;
    }

    @Override
    public String[] createKeyArray(int length) {
      return new String[length];
    }

    @Override
    public JsonValue[] createValueArray(int length) {
      return new JsonValue[length];
    }
  }

  private record ArrayGenerator(Origin origin) implements TestListGenerator<JsonValue> {
    @Override
    public SampleElements<JsonValue> samples() {
      return new SampleElements<>(
          SAMPLES.get(0), SAMPLES.get(1), SAMPLES.get(2), SAMPLES.get(3), SAMPLES.get(4));
    }

    @Override
    public List<JsonValue> create(Object... elements) {
      JsonArray array =
          Stream.of(elements).map(JsonValue.class::cast).collect(JsonArray.collector());
      return origin.remake(array).asArray();
    }

    @Override
    public JsonValue[] createArray(int length) {
      return new JsonValue[length];
    }

    @Override
    public Iterable<JsonValue> order(List<JsonValue> elements) {
      return elements;
    }
  }

  enum Origin {
    BUILT,
    SMALL,
    FLAT;

    JsonValue remake(JsonValue built) {
      return switch (this) {
        case BUILT -> built;
        case SMALL -> Json.parse(built.toString());
        case FLAT -> Fixtures.flat(built.toString());
      };
    }
  }
}
