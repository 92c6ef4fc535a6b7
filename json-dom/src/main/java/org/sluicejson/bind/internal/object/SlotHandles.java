package org.sluicejson.bind.internal.object;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.model.Access;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.internal.OutOfLine;

/**
 * Composes the handles that take members from the frame that was closed last to a creator or to
 * setters, with no box and no array between.
 */
final class SlotHandles {
  private static final MethodHandle INT = loader("intAt", int.class);
  private static final MethodHandle LONG = loader("longAt", long.class);
  private static final MethodHandle DOUBLE = loader("doubleAt", double.class);
  private static final MethodHandle BOOLEAN = loader("booleanAt", boolean.class);
  private static final MethodHandle REFERENCE = loader("referenceAt", Object.class);
  private static final MethodHandle SET = setter("set");
  private static final MethodHandle SET_BY_REFLECTION = setter("setByReflection");

  private static final MethodHandle CREATOR_THREW =
      Access.own(
          MethodHandles.lookup(),
          "creatorThrew",
          Object.class,
          Executable.class,
          Throwable.class,
          Reading.class);

  /** The JVM allows a method 255 slots of arguments, and handles need a few for themselves. */
  private static final int MOST_ARGUMENTS = 120;

  private SlotHandles() {}

  /** What is constant about a member. The JIT trusts the fields of a record not to change. */
  record Site(
      int slot, int seenSlot, long seenBit, @Nullable MethodHandle setter, MemberReader member) {
    static Site of(MemberReader member, @Nullable MethodHandle setter) {
      return new Site(member.slot, member.seenSlot, member.seenBit, setter, member);
    }

    boolean isSeen(Reading in) {
      return (in.bits[in.top + seenSlot] & seenBit) != 0;
    }
  }

  private static MethodHandle loader(String name, Class<?> result) {
    return Access.own(MethodHandles.lookup(), name, result, Site.class, Reading.class);
  }

  private static MethodHandle setter(String name) {
    return Access.own(
        MethodHandles.lookup(), name, void.class, Site.class, Object.class, Reading.class);
  }

  /** Adapts a creator to {@code (Reading) Object}, unless it has too many parameters. */
  static @Nullable MethodHandle create(Executable code, MemberReader[] arguments) {
    if (arguments.length > MOST_ARGUMENTS) {
      return null;
    }
    MethodHandle[] loaders = new MethodHandle[arguments.length];
    Class<?>[] carried = new Class<?>[arguments.length];
    for (int i = 0; i < arguments.length; i++) {
      loaders[i] = loaderOf(arguments[i]);
      carried[i] = loaders[i].type().returnType();
    }
    // The user's handle is erased, not the shared ones: those would cache a user's class.
    MethodHandle erased =
        Access.handle(code, false).asType(MethodType.methodType(Object.class, carried));
    MethodHandle fed =
        MethodHandles.permuteArguments(
            MethodHandles.filterArguments(erased, 0, loaders),
            MethodType.methodType(Object.class, Reading.class),
            new int[arguments.length]);
    return MethodHandles.catchException(fed, Throwable.class, CREATOR_THREW.bindTo(code));
  }

  @SuppressWarnings("DoNotCallSuggester") // only a handle calls it
  static Object creatorThrew(Executable code, Throwable thrown, Reading in) {
    throw in.refuse(Access.describe(code), thrown);
  }

  /** Returns {@code (Reading) Object}, which creates an instance and sets its other members. */
  static MethodHandle thenSet(MethodHandle create, @Nullable MethodHandle setAll) {
    if (setAll == null) {
      return create;
    }
    MethodHandle same =
        MethodHandles.dropArguments(MethodHandles.identity(Object.class), 1, Reading.class);
    return MethodHandles.foldArguments(MethodHandles.foldArguments(same, setAll), create);
  }

  /** Returns {@code (Object, Reading) void}, which sets those of the members that were read. */
  static @Nullable MethodHandle setAll(MemberReader[] members, boolean building) {
    List<MethodHandle> steps = new ArrayList<>();
    for (MemberReader member : members) {
      Member setter = Objects.requireNonNull(member.property.setter);
      if (member.property.addsEntries) {
        steps.add(SET_BY_REFLECTION.bindTo(Site.of(member, null)));
      } else {
        MethodHandle loader = loaderOf(member);
        MethodType erased =
            MethodType.methodType(void.class, Object.class, loader.type().returnType());
        MethodHandle fed =
            MethodHandles.filterArguments(Access.handle(setter, true).asType(erased), 1, loader);
        steps.add(SET.bindTo(Site.of(member, fed)));
      }
    }
    // A builder's method may give another builder, which reflection follows.
    return steps.isEmpty() || building ? null : inTurn(steps);
  }

  /** Joins handles of one type, in a balanced tree since the JIT inlines only so deep. */
  static MethodHandle inTurn(List<MethodHandle> steps) {
    int middle = steps.size() / 2;
    return middle == 0
        ? steps.get(0)
        : MethodHandles.foldArguments(
            inTurn(steps.subList(middle, steps.size())), inTurn(steps.subList(0, middle)));
  }

  static Object run(MethodHandle setAll, Object instance, Reading in) {
    try {
      setAll.invokeExact(instance, in);
      return instance;
    } catch (Throwable e) {
      throw OutOfLine.unchecked(e);
    }
  }

  private static MethodHandle loaderOf(MemberReader member) {
    MethodHandle loader =
        switch (member.kind) {
          case INT -> INT;
          case LONG -> LONG;
          case DOUBLE -> DOUBLE;
          case BOOLEAN -> BOOLEAN;
          case STRING, OTHER -> REFERENCE;
        };
    return loader.bindTo(Site.of(member, null));
  }

  static void set(Site site, Object instance, Reading in) {
    if (site.isSeen(in)) {
      try {
        Objects.requireNonNull(site.setter).invokeExact(instance, in);
      } catch (Throwable e) {
        throw failure(site, in, e);
      }
    }
  }

  private static JsonDataException failure(Site site, Reading in, Throwable thrown) {
    Member setter = Objects.requireNonNull(site.member.property.setter);
    return Assembler.failedToSet(in, site.member, Access.threw(setter, thrown));
  }

  static void setByReflection(Site site, Object instance, Reading in) {
    Member setter = Objects.requireNonNull(site.member.property.setter);
    Assembler.set(in, in.top, site.member, setter, instance, false);
  }

  static int intAt(Site site, Reading in) {
    return (int) longAt(site, in);
  }

  static long longAt(Site site, Reading in) {
    return in.bits[in.top + site.slot];
  }

  static double doubleAt(Site site, Reading in) {
    return Double.longBitsToDouble(longAt(site, in));
  }

  static boolean booleanAt(Site site, Reading in) {
    return longAt(site, in) != 0;
  }

  /** The slot of a member that was not read holds whatever an earlier object left there. */
  static @Nullable Object referenceAt(Site site, Reading in) {
    return site.isSeen(in) ? in.references[in.top + site.slot] : null;
  }
}
