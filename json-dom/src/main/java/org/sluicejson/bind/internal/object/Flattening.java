package org.sluicejson.bind.internal.object;

import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.bind.internal.model.Property;

/** Writes the members of a value into its parent's object. */
final class Flattening {
  private final Property property;
  private final CodecSource codecs;
  private final String prefix;
  private final String suffix;
  private final int nesting;
  private final ObjectCodec declared;
  final ObjectWriter writer;

  Flattening(Property property, CodecSource codecs, String prefix, String suffix, int nesting) {
    this.property = property;
    this.codecs = codecs;
    this.prefix = prefix;
    this.suffix = suffix;
    this.nesting = nesting;
    declared =
        MemberCodecs.ofFlattened(
            property, MemberCodecs.of(property, property.writtenType, codecs), nesting);
    writer = new ObjectWriter(declared.model, codecs, prefix, suffix, nesting + 1);
  }

  void write(Writing out, @Nullable Object value) {
    if (value == null) {
      return;
    }
    ObjectWriter chosen = writer;
    if (value.getClass() != declared.model.rawType()) {
      ObjectCodec actual = MemberCodecs.ofFlattened(property, codecs.ofInstance(value), nesting);
      chosen = new ObjectWriter(actual.model, codecs, prefix, suffix, nesting + 1);
    }
    out.descend();
    chosen.writeMembers(out, value, null);
    out.ascend();
  }
}
