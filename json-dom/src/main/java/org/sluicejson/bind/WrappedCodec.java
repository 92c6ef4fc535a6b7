package org.sluicejson.bind;

/** A record or a plain class, as the value of its only member. */
final class WrappedCodec extends Codec {
  private final Struct struct;

  WrappedCodec(Struct struct) {
    struct.refuseCollector();
    long members = struct.properties.stream().filter(p -> !p.options().ignore).count();
    if (members != 1) {
      throw Failures.unsupported(
          struct.type.getName() + " needs one member to be WRAPPED, but has " + members);
    }
    this.struct = struct;
  }

  @Override
  Object read(Reading in) {
    Layout layout = struct.layout();
    int frame = layout.open(in);
    layout.claim(in, frame, layout.bound[0]);
    layout.bound[0].read(in, frame);
    return layout.close(in, frame, 1, null);
  }

  @Override
  void write(Writing out, Object value) {
    if (!struct.wroteSubclass(out, value)) {
      Layout layout = struct.layout();
      layout.bound[0].codec.writeNullable(out, layout.get(layout.bound[0], value));
    }
  }
}
