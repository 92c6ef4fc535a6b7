package org.sluicejson.bind;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/** Method handles that take the values of members from the frame that was closed last. */
final class Slots {
  private static final MethodHandle INT = find("intAt", int.class);
  private static final MethodHandle LONG = find("longAt", long.class);
  private static final MethodHandle DOUBLE = find("doubleAt", double.class);
  private static final MethodHandle BOOLEAN = find("booleanAt", boolean.class);
  private static final MethodHandle REFERENCE = find("referenceAt", Object.class);

  private Slots() {}

  private static MethodHandle find(String name, Class<?> result) {
    return Access.own(MethodHandles.lookup(), name, result, int.class, Reading.class);
  }

  /** Adapts a canonical constructor to {@code (Reading) Object}. */
  static MethodHandle feedConstructor(MethodHandle constructor, Member[] members) {
    MethodHandle[] loaders = new MethodHandle[members.length];
    Class<?>[] carried = new Class<?>[members.length];
    for (Member member : members) {
      loaders[member.index] = loader(member);
      carried[member.index] = loaders[member.index].type().returnType();
    }
    // The user's handle is erased, not the shared ones: those would cache a user's class.
    MethodHandle erased = constructor.asType(MethodType.methodType(Object.class, carried));
    return MethodHandles.permuteArguments(
        MethodHandles.filterArguments(erased, 0, loaders),
        MethodType.methodType(Object.class, Reading.class),
        new int[members.length]);
  }

  /** Adapts the setter of a field to {@code (Object, Reading) void}. */
  static MethodHandle feedSetter(Member member) {
    MethodHandle loader = loader(member);
    MethodType erased = MethodType.methodType(void.class, Object.class, loader.type().returnType());
    return MethodHandles.filterArguments(member.property.setter().asType(erased), 1, loader);
  }

  private static MethodHandle loader(Member member) {
    MethodHandle loader =
        switch (member.kind) {
          case INT -> INT;
          case LONG -> LONG;
          case DOUBLE -> DOUBLE;
          case BOOLEAN -> BOOLEAN;
          case STRING, OTHER -> REFERENCE;
        };
    return MethodHandles.insertArguments(loader, 0, member.index);
  }

  static int intAt(int index, Reading in) {
    return (int) longAt(index, in);
  }

  static long longAt(int index, Reading in) {
    return in.bits[in.top + index];
  }

  static double doubleAt(int index, Reading in) {
    return Double.longBitsToDouble(longAt(index, in));
  }

  static boolean booleanAt(int index, Reading in) {
    return longAt(index, in) != 0;
  }

  static @Nullable Object referenceAt(int index, Reading in) {
    return in.references[in.top + index];
  }
}
