package org.sluicejson.bind.internal.object;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.model.Access;
import org.sluicejson.core.JsonToken;
import org.sluicejson.core.internal.read.KeyWords;

/**
 * Composes the reading of members in a known order into one method handle. The JIT compiles such a
 * handle for itself, with the keys, slots and codecs as constants.
 */
final class ReaderHandles {
  private static final MethodType STEP =
      MethodType.methodType(void.class, Reading.class, int.class);
  private static final MethodHandle NOTHING = MethodHandles.empty(STEP);
  private static final MethodHandle TAKE_KEY =
      Access.own(MethodHandles.lookup(), "takeKey", boolean.class, KeyWords.class, Reading.class);
  private static final MethodHandle SKIP =
      Access.own(MethodHandles.lookup(), "skip", void.class, Reading.class, int.class);

  private ReaderHandles() {}

  /** What is constant about a member. The JIT trusts the fields of a record not to change. */
  record Site(
      int slot, int seenSlot, long seenBit, Codec codec, JsonToken token, MemberReader member) {
    void store(Reading in, int frame, long value) {
      long[] bits = in.bits;
      bits[frame + seenSlot] |= seenBit;
      bits[frame + slot] = value;
    }

    void store(Reading in, int frame, @Nullable Object value) {
      in.bits[frame + seenSlot] |= seenBit;
      in.references[frame + slot] = value;
    }
  }

  /** Returns {@code (Reading, int) void}, which reads a member if its key is next. */
  static MethodHandle ifNext(KeyWords key, @Nullable MemberReader member) {
    return MethodHandles.guardWithTest(
        TAKE_KEY.bindTo(key), member == null ? SKIP : readerOf(member), NOTHING);
  }

  /** What is constant about a type's frame. */
  record Layout(int slots, int seenSlot, long attended) {}

  /**
   * Returns {@code (Reading, int) Object}, which enters an object, opens its frame and takes the
   * steps. If there is more to do than the shortcut does, it stays in the object and gives null.
   */
  static MethodHandle object(
      Frame frame, List<MethodHandle> steps, Assembler.@Nullable Shortcut shortcut) {
    Layout layout =
        new Layout(frame.end, frame.firstSeenSlot, shortcut == null ? 0 : shortcut.attended());
    List<MethodHandle> all = new ArrayList<>(steps);
    all.add(0, bound("enter", void.class, layout));
    MethodHandle end = MethodHandles.empty(STEP.changeReturnType(Object.class));
    if (shortcut != null) {
      MethodHandle create = MethodHandles.dropArguments(shortcut.create(), 1, int.class);
      end = MethodHandles.guardWithTest(bound("leave", boolean.class, layout), create, end);
    }
    return MethodHandles.foldArguments(end, SlotHandles.inTurn(all));
  }

  static void enter(Layout layout, Reading in, int frame) {
    in.beginObject();
    Frame.open(in, layout.seenSlot, layout.slots);
  }

  static boolean leave(Layout layout, Reading in, int frame) {
    if ((in.bits[frame + layout.seenSlot] & layout.attended) != layout.attended
        || !in.cursor.takeEndOfObject()) {
      return false;
    }
    in.top = frame;
    return true;
  }

  private static MethodHandle readerOf(MemberReader member) {
    Site site =
        new Site(
            member.slot, member.seenSlot, member.seenBit, member.codec, member.kind.token, member);
    MethodHandle usual =
        bound(
            switch (member.kind) {
              case INT -> "readInt";
              case LONG -> "readLong";
              case DOUBLE -> "readDouble";
              case BOOLEAN -> "readBoolean";
              case STRING -> "readString";
              case OTHER -> member.simple ? "readByCodec" : "readByRules";
            },
            void.class,
            site);
    if (member.kind == MemberKind.OTHER || !member.looksFirst) {
      return usual;
    }
    return MethodHandles.guardWithTest(
        bound("isOfOwnKind", boolean.class, site), usual, bound("readByRules", void.class, site));
  }

  /** Returns one of the methods that take a constant, the call and the frame. */
  private static MethodHandle bound(String name, Class<?> result, Record constant) {
    return Access.own(
            MethodHandles.lookup(), name, result, constant.getClass(), Reading.class, int.class)
        .bindTo(constant);
  }

  static boolean takeKey(KeyWords key, Reading in) {
    return in.cursor.takeKey(key);
  }

  static boolean isOfOwnKind(Site site, Reading in, int frame) {
    return in.cursor.glance() == site.token;
  }

  static void skip(Reading in, int frame) {
    in.cursor.skipValue();
  }

  static void readInt(Site site, Reading in, int frame) {
    site.store(in, frame, in.cursor.nextInt());
  }

  static void readLong(Site site, Reading in, int frame) {
    site.store(in, frame, in.cursor.nextLong());
  }

  static void readDouble(Site site, Reading in, int frame) {
    site.store(in, frame, Double.doubleToRawLongBits(in.cursor.nextDouble()));
  }

  static void readBoolean(Site site, Reading in, int frame) {
    site.store(in, frame, in.cursor.nextBoolean() ? 1 : 0);
  }

  static void readString(Site site, Reading in, int frame) {
    site.store(in, frame, in.cursor.nextStringOrNull());
  }

  static void readByCodec(Site site, Reading in, int frame) {
    site.store(in, frame, in.cursor.takeNull() ? site.codec.fromNull(in) : site.codec.read(in));
  }

  static void readByRules(Site site, Reading in, int frame) {
    site.member.read(in, frame);
  }
}
