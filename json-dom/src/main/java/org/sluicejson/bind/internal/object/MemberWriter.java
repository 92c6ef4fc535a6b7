package org.sluicejson.bind.internal.object;

import java.lang.reflect.Member;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.call.Omissions;
import org.sluicejson.bind.internal.call.StepwiseWriting;
import org.sluicejson.bind.internal.call.WriteFailure;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.bind.internal.model.Access;
import org.sluicejson.bind.internal.model.ClassModel;
import org.sluicejson.bind.internal.model.MemberRules;
import org.sluicejson.bind.internal.model.Property;
import org.sluicejson.bind.internal.model.Settings;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.internal.write.PlainKey;

/** Writes one member. The JIT trusts the fields of a record not to change. */
record MemberWriter(
    Property property,
    String key,
    @Nullable PlainKey plainKey,
    Member getter,
    Codec codec,
    MemberRules.Inclusion inclusion,
    @Nullable Object initial,
    @Nullable Flattening flattening,
    boolean likeGson) {

  /** Returns the writer of a member. Its value in a new instance counts if the class says so. */
  static MemberWriter of(
      Property property,
      String key,
      ClassModel model,
      CodecSource codecs,
      @Nullable Flattening flattening) {
    MemberRules rules = property.rules;
    Member getter = Access.openAccessor(Objects.requireNonNull(property.getter));
    MemberRules.Inclusion inclusion = inclusionOf(rules, codecs.settings());
    Object initial = null;
    if (inclusion == MemberRules.Inclusion.NON_INITIAL) {
      if (Access.constructor(model.rawType()) == null) {
        inclusion = MemberRules.Inclusion.NON_ZERO;
      } else {
        initial = Access.get(getter, Access.create(model.rawType()));
      }
    }
    if (inclusion == MemberRules.Inclusion.NON_ZERO
        && !JacksonEmpties.hasDefault(property.writtenType.rawType())) {
      inclusion = MemberRules.Inclusion.NON_NULL;
    }
    Codec codec = MemberCodecs.of(property, property.writtenType, codecs);
    return new MemberWriter(
        property,
        key,
        PlainKey.of(key),
        getter,
        codec,
        inclusion,
        initial,
        flattening,
        codecs.settings().likeGson());
  }

  private static MemberRules.Inclusion inclusionOf(MemberRules rules, Settings settings) {
    if (rules.absentAsNull) {
      return MemberRules.Inclusion.NON_NULL;
    } else if (rules.inclusion != null) {
      return rules.inclusion;
    }
    // What could not be read back without its key is always written.
    boolean needed = rules.required || settings.requireAllMembers || rules.defaultJson != null;
    return settings.omitNulls && !needed
        ? MemberRules.Inclusion.NON_ABSENT
        : MemberRules.Inclusion.ALWAYS;
  }

  MemberKind kind() {
    boolean byValue = inclusion.compareTo(MemberRules.Inclusion.NON_ABSENT) > 0;
    return plainKey == null || byValue || !codec.writesPlainly()
        ? MemberKind.OTHER
        : MemberKind.of(property.writtenType.rawType());
  }

  @Nullable Object get(Object instance) {
    try {
      return Access.get(getter, instance);
    } catch (JsonDataException e) {
      throw WriteFailure.at(key, null, e);
    }
  }

  void write(Writing out, Object instance, @Nullable Object value) {
    if (flattening != null) {
      flattening.write(out, value);
    } else if (writeKeyOf(out, instance, value)) {
      out.member(key, codec, value);
    }
  }

  void begin(Writing out, StepwiseWriting steps, Object instance, @Nullable Object value) {
    if (flattening != null) {
      flattening.write(out, value);
    } else if (writeKeyOf(out, instance, value)) {
      steps.beginChild(key, codec, value);
    }
  }

  /** Writes the key and returns true, unless such a value is left out. */
  private boolean writeKeyOf(Writing out, Object instance, @Nullable Object value) {
    if ((inclusion != MemberRules.Inclusion.ALWAYS && !includes(value))
        || isDroppedByGson(instance, value)) {
      return false;
    } else if (plainKey == null) {
      out.emitter.key(key);
    } else {
      out.emitter.key(plainKey);
    }
    return true;
  }

  @SuppressWarnings("ReferenceEquality") // Gson leaves out a field that holds its own object
  private boolean isDroppedByGson(Object instance, @Nullable Object value) {
    return likeGson
        && value != null
        && (value == instance
            || (inclusion != MemberRules.Inclusion.ALWAYS && codec.writesAsNull(value)));
  }

  /** Returns whether its key is written for every value. */
  boolean isAlwaysWritten() {
    return flattening == null
        && inclusion == MemberRules.Inclusion.ALWAYS
        && !(likeGson && kind() == MemberKind.OTHER);
  }

  /** Returns whether the discriminator of that key, if any, stands in its place. */
  boolean isTag(@Nullable String tagKey) {
    return key.equals(tagKey) && flattening == null;
  }

  private boolean includes(@Nullable Object value) {
    if (inclusion == MemberRules.Inclusion.NON_INITIAL) {
      return initial == null
          ? Omissions.keeps(MemberRules.Inclusion.NON_EMPTY, value)
          : !Objects.deepEquals(initial, value);
    }
    if (value instanceof AtomicReference<?> reference
        && reference.get() == null
        && property.rules.inclusion != null) {
      return inclusion == MemberRules.Inclusion.NON_NULL; // Jackson takes it for an empty optional
    }
    boolean mayBeEmpty = inclusion.compareTo(MemberRules.Inclusion.NON_EMPTY) >= 0;
    return Omissions.keeps(inclusion, value)
        && !(mayBeEmpty && value != null && codec.isEmpty(value));
  }
}
