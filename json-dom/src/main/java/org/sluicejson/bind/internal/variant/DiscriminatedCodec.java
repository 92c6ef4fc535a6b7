package org.sluicejson.bind.internal.variant;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.BindErrors;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.call.Remainder;
import org.sluicejson.bind.internal.call.UserCodec;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.bind.internal.model.Refusals;
import org.sluicejson.bind.internal.model.Variants;
import org.sluicejson.bind.internal.object.DelegatingCodec;
import org.sluicejson.bind.internal.object.ObjectCodec;
import org.sluicejson.bind.internal.type.JavaType;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonPointer;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonToken;
import org.sluicejson.core.internal.Messages;
import org.sluicejson.core.internal.Trusted;
import org.sluicejson.core.internal.read.Cursor;
import org.sluicejson.core.internal.read.KeyIndex;
import org.sluicejson.core.internal.read.Place;

/** Alternatives that are objects with a member that names them. */
final class DiscriminatedCodec extends VariantCodec {
  private final String key;
  private final KeyIndex keys;

  /** The alternative of an object without a tag: the declared type if it is the only one. */
  private final @Nullable Alternative implied;

  /** The codec of each alternative, fit to follow a tag. */
  private final Map<Alternative, Codec> bodies = new ConcurrentHashMap<>();

  DiscriminatedCodec(JavaType type, Variants variants, CodecSource codecs) {
    super(type, variants, codecs);
    key = variants.key;
    keys = new KeyIndex(List.of(key));
    implied = byClass.size() == 1 && byClass.containsKey(base) ? byClass.get(base) : fallback;
  }

  private Codec bodyOf(Alternative alternative) {
    Codec body = bodies.get(alternative);
    if (body == null) {
      body = alternative.codec();
      if (body instanceof DelegatingCodec delegating && delegating.isUsualForObjects()) {
        body = delegating.usual();
      }
      if (body instanceof ObjectCodec object) {
        body = variants.hidesTag ? object.hiding(key) : object;
      } else if (!(body instanceof UserCodec)) {
        throw notAnObject(alternative);
      }
      bodies.put(alternative, body);
    }
    return body;
  }

  private static JsonDataException notAnObject(Alternative alternative) {
    return Refusals.of(
        alternative.rawType().getName()
            + " is not an object, so it has no room for a discriminator;"
            + " choose WRAPPER or UNTAGGED with @JsonVariants");
  }

  @Override
  public @Nullable Object read(Reading in) {
    return read(in, choose(in, implied), null);
  }

  private @Nullable Object read(
      Reading in, @Nullable Alternative chosen, @Nullable Object current) {
    if (chosen == null) {
      in.cursor.skipValue();
      return null;
    }
    Codec body = bodyOf(chosen);
    return body instanceof ObjectCodec object ? object.readTagged(in, key, current) : body.read(in);
  }

  /** A value of another alternative replaces the current one. */
  @Override
  public @Nullable Object merge(Reading in, Object current) {
    Alternative own = alternativeOf(current);
    Alternative chosen = choose(in, own != null ? own : implied);
    return read(in, chosen, chosen == own ? current : null);
  }

  @Override
  public void fill(Reading in, Object target) {
    Alternative own = alternativeOf(target);
    if (own == null || !(bodyOf(own) instanceof ObjectCodec object)) {
      super.fill(in, target);
    } else if (choose(in, own) == own) {
      object.fillTagged(in, key, target);
    } else {
      throw new JsonDataException(
          JsonError.INVALID_VALUE,
          "Expected " + Messages.quote(own.name) + " but found another alternative",
          in.cursor.path().append(key));
    }
  }

