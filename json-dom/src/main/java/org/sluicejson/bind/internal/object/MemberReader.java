package org.sluicejson.bind.internal.object;

import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.call.Optionals;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.bind.internal.model.Access;
import org.sluicejson.bind.internal.model.MemberRules;
import org.sluicejson.bind.internal.model.Property;
import org.sluicejson.bind.internal.model.Settings;
import org.sluicejson.bind.internal.type.Types;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.JsonToken;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.internal.Messages;
import org.sluicejson.core.internal.read.Cursor;

/** Reads one member into its slot, and stands in for it when it is missing. */
final class MemberReader {
  final Property property;
  final String key;
  final Codec codec;
  final MemberKind kind;

  /** Its slot within a frame. */
  final int slot;

  /** The slot of the bit that says it has been read, and that bit. */
  final int seenSlot;

  final long seenBit;

  private final Class<?> type;
  private final MemberRules rules;
  private final Settings settings;
  private final boolean required;
  private final @Nullable Constraints constraints;

  /** Whether the codec alone decides what is read. */
  final boolean simple;

  /** Whether a value of another kind, or a null, may be acceptable and must go to the codec. */
  final boolean looksFirst;

  MemberReader(Property property, String key, int slot, int seenSlot, int bit, CodecSource codecs) {
    this.property = property;
    this.key = key;
    this.slot = slot;
    this.seenSlot = seenSlot;
    seenBit = 1L << bit;
    rules = property.rules;
    settings = codecs.settings();
    type = property.type.rawType();
    boolean read = property.isRead();
    codec =
        read || rules.defaultJson != null
            ? MemberCodecs.of(property, property.type, codecs)
            : MemberCodecs.unused(codecs);
    constraints = read ? Constraints.of(property) : null;
    required =
        read && (rules.required || (settings.requireAllMembers && rules.defaultJson == null));
    boolean usualNull =
        rules.onNull == MemberRules.OnNull.SET
            && !(type.isPrimitive() && (rules.defaultJson != null || settings.likeGson()));
    simple = constraints == null && usualNull;
    kind =
        read && constraints == null && codec.readsPlainly()
            ? MemberKind.of(type)
            : MemberKind.OTHER;
    looksFirst = codec.coerces() || !usualNull;
  }

  boolean isSeen(Reading in, int frame) {
    return (in.bits[frame + seenSlot] & seenBit) != 0;
  }

  /** Reads the next value, unless it repeats one that is to be kept. */
  void read(Reading in, int frame) {
    Cursor cursor = in.cursor;
    long[] bits = in.bits;
    long seen = bits[frame + seenSlot];
    if ((seen & seenBit) != 0 && !in.lastKeyWins()) {
      cursor.skipValue();
      return;
    }
    bits[frame + seenSlot] = seen | seenBit;
    if (kind == MemberKind.OTHER || (looksFirst && cursor.glance() != kind.token)) {
      readByCodec(in, frame);
    } else if (kind == MemberKind.STRING) {
      in.references[frame + slot] = cursor.nextStringOrNull();
    } else if (kind == MemberKind.INT) {
      bits[frame + slot] = cursor.nextInt();
    } else if (kind == MemberKind.LONG) {
      bits[frame + slot] = cursor.nextLong();
    } else if (kind == MemberKind.BOOLEAN) {
      bits[frame + slot] = cursor.nextBoolean() ? 1 : 0;
    } else {
      bits[frame + slot] = Double.doubleToRawLongBits(cursor.nextDouble());
    }
  }

  private void readByCodec(Reading in, int frame) {
    if (simple) {
      put(in, frame, codec.readNullable(in));
    } else if (in.cursor.takeNull()) {
      takeNull(in, frame);
    } else {
      put(in, frame, checked(codec.read(in), in));
    }
  }

  private void takeNull(Reading in, int frame) {
    if (type.isPrimitive() && rules.defaultJson != null) {
      put(in, frame, readDefault(rules.defaultJson));
    } else if (rules.onNull == MemberRules.OnNull.SKIP
        || (type.isPrimitive() && settings.likeGson())) {
      in.bits[frame + seenSlot] &= ~seenBit;
    } else if (rules.onNull == MemberRules.OnNull.FAIL) {
      throw in.refuse(JsonError.WRONG_KIND, describe() + " cannot be null");
    } else {
      Object value =
          rules.onNull == MemberRules.OnNull.EMPTY
              ? JacksonEmpties.of(type, codec)
              : codec.fromNull(in);
      put(in, frame, checked(value, in));
    }
  }

  /** Reads the next value over the one that an instance has. */
  void merge(Reading in, int frame, Object instance) {
    Object current = kind == MemberKind.OTHER && property.getter != null ? current(instance) : null;
    if (current == null
        || in.cursor.peek() != JsonToken.BEGIN_OBJECT
        || (isSeen(in, frame) && !in.lastKeyWins())) {
      read(in, frame);
    } else {
      put(in, frame, checked(codec.merge(in, current), in));
    }
  }

