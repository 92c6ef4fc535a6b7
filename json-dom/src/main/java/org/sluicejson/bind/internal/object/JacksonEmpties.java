package org.sluicejson.bind.internal.object;

import java.lang.invoke.MethodType;
import java.net.URI;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.Optionals;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.type.Types;

/** What Jackson takes for the empty value and the default value of a declared type. */
final class JacksonEmpties {
  private JacksonEmpties() {}

  /** Returns what {@code Nulls.AS_EMPTY} reads in place of null. */
  static @Nullable Object of(Class<?> type, Codec codec) {
    if (Optionals.absent(type) != null) {
      return Optionals.absent(type);
    } else if (type == AtomicReference.class) {
      return new AtomicReference<>();
    } else if (type == UUID.class) {
      return new UUID(0, 0);
    } else if (isDate(type)) {
      return Reading.ofText(codec, "0");
    } else if (codec instanceof ObjectCodec) {
      return Reading.ofText(codec, "{}");
    }
    boolean isText =
        CharSequence.class.isAssignableFrom(type)
            || type == char[].class
            || type == URI.class
            || type == Locale.class;
    return isText && Types.isFromJdk(type) ? Reading.ofText(codec, "\"\"") : codec.zero();
  }

  /** Returns whether {@code Include.NON_DEFAULT} leaves out any value of the type but null. */
  static boolean hasDefault(Class<?> type) {
    return type.isPrimitive()
        || MethodType.methodType(type).hasWrappers()
        || type.isArray()
        || isDate(type)
        || Collection.class.isAssignableFrom(type)
        || Map.class.isAssignableFrom(type)
        || Optionals.absent(type) != null
        || type == AtomicReference.class
        || type == String.class
        || type == UUID.class;
  }

  private static boolean isDate(Class<?> type) {
    return Date.class.isAssignableFrom(type) || Calendar.class.isAssignableFrom(type);
  }
}
