package org.sluicejson.bind;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonKeys;
import org.sluicejson.core.internal.Messages;

/**
 * The linked members of a record or a plain class, and how an instance is made from them.
 *
 * <p>A frame has a slot for each member, and after those a bit for each that has been read.
 */
final class Layout {
  /** The members that JSON shows under their own keys, in order. */
  final Member[] bound;

  /** The keys of the bound members, and after them those of the ignored ones. */
  final JsonKeys keys;

  /** The member that holds the unknown ones, if any does. */
  final @Nullable Member collector;

  private final Class<?> type;
  private final Member[] all;
  private final int words;
  private final MethodHandle[] getters;

  // A record has a constructor; a class has a creator and setters.
  private final @Nullable MethodHandle constructor;
  private final Supplier<Object> creator;
  private final MethodHandle[] setters;

  Layout(Class<?> type, List<Property> properties, Codecs codecs) {
    this.type = type;
    // An ignored field needs neither access nor a value, whereas a component needs an argument.
    List<Member> members = new ArrayList<>();
    for (Property property : properties) {
      if (type.isRecord() || !property.options().ignore) {
        members.add(new Member(property, members.size(), codecs));
      }
    }
    all = members.toArray(Member[]::new);
    words = (all.length + Long.SIZE - 1) / Long.SIZE;
    members.removeIf(member -> member.property.options().ignore);
    collector = removeCollector(members);
    bound = members.toArray(Member[]::new);
    keys = keysOf(bound, properties);
    MethodType boxing = MethodType.methodType(Object.class, Object.class);
    getters =
        Arrays.stream(all)
            .map(m -> m.property.getter().asType(boxing))
            .toArray(MethodHandle[]::new);
    constructor = type.isRecord() ? canonicalConstructor(type, all) : null;
    creator = Access.creator(type);
    setters =
        type.isRecord()
            ? new MethodHandle[0]
            : Arrays.stream(all).map(Slots::feedSetter).toArray(MethodHandle[]::new);
  }

  private static @Nullable Member removeCollector(List<Member> members) {
    Member collector = null;
    for (Member member : members) {
      if (member.property.options().collectUnknown) {
        if (collector != null || !(member.codec instanceof MapCodec)) {
          throw member.property.unsupported("unknown members are collected by one Map alone");
        }
        collector = member;
      }
    }
    members.remove(collector);
    return collector;
  }

  private static JsonKeys keysOf(Member[] bound, List<Property> properties) {
    Set<String> keys = new LinkedHashSet<>();
    for (Member member : bound) {
      if (!keys.add(member.key)) {
        throw member.property.unsupported(
            "another member has the key " + Messages.quote(member.key) + "; rename or ignore one");
      }
    }
    for (Property property : properties) {
      if (property.options().ignore) {
        keys.add(property.key());
      }
    }
    return JsonKeys.of(List.copyOf(keys));
  }

  private static MethodHandle canonicalConstructor(Class<?> type, Member[] all) {
    Class<?>[] parameters =
        Arrays.stream(all).map(m -> m.property.erasure()).toArray(Class<?>[]::new);
    return Slots.feedConstructor(Objects.requireNonNull(Access.constructor(type, parameters)), all);
  }

  /** Opens a frame in which no member has been read, and returns its first slot. */
  int open(Reading in) {
    int frame = in.openFrame(all.length + words);
    for (int word = 0; word < words; word++) {
      in.bits[frame + all.length + word] = 0;
    }
    return frame;
  }

  /** Notes that a member is read, and returns whether that is for the first time. */
  boolean claim(Reading in, int frame, Member member) {
    int word = frame + all.length + member.index / Long.SIZE;
    long before = in.bits[word];
    long after = before | (1L << member.index);
    in.bits[word] = after;
    return after != before;
  }

  /**
   * Closes a frame once its value has been read to the end, and returns the instance.
   *
   * @param claimed how many members were read
   * @param target an existing instance of a plain class to fill, if any
   */
  Object close(Reading in, int frame, int claimed, @Nullable Object target) {
    in.top = frame;
    if (constructor == null) {
      return setFields(in, frame, target);
    } else if (claimed < all.length) {
      for (Member member : all) {
        if (claim(in, frame, member)) {
          member.supply(in, frame);
        }
      }
    }
    try {
      return (Object) constructor.invokeExact(in);
    } catch (Throwable e) {
      throw in.refuse("The constructor of " + type.getName(), e);
    }
  }

  private Object setFields(Reading in, int frame, @Nullable Object target) {
    Object instance = target != null ? target : create(in);
    // First whatever can fail, so that a target is not left half filled.
    for (Member member : all) {
      if (claim(in, frame, member)) {
        Object value = member.standIn(in, get(member, instance), target == null);
        in.references[frame + member.index] = value;
        in.bits[frame + member.index] = bitsOf(member, value);
      }
    }
    try {
      for (MethodHandle setter : setters) {
        setter.invokeExact(instance, in);
      }
    } catch (Throwable e) {
      throw Failures.unchecked(e);
    }
    return instance;
  }

  private static long bitsOf(Member member, @Nullable Object value) {
    return switch (member.kind) {
      case INT, LONG -> ((Number) Objects.requireNonNull(value)).longValue();
      case DOUBLE -> Double.doubleToRawLongBits((Double) Objects.requireNonNull(value));
      case BOOLEAN -> Objects.equals(value, true) ? 1 : 0;
      case STRING, OTHER -> 0;
    };
  }

  private Object create(Reading in) {
    try {
      return creator.get();
    } catch (JsonDataException e) {
      throw Failures.within(in.reader.lastPath(), e);
    }
  }

  /** Returns the value of a member, boxed. */
  @Nullable Object get(Member member, Object instance) {
    try {
      return (Object) getters[member.index].invokeExact(instance);
    } catch (Throwable e) {
      throw Failures.unchecked(e);
    }
  }
}