  /** Looks through the next object for its tag, and goes back to its start. */
  private @Nullable Alternative choose(Reading in, @Nullable Alternative withoutTag) {
    Cursor cursor = in.cursor;
    if (cursor.peek() != JsonToken.BEGIN_OBJECT) {
      cursor.beginObject(); // says what is there instead, before a mark would hold all of it
    }
    Place start = cursor.marks().mark();
    cursor.beginObject();
    String name = null;
    long tag = -1;
    for (long member = 0; cursor.hasNext(); member++) {
      if (cursor.nextKey(keys) == 0 && (tag < 0 || in.lastKeyWins())) {
        tag = variants.takesAnySubtype() && cursor.peek() == JsonToken.NULL ? -1 : member;
        name = tagAt(cursor);
      } else {
        cursor.skipValue();
      }
    }
    cursor.marks().rewind(start);
    if (tag >= 0 && name == null) {
      name = stringAt(tag, in); // says what is there instead
    }
    Alternative chosen = name == null ? withoutTag : named(name);
    if (chosen == null && !variants.unknownIsNull) {
      throw unchosen(name == null, cursor.path());
    }
    return chosen;
  }

  /** Passes a value, and returns it if it can be a tag. Jackson also takes a number for one. */
  private @Nullable String tagAt(Cursor cursor) {
    if (cursor.peek() == JsonToken.STRING) {
      return cursor.nextString();
    } else if (cursor.peek() == JsonToken.NUMBER && variants.takesAnySubtype()) {
      return cursor.nextNumberText();
    }
    cursor.skipValue();
    return null;
  }

  /** Enters the next object, and reads the value of the member at a position as a string. */
  private String stringAt(long position, Reading in) {
    in.beginObject();
    for (long member = 0; member < position; member++) {
      in.cursor.nextKey(keys);
      in.cursor.skipValue();
    }
    in.cursor.nextKey(keys);
    return in.cursor.nextString();
  }

  private JsonDataException unchosen(boolean missing, JsonPointer object) {
    return missing
        ? new JsonDataException(
            JsonError.MISSING_MEMBER,
            "The member " + Messages.quote(key) + " is missing; it must be " + oneOfTheNames(),
            object)
        : new JsonDataException(
            JsonError.INVALID_VALUE,
            "Expected " + oneOfTheNames() + " but found another string",
            object.append(key));
  }

  @Override
  void write(Writing out, Alternative alternative, Object value) {
    Codec body = bodyOf(alternative);
    if (variants.tagIsMember) {
      body.write(out, value);
      return;
    }
    out.beginObject();
    out.emitter.key(key);
    if (body instanceof ObjectCodec object) {
      out.emitter.string(tagOf(alternative, object.textOf(value, key)));
      object.writeMembers(out, value, key);
    } else {
      out.emitter.string(alternative.name);
      spliceMembers(out, alternative, value);
    }
    out.endObject();
  }

  @Override
  public @Nullable Remainder begin(Writing out, Object value) {
    Alternative alternative = alternativeOf(value);
    if (alternative == null
        || variants.tagIsMember
        || !(bodyOf(alternative) instanceof ObjectCodec object)) {
      return super.begin(out, value);
    }
    out.beginObject();
    out.emitter.key(key);
    out.emitter.string(tagOf(alternative, object.textOf(value, key)));
    return object.remainingMembers(out, value, key);
  }

  /** A member that holds the tag is written as it is, provided that it leads back to its class. */
  private String tagOf(Alternative alternative, @Nullable String member) {
    if (member != null && named(member) != alternative) {
      throw new JsonDataException(
          JsonError.INVALID_VALUE,
          "The member "
              + Messages.quote(key)
              + " is the tag, so it must be null or "
              + Messages.quote(alternative.name));
    }
    return member != null ? member : alternative.name;
  }

  /** A user's codec writes a whole object, whose members must follow the tag. */
  private void spliceMembers(Writing out, Alternative alternative, Object value) {
    try (JsonReader reader =
        JsonReader.of(Writing.aside(alternative.codec(), value, Trusted.WRITE), Trusted.PARSE)) {
      if (reader.peek() != JsonToken.BEGIN_OBJECT) {
        throw notAnObject(alternative);
      }
      reader.beginObject();
      while (reader.hasNext()) {
        String member = reader.nextKey();
        if (!member.equals(key)) {
          out.emitter.key(member);
          out.copy(reader);
        } else if (reader.peek() != JsonToken.STRING
            || !reader.nextString().equals(alternative.name)) {
          throw BindErrors.writtenTwice(key);
        }
      }
    }
  }
}
