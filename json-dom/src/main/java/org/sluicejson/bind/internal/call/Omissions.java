package org.sluicejson.bind.internal.call;

import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.model.MemberRules;
import org.sluicejson.bind.internal.type.Types;

/** Decides which values a rule of inclusion lets be written. */
public final class Omissions {
  private Omissions() {}

  public static boolean keeps(MemberRules.Inclusion inclusion, @Nullable Object value) {
    return switch (inclusion) {
      case ALWAYS -> true;
      case NON_NULL -> value != null;
      case NON_ABSENT -> Optionals.content(value) != null;
      case NON_EMPTY -> Optionals.content(value) != null && !isEmpty(value);
      case NON_ZERO, NON_INITIAL -> keeps(MemberRules.Inclusion.NON_EMPTY, value) && !isZero(value);
    };
  }

  private static boolean isEmpty(@Nullable Object value) {
    return value == null
        || (value instanceof CharSequence text && text.isEmpty())
        || (value instanceof Collection<?> elements && elements.isEmpty())
        || (value instanceof Map<?, ?> entries && entries.isEmpty())
        || (value.getClass().isArray() && Array.getLength(value) == 0);
  }

  @SuppressWarnings("JavaUtilDate") // which users' classes have
  private static boolean isZero(@Nullable Object value) {
    if (value instanceof Date date) {
      return date.getTime() == 0;
    } else if (value instanceof Calendar calendar) {
      return calendar.getTimeInMillis() == 0;
    }
    return value != null
        && value.equals(
            Types.zeroOf(MethodType.methodType(value.getClass()).unwrap().returnType()));
  }
}
