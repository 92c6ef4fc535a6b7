package org.sluicejson.bind.internal.container;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.call.Remainder;
import org.sluicejson.bind.internal.call.WriteFailure;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.bind.internal.type.JavaType;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.internal.read.Cursor;
import org.sluicejson.core.internal.write.Emitter;

/** Java's arrays. Those of the usual primitives are converted without boxing. */
public final class ArrayCodec extends ElementsCodec {
  private static final int FIRST_LENGTH = 8;

  private final Class<?> component;

  public ArrayCodec(JavaType component, CodecSource codecs) {
    super(component, codecs);
    this.component = component.rawType();
  }

  @Override
  public Object read(Reading in) {
    Codec codec = elements.get();
    if (isSingle(in)) {
      return arrayOf(in.readAsLevel(codec));
    }
    in.beginArray();
    Object array = codec.readsPlainly() && !codec.coerces() ? readNumbers(in.cursor) : null;
    if (array == null) {
      array = Array.newInstance(component, FIRST_LENGTH);
      int size = 0;
      for (; in.cursor.hasNext(); size++) {
        if (size == Array.getLength(array)) {
          array = resized(array, size, 2 * size);
        }
        set(array, size, codec.readNullable(in));
      }
      array = resized(array, size, size);
    }
    in.cursor.endArray();
    return array;
  }

  private Object arrayOf(@Nullable Object only) {
    Object array = Array.newInstance(component, 1);
    set(array, 0, only);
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

  private @Nullable Object readNumbers(Cursor cursor) {
    if (component == int.class) {
      return readInts(cursor);
    } else if (component == long.class) {
      return readLongs(cursor);
    }
    return component == double.class ? readDoubles(cursor) : null;
  }

  private static int[] readInts(Cursor cursor) {
    int[] array = new int[FIRST_LENGTH];
    int size = 0;
    while (cursor.hasNext()) {
      array = size < array.length ? array : Arrays.copyOf(array, 2 * size);
      array[size++] = cursor.nextInt();
    }
    return Arrays.copyOf(array, size);
  }

  private static long[] readLongs(Cursor cursor) {
    long[] array = new long[FIRST_LENGTH];
    int size = 0;
    while (cursor.hasNext()) {
      array = size < array.length ? array : Arrays.copyOf(array, 2 * size);
      array[size++] = cursor.nextLong();
    }
    return Arrays.copyOf(array, size);
  }

  private static double[] readDoubles(Cursor cursor) {
    double[] array = new double[FIRST_LENGTH];
    int size = 0;
    while (cursor.hasNext()) {
      array = size < array.length ? array : Arrays.copyOf(array, 2 * size);
      array[size++] = cursor.nextDouble();
    }
    return Arrays.copyOf(array, size);
  }

  @Override
  public void write(Writing out, Object array) {
    Codec codec = elements.get();
    out.beginArray();
    if (array instanceof Object[] objects) {
      for (int i = 0; i < objects.length; i++) {
        codec.writeElement(out, i, objects[i]);
      }
    } else if (!(codec.writesPlainly() && writeNumbers(out.emitter, array))) {
      for (int i = 0; i < Array.getLength(array); i++) {
        codec.writeElement(out, i, Array.get(array, i));
      }
    }
    out.endArray();
  }

  @Override
  public Remainder begin(Writing out, Object value) {
    Iterator<?> each =
        IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).iterator();
    return Remainder.ofArray(out, elements.get(), each);
  }

  private static boolean writeNumbers(Emitter emitter, Object array) {
    if (array instanceof int[] ints) {
      for (int value : ints) {
        emitter.number(value);
      }
    } else if (array instanceof long[] longs) {
      for (long value : longs) {
        emitter.number(value);
      }
    } else if (array instanceof double[] doubles) {
      writeDoubles(emitter, doubles);
    } else {
      return false;
    }
    return true;
  }

  private static void writeDoubles(Emitter emitter, double[] doubles) {
    for (int i = 0; i < doubles.length; i++) {
      try {
        emitter.number(doubles[i]);
      } catch (JsonDataException e) {
        throw WriteFailure.at(Integer.toString(i), null, e);
      }
    }
  }

  @Override
  public Object zero() {
    return Array.newInstance(component, 0);
  }
}