  private @Nullable Object checked(@Nullable Object value, Reading in) {
    if (constraints != null) {
      constraints.check(value, in);
    }
    return value;
  }

  /** Stores a boxed value as if it had been read. */
  void put(Reading in, int frame, @Nullable Object value) {
    in.bits[frame + seenSlot] |= seenBit;
    if (kind == MemberKind.OTHER || kind == MemberKind.STRING) {
      in.references[frame + slot] = value;
    } else if (value instanceof Double number) {
      in.bits[frame + slot] = Double.doubleToRawLongBits(number);
    } else {
      in.bits[frame + slot] =
          value instanceof Number number ? number.longValue() : Objects.equals(value, true) ? 1 : 0;
    }
  }

  /** Returns what the slot holds, boxed. */
  @Nullable Object take(Reading in, int frame) {
    long bits = in.bits[frame + slot];
    return switch (kind) {
      case INT -> (Object) (int) bits;
      case LONG -> (Object) bits;
      case DOUBLE -> (Object) Double.longBitsToDouble(bits);
      case BOOLEAN -> (Object) (bits != 0);
      case STRING, OTHER -> in.references[frame + slot];
    };
  }

  /** Returns the value that an instance has, or null if it cannot be got. */
  @Nullable Object current(Object instance) {
    Member getter = property.updater instanceof Field field ? field : property.getter;
    return getter != null && getter.getDeclaringClass().isInstance(instance)
        ? Access.get(Access.openAccessor(getter), instance)
        : null;
  }

  /** Reads the default anew each time, so that no two objects share a mutable one. */
  private @Nullable Object readDefault(String json) {
    try {
      return Reading.document(
          new DefaultValue(), JsonSource.of(json), ParseOptions.defaults(), null);
    } catch (JsonDataException e) {
      throw property.unsupported("its default does not fit: " + e.getMessage());
    }
  }

  /** Holds a default to the member's constraints. */
  private final class DefaultValue extends Codec {
    @Override
    public @Nullable Object read(Reading in) {
      return checked(codec.read(in), in);
    }

    @Override
    public @Nullable Object fromNull(Reading in) {
      return checked(codec.fromNull(in), in);
    }

    @Override
    public void write(Writing out, Object value) {
      codec.write(out, value);
    }
  }

  /** Returns whether it takes more than a null, or leaving it alone, when it is missing. */
  boolean mattersWhenMissing() {
    return required
        || rules.defaultJson != null
        || constraints != null
        || settings.fillMissingWithZero
        || rules.onNull == MemberRules.OnNull.FAIL
        || (rules.onNull == MemberRules.OnNull.EMPTY && property.parameter >= 0)
        || (property.parameter >= 0 && type.isPrimitive())
        || absent() != null;
  }

  private @Nullable Object absent() {
    boolean initialised = settings.preset != Settings.Preset.NONE && property.parameter < 0;
    if (rules.absentAsNull || initialised) {
      return null;
    }
    return settings.likeJackson() && type == AtomicReference.class
        ? new AtomicReference<>()
        : Optionals.absent(type);
  }

  /** Returns the argument for a creator's parameter that the input lacks. */
  @Nullable Object missingArgument(Reading in) {
    if (property.hasDefaultArgument && !required && rules.defaultJson == null) {
      return Types.zeroOf(type);
    }
    Object value =
        standIn(
            in,
            rules.onNull == MemberRules.OnNull.EMPTY ? JacksonEmpties.of(type, codec) : null,
            true);
    if (value == null && type.isPrimitive()) {
      boolean lenient = settings.fillMissingWithZero || settings.preset != Settings.Preset.NONE;
      if (property.isRead() && (!lenient || rules.onNull == MemberRules.OnNull.FAIL)) {
        throw missing(in);
      }
      return Types.zeroOf(type);
    } else if (value == null && rules.onNull == MemberRules.OnNull.FAIL && property.isRead()) {
      throw missing(in);
    }
    return value;
  }

  boolean leavesDefaultToCreator() {
    return property.hasDefaultArgument && rules.defaultJson == null;
  }

  /** Returns the value of a member that the input lacks, and that is {@code current} so far. */
  @Nullable Object standIn(Reading in, @Nullable Object current, boolean useDefault) {
    if (required) {
      throw missing(in);
    } else if (rules.defaultJson != null && (useDefault || current == null)) {
      return readDefault(rules.defaultJson);
    }
    Object value = current != null ? current : absent();
    if (value == null && settings.fillMissingWithZero && property.isRead()) {
      value = codec.zero();
    }
    if (constraints != null && constraints.refusesAsEmpty(value)) {
      throw missing(in);
    }
    return value;
  }

  private JsonDataException missing(Reading in) {
    return in.refuse(JsonError.MISSING_MEMBER, describe() + " is missing");
  }

  private String describe() {
    return "The member " + Messages.quote(key) + " of " + property.owner.getSimpleName();
  }
}
