package org.sluicejson.bind.internal.object;

import java.lang.invoke.MethodHandle;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.BindErrors;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.model.Access;
import org.sluicejson.bind.internal.model.ClassModel;
import org.sluicejson.bind.internal.model.Creator;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonPointer;
import org.sluicejson.core.internal.OutOfLine;

/**
 * Makes an instance from a frame of slots. Reflection does that until the type is hot; then method
 * handles are composed, which is slow once and quick from then on.
 */
final class Assembler {
  /** The number of instances after which a type counts as hot, for reading or for writing. */
  static final int HOT = 100;

  private final ClassModel model;

  /** In the order of the creator's parameters. */
  private final MemberReader[] arguments;

  private final MemberReader[] settable;
  private final MemberReader[] members;

  /** Those that need more than a null, or being left alone, when they are missing. */
  private final MemberReader[] attendedArguments;

  private final MemberReader[] attendedSettable;
  private final @Nullable BackReferences backReferences;

  // Threads may race on these, and at worst go on with reflection for a while.
  private int uses;
  private @Nullable MethodHandle create;
  private @Nullable MethodHandle setAll;

  Assembler(ClassModel model, MemberReader[] members, CodecSource codecs) {
    this.model = model;
    this.members = members;
    arguments =
        new MemberReader[model.creator == null ? 0 : model.creator.code().getParameterCount()];
    List<MemberReader> others = new ArrayList<>();
    for (MemberReader member : members) {
      if (member.property.parameter >= 0) {
        arguments[member.property.parameter] = member;
      }
      if (member.property.parameter < 0 || member.property.setAfterwards) {
        Access.openAccessor(Objects.requireNonNull(member.property.setter));
        others.add(member);
      }
    }
    settable = others.toArray(new MemberReader[0]);
    attendedArguments = attended(arguments);
    attendedSettable = attended(settable);
    backReferences = BackReferences.of(model, codecs);
  }

  private static MemberReader[] attended(MemberReader[] members) {
    List<MemberReader> found = new ArrayList<>();
    for (MemberReader member : members) {
      if (member.mattersWhenMissing() || member.leavesDefaultToCreator()) {
        found.add(member);
      }
    }
    return found.toArray(new MemberReader[0]);
  }

  /**
   * What makes an instance with handles alone.
   *
   * @param attended the bits of the members that must have been read for that
   * @param create {@code (Reading) Object}
   */
  record Shortcut(long attended, MethodHandle create) {}

  @Nullable Shortcut shortcut() {
    Creator creator = model.creator;
    if (creator == null || creator.build() != null || backReferences != null) {
      return null;
    }
    compose(creator);
    long attended = 0;
    for (MemberReader member : attended(members)) {
      attended |= member.seenBit;
    }
    MethodHandle composed = create;
    return composed == null ? null : new Shortcut(attended, SlotHandles.thenSet(composed, setAll));
  }

  private synchronized void compose(Creator creator) {
    if (create == null) {
      setAll = SlotHandles.setAll(settable, creator.build() != null);
      create = SlotHandles.create(Access.open(creator.code()), arguments);
    }
  }

  Object create(Reading in, int frame) {
    Object instance = construct(in, frame);
    if (settable.length > 0) {
      for (MemberReader member : attendedSettable) {
        standIn(in, frame, member, instance, true);
      }
      instance = setAll(in, frame, instance);
    }
    Creator creator = model.creator;
    if (creator != null && creator.build() != null) {
      instance = call(in, creator.build(), instance);
    }
    if (backReferences != null) {
      backReferences.link(instance);
    }
    return instance;
  }

  private Object construct(Reading in, int frame) {
    int[] defaulted = null;
    for (MemberReader member : attendedArguments) {
      if (!member.isSeen(in, frame)) {
        member.put(in, frame, member.missingArgument(in));
        if (member.leavesDefaultToCreator()) {
          defaulted =
              defaulted != null ? defaulted : new int[(arguments.length - 1) / Integer.SIZE + 1];
          defaulted[member.property.parameter / Integer.SIZE] |= 1 << member.property.parameter;
        }
      }
    }
    MethodHandle composed = create;
    if (composed == null || defaulted != null) {
      return constructByReflection(in, frame, defaulted);
    }
    try {
      return (Object) composed.invokeExact(in);
    } catch (Throwable e) {
      throw OutOfLine.unchecked(e);
    }
  }

