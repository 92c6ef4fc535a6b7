package org.sluicejson.released;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.bind.TypeRef;

/** A value of the fixture, with the type and the mapper that it is stored by. */
record Sample<T>(String name, JsonMapper mapper, TypeRef<T> type, @Nullable T value) {
  static final JsonMapper DEFAULT = JsonMapper.builder().build();

  static List<Sample<?>> all() {
    return Stream.of(BuiltInSamples.all(), ClassSamples.all(), VariantSamples.all())
        .flatMap(List::stream)
        .toList();
  }

  static <T> Sample<T> of(String name, TypeRef<T> type, @Nullable T value) {
    return new Sample<>(name, DEFAULT, type, value);
  }

  static <T> Sample<T> of(String name, Class<T> type, @Nullable T value) {
    return of(name, TypeRef.of(type), value);
  }

  /** A sample that is named for its class. */
  static <T> Sample<T> of(Class<T> type, T value) {
    return of(type.getSimpleName(), type, value);
  }

  Sample<T> by(JsonMapper other) {
    return new Sample<>(name, other, type, value);
  }

  String write() {
    return mapper.serialize(value, type);
  }

  @Override
  public String toString() {
    return name;
  }
}
