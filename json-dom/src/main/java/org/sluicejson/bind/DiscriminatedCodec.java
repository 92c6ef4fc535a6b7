package org.sluicejson.bind;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonKeys;
import org.sluicejson.core.JsonPointer;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.JsonToken;
import org.sluicejson.core.JsonWriter;
import org.sluicejson.core.internal.Messages;
import org.sluicejson.core.internal.Trusted;

/** Alternatives that are objects with a member that names them. */
final class DiscriminatedCodec extends VariantCodec {
  private final String key;
  private final JsonKeys keys;

  /** The alternative that needs no tag because it is the declared type, and the only one. */
  private final Family.@Nullable Alternative implied;

  DiscriminatedCodec(Class<?> base, Map<String, Family.Alternative> alternatives, String key) {
    super(base, checked(alternatives, key));
    this.key = key;
    keys = JsonKeys.of(key);
    Family.Alternative first = alternatives.values().iterator().next();
    implied = alternatives.size() == 1 && first.type() == base ? first : null;
  }

  private static Map<String, Family.Alternative> checked(
      Map<String, Family.Alternative> alternatives, String key) {
    Map<String, Family.Alternative> result = new LinkedHashMap<>();
    alternatives.forEach(
        (name, given) ->
            result.put(
                name,
                new Family.Alternative(
                    name, given.type(), new LazyCodec(() -> checked(given, key)))));
    return result;
  }

  private static Codec checked(Family.Alternative alternative, String key) {
    Codec codec = alternative.codec().get();
    if (codec instanceof ObjectCodec object && object.hasKey(key)) {
      throw Failures.unsupported(
          alternative.type().getName()
              + " has a member with the discriminator's key "
              + Messages.quote(key)
              + "; rename one of them");
    } else if (!(codec instanceof ObjectCodec || codec instanceof UserCodec)) {
      throw notAnObject(alternative);
    }
    return codec;
  }

  private static JsonDataException notAnObject(Family.Alternative alternative) {
    return Failures.unsupported(
        alternative.type().getName()
            + " is not an object, so it has no room for a discriminator;"
            + " choose WRAPPER or UNTAGGED with @JsonVariants");
  }

  @Override
  @Nullable Object read(Reading in) {
    Codec codec = choose(in).codec().get();
    return codec instanceof ObjectCodec object ? object.read(in, key, null) : codec.read(in);
  }

  /** Looks through the next object for its tag, and goes back to its start. */
  Family.Alternative choose(Reading in) {
    JsonReader reader = in.reader;
    if (reader.peek() != JsonToken.BEGIN_OBJECT) {
      reader.beginObject(); // says what is there instead, before a mark would hold all of it
    }
    JsonReader.Mark start = reader.mark();
    reader.beginObject();
    String name = null;
    long tag = -1;
    for (long member = 0; reader.hasNext(); member++) {
      if (reader.nextKey(keys) == 0 && (tag < 0 || in.lastKeyWins())) {
        tag = member;
        name = null;
        if (reader.peek() == JsonToken.STRING) {
          name = reader.nextString();
          continue;
        }
      }
      reader.skipValue();
    }
    reader.rewind(start);
    if (tag >= 0 && name == null) {
      name = stringAt(tag, in); // says what is there instead
    }
    Family.Alternative chosen = name == null ? implied : alternatives.get(name);
    if (chosen == null) {
      throw unchosen(name == null, reader.path());
    }
    return chosen;
  }

  /** Enters the next object, and reads the value of the member at a position as a string. */
  private String stringAt(long position, Reading in) {
    in.beginObject();
    for (long member = 0; member < position; member++) {
      in.reader.nextKey(keys);
      in.reader.skipValue();
    }
    in.reader.nextKey(keys);
    return in.reader.nextString();
  }

  private JsonDataException unchosen(boolean missing, JsonPointer object) {
    String names = Failures.oneOf(alternatives.keySet());
    return missing
        ? new JsonDataException(
            JsonError.MISSING_MEMBER,
            "The member " + Messages.quote(key) + " is missing; it must be " + names,
            object)
        : new JsonDataException(
            JsonError.INVALID_VALUE,
            "Expected " + names + " but found another string",
            object.append(key));
  }

  String key() {
    return key;
  }

  @Override
  void write(Writing out, Object value) {
    Family.Alternative alternative = alternativeOf(value);
    Codec codec = alternative.codec().get();
    out.beginObject();
    out.writer.key(keys, 0).value(alternative.name());
    if (codec instanceof ObjectCodec object) {
      object.writeMembers(out, value, key);
    } else {
      spliceMembers(out, alternative, value);
    }
    out.endObject();
  }

  /** A user's codec writes a whole object, whose members must follow the tag. */
  private void spliceMembers(Writing out, Family.Alternative alternative, Object value) {
    JsonWriter aside = JsonWriter.inMemory(Trusted.WRITE);
    alternative.codec().get().write(new Writing(aside), value);
    JsonReader reader = JsonReader.of(JsonSource.of(aside.toBytes()), Trusted.PARSE);
    if (reader.peek() != JsonToken.BEGIN_OBJECT) {
      throw notAnObject(alternative);
    }
    reader.beginObject();
    while (reader.hasNext()) {
      String member = reader.nextKey();
      if (!member.equals(key)) {
        out.writer.key(member).copyValue(reader);
      } else if (reader.peek() != JsonToken.STRING
          || !reader.nextString().equals(alternative.name())) {
        throw new JsonDataException(
            JsonError.DUPLICATE_KEY, "The key " + Messages.quote(key) + " would be written twice");
      }
    }
  }
}
