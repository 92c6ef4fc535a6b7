package org.sluicejson.bind;

import java.lang.reflect.Array;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonToken;
import org.sluicejson.core.internal.Messages;

/** A property with its codec: how its value is read into a slot, and what stands in if none is. */
final class Member {
  /** The common types, which go between the text and the member without a codec or a box. */
  enum Kind {
    INT,
    LONG,
    DOUBLE,
    BOOLEAN,
    STRING,
    OTHER
  }

  final Property property;
  final String key;

  /** Its slot within a frame. */
  final int index;

  final Codec codec;
  final Kind kind;

  /** Whether null or an empty optional is left out of an object. */
  final boolean omissible;

  private final Class<?> type;
  private final boolean required;
  private final boolean fillWithZero;
  private final @Nullable Constraints constraints;
  private final byte @Nullable [] defaultJson;

  /** Whether the codec alone decides what is read. */
  private final boolean simple;

  Member(Property property, int index, Codecs codecs) {
    this.property = property;
    this.index = index;
    MemberOptions.Values options = property.options();
    Settings settings = codecs.settings;
    key = property.key();
    type = property.type().rawType();
    codec = findCodec(property, codecs);
    constraints = options.ignore ? null : Constraints.of(property);
    defaultJson =
        options.defaultJson == null ? null : checkedDefault(property, options.defaultJson);
    if (options.required && (options.ignore || defaultJson != null)) {
      throw property.unsupported("a required member cannot be ignored or have a default");
    }
    required =
        options.required
            || (settings.requireAllMembers() && !options.ignore && defaultJson == null);
    fillWithZero = settings.fillMissingWithZero() && !options.ignore;
    omissible = settings.omitNulls() && !options.required && !required && defaultJson == null;
    simple = constraints == null && !(type.isPrimitive() && defaultJson != null);
    kind = simple && property.erasure() == type ? kindOf(type, codec) : Kind.OTHER;
  }

  private static Codec findCodec(Property property, Codecs codecs) {
    MemberOptions.Values options = property.options();
    Class<?> raw = property.type().rawType();
    if (options.codec != null) {
      return new UserCodec(options.codec, raw);
    } else if (options.ignore && options.defaultJson == null) {
      return new OpenCodec(raw, codecs); // never used, so the type needs no JSON form
    }
    try {
      return codecs.of(property.type());
    } catch (JsonDataException e) {
      throw property.unsupported(e.reason());
    }
  }

  private static byte[] checkedDefault(Property property, String json) {
    try (JsonReader reader = JsonReader.of(json)) {
      reader.skipValue();
      reader.endDocument();
      return json.getBytes(StandardCharsets.UTF_8);
    } catch (JsonParseException e) {
      throw property.unsupported(
          "its default is not JSON (a string needs quotes): " + e.getMessage());
    }
  }

  private static Kind kindOf(Class<?> type, Codec codec) {
    if (codec == TextCodec.STRING) {
      return Kind.STRING;
    } else if (type == boolean.class && codec instanceof BooleanCodec) {
      return Kind.BOOLEAN;
    } else if (!NumberCodec.isPlain(codec)) {
      return Kind.OTHER;
    } else if (type == int.class) {
      return Kind.INT;
    } else if (type == long.class) {
      return Kind.LONG;
    }
    return type == double.class ? Kind.DOUBLE : Kind.OTHER;
  }

  /** Reads the next value into this member's slot. */
  void read(Reading in, int frame) {
    JsonReader reader = in.reader;
    int slot = frame + index;
    switch (kind) {
      case INT -> in.bits[slot] = reader.nextInt();
      case LONG -> in.bits[slot] = reader.nextLong();
      case DOUBLE -> in.bits[slot] = Double.doubleToRawLongBits(reader.nextDouble());
      case BOOLEAN -> in.bits[slot] = reader.nextBoolean() ? 1 : 0;
      case STRING -> in.references[slot] = readString(reader);
      case OTHER -> {
        // Read first: a nested record may replace the array of slots.
        Object value = simple ? codec.readNullable(in) : readChecked(in);
        in.references[slot] = value;
      }
    }
  }

  private static @Nullable String readString(JsonReader reader) {
    if (reader.peek() == JsonToken.NULL) {
      reader.nextNull();
      return null;
    }
    return reader.nextString();
  }

  private @Nullable Object readChecked(Reading in) {
    if (defaultJson != null && type.isPrimitive() && in.reader.peek() == JsonToken.NULL) {
      in.reader.nextNull();
      return readDefault(defaultJson);
    }
    Object value = codec.readNullable(in);
    if (constraints != null) {
      constraints.check(value, in);
    }
    return value;
  }

  /** Reads the default anew each time, so that no two objects share a mutable one. */
  private @Nullable Object readDefault(byte[] json) {
    try {
      Reading in = new Reading(JsonReader.of(json));
      Object value = codec.readNullable(in);
      if (constraints != null) {
        constraints.check(value, in);
      }
      return value;
    } catch (JsonDataException e) {
      throw property.unsupported("its default does not fit: " + e.getMessage());
    }
  }

  /** Fills the slot of a record component that the input lacks. */
  void supply(Reading in, int frame) {
    Object value = standIn(in, null, true);
    if (value == null && type.isPrimitive()) {
      if (!fillWithZero && !property.options().ignore) {
        throw missing(in);
      }
      value = Array.get(Array.newInstance(type, 1), 0);
    }
    in.bits[frame + index] = 0;
    in.references[frame + index] = value;
  }

  /** Returns the value of a member that the input lacks, and that is {@code current} so far. */
  @Nullable Object standIn(Reading in, @Nullable Object current, boolean useDefault) {
    if (required) {
      throw missing(in);
    } else if (defaultJson != null && (useDefault || current == null)) {
      return readDefault(defaultJson);
    }
    Object value = current != null ? current : HolderCodec.absent(type);
    if (value == null && fillWithZero) {
      value = codec.zero();
    }
    if (constraints != null && constraints.refusesAsEmpty(value)) {
      throw missing(in);
    }
    return value;
  }

  private JsonDataException missing(Reading in) {
    return in.refuse(
        JsonError.MISSING_MEMBER,
        "The member "
            + Messages.quote(key)
            + " of "
            + property.owner().getSimpleName()
            + " is missing");
  }
}
