package org.sluicejson.bind.internal.object;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.BindErrors;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.bind.internal.model.Property;
import org.sluicejson.bind.internal.type.Types;

/** Writes the members of a value into its parent's object. */
final class Flattening {
  private final Property property;
  private final CodecSource codecs;
  private final String prefix;
  private final String suffix;
  private final int nesting;
  private final Set<String> parentKeys;

  /** Null if only an instance tells its members, as for a type variable. */
  private final @Nullable ObjectWriter declared;

  private final Map<Class<?>, ObjectWriter> ofSubclasses = new ConcurrentHashMap<>();

  /** The parent's keys must be complete by the first write. */
  Flattening(
      Property property,
      CodecSource codecs,
      String prefix,
      String suffix,
      int nesting,
      Set<String> parentKeys) {
    this.property = property;
    this.codecs = codecs;
    this.prefix = prefix;
    this.suffix = suffix;
    this.nesting = nesting;
    this.parentKeys = parentKeys;
    Class<?> type = property.writtenType.rawType();
    Codec codec = MemberCodecs.of(property, property.writtenType, codecs);
    boolean open =
        type == Object.class
            || (Types.isAbstract(type) && !Types.isFromJdk(type) && !type.isArray());
    declared =
        open && property.rules.codec == null && !(codec instanceof ObjectCodec)
            ? null
            : writerOf(codec);
  }

  /** Returns the keys that are known without an instance. */
  Set<String> declaredKeys() {
    return declared == null ? Set.of() : declared.keys;
  }

  private ObjectWriter writerOf(Codec codec) {
    ObjectCodec object = MemberCodecs.ofFlattened(property, codec, nesting);
    return new ObjectWriter(object.model, codecs, prefix, suffix, nesting + 1);
  }

  void write(Writing out, @Nullable Object value) {
    if (value == null) {
      return;
    }
    ObjectWriter chosen =
        declared != null && value.getClass() == property.writtenType.rawType()
            ? declared
            : ofSubclasses.computeIfAbsent(value.getClass(), type -> writerOfSubclass(value));
    out.descend();
    chosen.writeMembers(out, value, null);
    out.ascend();
  }

  private ObjectWriter writerOfSubclass(Object value) {
    // A member's own rules may hide keys of the instance.
    CodecSource source = codecs.forMember(property.rules);
    ObjectWriter writer = writerOf(source.ofInstance(value));
    for (String key : writer.keys) {
      if (parentKeys.contains(key) && !declaredKeys().contains(key)) {
        throw BindErrors.writtenTwice(key);
      }
    }
    return writer;
  }
}
