package org.sluicejson.bind;

import java.lang.reflect.Array;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonWriter;

/** Java's arrays. Those of the usual primitives are converted without boxing. */
final class ArrayCodec extends Codec {
  private static final int FIRST_LENGTH = 8;

  private final Class<?> component;
  private final LazyCodec elements;

  ArrayCodec(TypeRef<?> component, Codecs codecs) {
    this.component = component.rawType();
    elements = codecs.lazy(component);
  }

  @Override
  Object read(Reading in) {
    Codec codec = elements.get();
    in.beginArray();
    Object array = NumberCodec.isPlain(codec) ? readNumbers(in.reader) : null;
    if (array == null) {
      array = Array.newInstance(component, FIRST_LENGTH);
      int size = 0;
      for (; in.reader.hasNext(); size++) {
        if (size == Array.getLength(array)) {
          array = resized(array, size, 2 * size);
        }
        set(array, size, codec.readNullable(in));
      }
      array = resized(array, size, size);
    }
    in.endArray();
    return array;
  }

  private void set(Object array, int index, @Nullable Object value) {
    if (!component.isPrimitive()) {
      @Nullable Object[] objects = (@Nullable Object[]) array;
      objects[index] = value;
    } else {
      Array.set(array, index, value);
    }
  }

  private Object resized(Object array, int size, int length) {
    Object copy = Array.newInstance(component, length);
    System.arraycopy(array, 0, copy, 0, size);
    return copy;
  }

  private @Nullable Object readNumbers(JsonReader reader) {
    if (component == int.class) {
      return readInts(reader);
    } else if (component == long.class) {
      return readLongs(reader);
    }
    return component == double.class ? readDoubles(reader) : null;
  }

  private static int[] readInts(JsonReader reader) {
    int[] array = new int[FIRST_LENGTH];
    int size = 0;
    while (reader.hasNext()) {
      array = size < array.length ? array : Arrays.copyOf(array, 2 * size);
      array[size++] = reader.nextInt();
    }
    return Arrays.copyOf(array, size);
  }

  private static long[] readLongs(JsonReader reader) {
    long[] array = new long[FIRST_LENGTH];
    int size = 0;
    while (reader.hasNext()) {
      array = size < array.length ? array : Arrays.copyOf(array, 2 * size);
      array[size++] = reader.nextLong();
    }
    return Arrays.copyOf(array, size);
  }

  private static double[] readDoubles(JsonReader reader) {
    double[] array = new double[FIRST_LENGTH];
    int size = 0;
    while (reader.hasNext()) {
      array = size < array.length ? array : Arrays.copyOf(array, 2 * size);
      array[size++] = reader.nextDouble();
    }
    return Arrays.copyOf(array, size);
  }

  @Override
  void write(Writing out, Object array) {
    Codec codec = elements.get();
    out.beginArray();
    if (array instanceof Object[] objects) {
      for (int i = 0; i < objects.length; i++) {
        out.element(i, codec, objects[i]);
      }
    } else if (!(codec instanceof NumberCodec && writeNumbers(out.writer, array))) {
      for (int i = 0; i < Array.getLength(array); i++) {
        out.element(i, codec, Array.get(array, i));
      }
    }
    out.endArray();
  }

  private static boolean writeNumbers(JsonWriter writer, Object array) {
    if (array instanceof int[] ints) {
      for (int value : ints) {
        writer.value(value);
      }
    } else if (array instanceof long[] longs) {
      for (long value : longs) {
        writer.value(value);
      }
    } else if (array instanceof double[] doubles) {
      writeDoubles(writer, doubles);
    } else {
      return false;
    }
    return true;
  }

  private static void writeDoubles(JsonWriter writer, double[] doubles) {
    for (int i = 0; i < doubles.length; i++) {
      try {
        writer.value(doubles[i]);
      } catch (JsonDataException e) {
        throw WriteFailure.at(Integer.toString(i), null, e);
      }
    }
  }

  @Override
  Object zero() {
    return Array.newInstance(component, 0);
  }
}
