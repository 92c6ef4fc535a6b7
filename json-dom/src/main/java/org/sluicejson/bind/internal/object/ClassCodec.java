package org.sluicejson.bind.internal.object;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.bind.internal.model.ClassModel;
import org.sluicejson.bind.internal.model.Property;
import org.sluicejson.bind.internal.type.Types;

/** A record or a plain class, whichever shape it has. */
abstract class ClassCodec extends Codec {
  final ClassModel model;
  final CodecSource codecs;
  private final Class<?> type;

  // Linked on first use. Threads may race, but the fields of what they link are final.
  private @Nullable ObjectWriter writer;
  private @Nullable Frame frame;

  ClassCodec(ClassModel model, CodecSource codecs) {
    this.model = model;
    this.codecs = codecs;
    type = model.rawType();
  }

  final ObjectWriter writer() {
    ObjectWriter linked = writer;
    if (linked == null) {
      linked = new ObjectWriter(model, codecs, "", "", 0);
      writer = linked;
    }
    return linked;
  }

  /** Returns the frame for a shape that has no keys. */
  final Frame frame() {
    Frame linked = frame;
    if (linked == null) {
      linked = new Frame(model, codecs);
      frame = linked;
    }
    return linked;
  }

  /** Writes an instance of a subclass as its own class says, and returns whether it was one. */
  final boolean wroteSubclass(Writing out, Object value) {
    Codec own = ofSubclass(value);
    if (own != null) {
      own.writeUndeclared(out, value);
    }
    return own != null;
  }

  /** Returns the codec of an instance of a subclass, or null if this one serves. */
  final @Nullable Codec ofSubclass(Object value) {
    if (value.getClass() == type) {
      return null;
    }
    Codec own = codecs.ofInstance(value);
    boolean proxy = own instanceof ClassCodec other && other.type == type;
    return proxy ? null : own;
  }

  @Override
  public final boolean writesAsNull(Object value) {
    Codec own =
        value.getClass() != type && Types.isAnonymousOrLocal(value.getClass())
            ? ofSubclass(value)
            : null;
    return own != null && own.writesAsNull(value);
  }

  /** Returns the members of a shape that has no keys, and refuses those that need one. */
  final List<Property> positions() {
    for (Property property : model.properties) {
      if (property.rules.collectUnknown) {
        throw property.unsupported("only an object has unknown members to collect");
      } else if (property.rules.prefix != null) {
        throw property.unsupported("only an object has room for a flattened member");
      }
    }
    return model.properties.stream().filter(p -> p.isRead() || p.isWritten()).toList();
  }

  /** Reads the next value into a member's slot, or passes over it if the member is not read. */
  final void readPosition(Reading in, int start, Property property) {
    for (MemberReader member : frame().members) {
      if (member.property == property && property.isRead()) {
        member.read(in, start);
        return;
      }
    }
    in.cursor.skipValue();
  }

  final void requireUpdatable(Reading in, Object target) {
    if (!Assembler.isUpdatable(model)) {
      super.fill(in, target);
    }
  }
}
