package org.sluicejson.bind.internal.container;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.call.LazyCodec;
import org.sluicejson.bind.internal.call.Optionals;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.call.Remainder;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.bind.internal.type.JavaType;
import org.sluicejson.bind.internal.type.Types;

/** Optionals and atomics, which JSON shows as what they hold. */
public final class HolderCodec extends Codec {
  private final Class<?> type;
  private final LazyCodec content;
  private final UnaryOperator<Object> wrap;
  private final Function<Object, @Nullable Object> unwrap;

  private HolderCodec(
      Class<?> type,
      LazyCodec content,
      UnaryOperator<Object> wrap,
      Function<Object, @Nullable Object> unwrap) {
    this.type = type;
    this.content = content;
    this.wrap = wrap;
    this.unwrap = unwrap;
  }

  public static @Nullable Codec find(JavaType type, CodecSource codecs) {
    Class<?> raw = type.rawType();
    JavaType held = heldBy(type);
    if (held == null) {
      return null;
    }
    LazyCodec content = codecs.lazy(held);
    return Optionals.absent(raw) != null
        ? new HolderCodec(raw, content, value -> optional(raw, value), Optionals::content)
        : new HolderCodec(raw, content, value -> atomic(raw, value), HolderCodec::current);
  }

  private static @Nullable JavaType heldBy(JavaType type) {
    Class<?> raw = type.rawType();
    if (raw == Optional.class || raw == AtomicReference.class) {
      return Types.argument(type, raw, 0);
    } else if (raw == AtomicReferenceArray.class) {
      return Types.arrayOf(Types.argument(type, raw, 0));
    }
    Class<?> held =
        Map.<Class<?>, Class<?>>of(
                OptionalInt.class, int.class,
                OptionalLong.class, long.class,
                OptionalDouble.class, double.class,
                AtomicBoolean.class, boolean.class,
                AtomicInteger.class, int.class,
                AtomicLong.class, long.class,
                AtomicIntegerArray.class, int[].class,
                AtomicLongArray.class, long[].class)
            .get(raw);
    return held == null ? null : JavaType.of(held);
  }

  private static Object optional(Class<?> type, Object value) {
    if (type == OptionalInt.class) {
      return OptionalInt.of((int) value);
    } else if (type == OptionalLong.class) {
      return OptionalLong.of((long) value);
    }
    return type == OptionalDouble.class ? OptionalDouble.of((double) value) : Optional.of(value);
  }

  private static Object atomic(Class<?> type, Object value) {
    if (type == AtomicBoolean.class) {
      return new AtomicBoolean((boolean) value);
    } else if (type == AtomicInteger.class) {
      return new AtomicInteger((int) value);
    } else if (type == AtomicLong.class) {
      return new AtomicLong((long) value);
    } else if (type == AtomicIntegerArray.class) {
      return new AtomicIntegerArray((int[]) value);
    } else if (type == AtomicLongArray.class) {
      return new AtomicLongArray((long[]) value);
    } else if (type == AtomicReferenceArray.class) {
      return new AtomicReferenceArray<>((Object[]) value);
    }
    return new AtomicReference<>(value);
  }

  private static @Nullable Object current(Object atomic) {
    if (atomic instanceof AtomicBoolean flag) {
      return flag.get();
    } else if (atomic instanceof AtomicInteger number) {
      return number.get();
    } else if (atomic instanceof AtomicLong number) {
      return number.get();
    } else if (atomic instanceof AtomicIntegerArray array) {
      return IntStream.range(0, array.length()).map(array::get).toArray();
    } else if (atomic instanceof AtomicLongArray array) {
      return IntStream.range(0, array.length()).mapToLong(array::get).toArray();
    } else if (atomic instanceof AtomicReferenceArray<?> array) {
      return IntStream.range(0, array.length()).mapToObj(array::get).toArray();
    }
    return ((AtomicReference<?>) atomic).get();
  }

  @Override
  public @Nullable Object read(Reading in) {
    Object value = content.get().read(in);
    return value == null ? empty() : wrap.apply(value);
  }

  @Override
  public @Nullable Object fromNull(Reading in) {
    return empty();
  }

  @Override
  public @Nullable Object merge(Reading in, Object current) {
    Object held = unwrap.apply(current);
    Object value = held == null ? content.get().read(in) : content.get().merge(in, held);
    return value == null ? empty() : wrap.apply(value);
  }

  private @Nullable Object empty() {
    return type == AtomicReference.class ? new AtomicReference<>() : Optionals.absent(type);
  }

  @Override
  public void write(Writing out, Object value) {
    Object held = unwrap.apply(value);
    if (held == null) {
      out.nullValue();
    } else {
      content.get().write(out, held); // one stack frame fewer than writeNullable
    }
  }

  @Override
  public @Nullable Remainder begin(Writing out, Object value) {
    Object held = unwrap.apply(value);
    if (held == null) {
      out.nullValue();
      return null;
    }
    return content.get().begin(out, held);
  }

  @Override
  public @Nullable Object zero() {
    Object zero = content.get().zero();
    return zero == null ? empty() : wrap.apply(zero);
  }
}