  private Object constructByReflection(Reading in, int frame, int @Nullable [] defaulted) {
    Creator creator = model.requireCreator();
    List<@Nullable Object> values = new ArrayList<>();
    for (MemberReader member : arguments) {
      values.add(member.isSeen(in, frame) ? member.take(in, frame) : null);
    }
    Executable code = creator.code();
    if (defaulted != null) {
      code = Objects.requireNonNull(creator.withDefaults());
      Arrays.stream(defaulted).forEach(values::add);
      values.add(null);
    }
    Object instance = call(in, code, null, values.toArray());
    if (create == null && ++uses == HOT) {
      compose(creator);
    }
    return instance;
  }

  private static Object call(
      Reading in, Executable code, @Nullable Object receiver, @Nullable Object... values) {
    Access.open(code);
    try {
      return Objects.requireNonNull(Access.call(code, receiver, values));
    } catch (Throwable e) {
      throw in.refuse(Access.describe(code), e);
    }
  }

  private static void standIn(
      Reading in, int frame, MemberReader member, Object instance, boolean fresh) {
    if (!member.isSeen(in, frame)) {
      Object current = member.current(instance);
      Object value = member.standIn(in, current, fresh);
      if (value != null && !value.equals(current)) {
        member.put(in, frame, value);
      }
    }
  }

  private Object setAll(Reading in, int frame, Object created) {
    MethodHandle composed = setAll;
    if (composed != null) {
      return SlotHandles.run(composed, created, in);
    }
    Object instance = created;
    for (MemberReader member : settable) {
      instance =
          set(
              in,
              frame,
              member,
              Objects.requireNonNull(member.property.setter),
              instance,
              model.requireCreator().build() != null);
    }
    return instance;
  }

  /** Sets a member if it was read. A builder may give another builder to go on with. */
  static Object set(
      Reading in,
      int frame,
      MemberReader member,
      Member setter,
      Object instance,
      boolean building) {
    if (!member.isSeen(in, frame)) {
      return instance;
    }
    Object value = member.take(in, frame);
    try {
      if (member.property.addsEntries
          && addedEntries(setter, instance, (Map<?, ?>) Objects.requireNonNull(value))) {
        return instance;
      }
      Object result = Access.set(setter, instance, value);
      return building && result != null && setter.getDeclaringClass().isInstance(result)
          ? result
          : instance;
    } catch (JsonDataException e) {
      throw failedToSet(in, member, e);
    }
  }

  /** Returns false if the member is a field that holds no map yet. */
  @SuppressWarnings("unchecked") // the entries were read for the field's own type
  private static boolean addedEntries(Member setter, Object instance, Map<?, ?> entries) {
    Object held = setter instanceof Field ? Access.get(setter, instance) : null;
    try {
      if (held instanceof Map<?, ?> map) {
        ((Map<Object, Object>) map).putAll(entries);
      } else if (setter instanceof Method method) {
        for (Map.Entry<?, ?> entry : entries.entrySet()) {
          Access.call(method, instance, entry.getKey(), entry.getValue());
        }
      }
    } catch (Throwable e) {
      throw Access.threw(setter, e);
    }
    return held != null || setter instanceof Method;
  }

  static JsonDataException failedToSet(Reading in, MemberReader member, JsonDataException failure) {
    JsonPointer object = in.cursor.lastPath();
    return BindErrors.within(
        member.property.rules.collectUnknown ? object : object.append(member.key), failure);
  }

  /** Returns an instance with the members that were read, and the others of the current one. */
  Object update(Reading in, int frame, Object current) {
    if (!isUpdatable(model)) {
      for (MemberReader member : members) {
        if (!member.isSeen(in, frame) && member.property.getter != null) {
          member.put(in, frame, member.current(current));
        }
      }
      return create(in, frame);
    }
    // First whatever can fail, so that the instance is not left half filled.
    for (MemberReader member : members) {
      if (member.property.isRead()) {
        standIn(in, frame, member, current, false);
      }
    }
    for (MemberReader member : members) {
      Member updater = member.property.updater;
      if (updater != null) {
        set(in, frame, member, Access.openAccessor(updater), current, false);
      }
    }
    if (backReferences != null) {
      backReferences.link(current);
    }
    return current;
  }

  /** Returns whether every member that is read can be set on an instance that exists. */
  static boolean isUpdatable(ClassModel model) {
    return !model.rawType().isRecord()
        && model.properties.stream()
            .noneMatch(property -> property.isRead() && property.updater == null);
  }
}
