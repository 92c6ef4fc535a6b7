package org.sluicejson.bind.internal.object;

import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.call.Remainder;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.bind.internal.model.ClassModel;

/** A record or a plain class, as an object of its members. */
public final class ObjectCodec extends ClassCodec {
  private final @Nullable String hiddenKey;
  private @Nullable ObjectReader reader;

  public ObjectCodec(ClassModel model, CodecSource codecs) {
    this(model, codecs, null);
  }

  private ObjectCodec(ClassModel model, CodecSource codecs, @Nullable String hiddenKey) {
    super(model, codecs);
    this.hiddenKey = hiddenKey;
  }

  /** Returns a codec that does not read the member of a key. */
  public ObjectCodec hiding(String key) {
    return new ObjectCodec(model, codecs, key);
  }

  private ObjectReader reader() {
    ObjectReader linked = reader;
    if (linked == null) {
      linked = new ObjectReader(model, codecs, hiddenKey);
      reader = linked;
    }
    return linked;
  }

  /** Returns whether a member is bound under this key. */
  public boolean hasKey(String key) {
    return model.properties.stream().anyMatch(p -> !p.rules.ignore && p.key.equals(key));
  }

  /** Returns the text of an instance's member, or null if it has no such member or that is null. */
  public @Nullable String textOf(Object value, String key) {
    MemberWriter member = writer().memberOf(key);
    Object held = member == null ? null : member.get(value);
    return member == null || held == null ? null : member.codec().toKey(held);
  }

  @Override
  public Object read(Reading in) {
    return reader().read(in, null, null);
  }

  /** Reads an object that has a discriminator, over an existing instance if one is given. */
  public Object readTagged(Reading in, String tagKey, @Nullable Object current) {
    return reader().read(in, tagKey, current);
  }

  @Override
  public Object merge(Reading in, Object current) {
    if (current.getClass() == model.rawType()) {
      return reader().read(in, null, current);
    }
    return codecs.ofInstance(current) instanceof ObjectCodec own
        ? own.reader().read(in, null, current)
        : read(in);
  }

  @Override
  public void fill(Reading in, Object target) {
    fillTagged(in, null, target);
  }

  /** Sets the members of an existing instance, from an object that may have a discriminator. */
  public void fillTagged(Reading in, @Nullable String tagKey, Object target) {
    requireUpdatable(in, target);
    reader().read(in, tagKey, target);
  }

  @Override
  public void write(Writing out, Object value) {
    if (!wroteSubclass(out, value)) {
      writer().writeObject(out, value);
    }
  }

  @Override
  public @Nullable Remainder begin(Writing out, Object value) {
    Codec own = ofSubclass(value);
    if (own != null) {
      return own.beginUndeclared(out, value);
    }
    ObjectWriter members = writer();
    out.beginObject();
    return members.remainingMembers(out, value, null);
  }

  /** Writes the members into an object that is open, and has its discriminator. */
  public void writeMembers(Writing out, Object value, String tagKey) {
    writer().writeMembers(out, value, tagKey);
  }

  /** Returns what {@link #writeMembers} writes, followed by the end of the object. */
  public Remainder remainingMembers(Writing out, Object value, String tagKey) {
    return writer().remainingMembers(out, value, tagKey);
  }
}
