package org.sluicejson.bind.internal.object;

import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.container.MapCodec;
import org.sluicejson.bind.internal.container.MapEntries;

/** The unknown members of one object, on their way to the member that collects them. */
final class UnknownMembers {
  private final MemberReader collector;
  private final MapCodec codec;
  private final @Nullable Object current;
  private @Nullable MapEntries entries;

  UnknownMembers(MemberReader collector, @Nullable Object current) {
    this.collector = collector;
    this.current = current;
    codec = (MapCodec) collector.codec;
  }

  /** Reads the value of the key that was read last. */
  void read(Reading in) {
    if (entries == null) {
      entries = codec.entries(in, current == null ? null : collector.current(current));
    }
    entries.readValueOf(in.cursor.lastKey());
  }

  /** Gives the collector its map. That of an existing instance is left alone if nothing came. */
  void finish(Reading in, int frame, boolean evenIfEmpty) {
    if (entries != null) {
      collector.put(in, frame, entries.result());
    } else if ((evenIfEmpty || collector.property.parameter >= 0)
        && (current == null || collector.current(current) == null)) {
      collector.put(in, frame, codec.zero());
    }
  }
}
