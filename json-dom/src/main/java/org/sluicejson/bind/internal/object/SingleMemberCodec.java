package org.sluicejson.bind.internal.object;

import java.util.List;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.bind.internal.model.Access;
import org.sluicejson.bind.internal.model.ClassModel;
import org.sluicejson.bind.internal.model.Property;
import org.sluicejson.bind.internal.model.Refusals;

/** A record or a plain class, as the value of its only member. */
public final class SingleMemberCodec extends ClassCodec {
  private final Property only;

  public SingleMemberCodec(ClassModel model, CodecSource codecs) {
    super(model, codecs);
    List<Property> members = positions();
    if (members.size() != 1) {
      throw Refusals.of(
          model.rawType().getName() + " needs one member to be WRAPPED, but has " + members.size());
    }
    only = members.get(0);
  }

  @Override
  public Object read(Reading in) {
    int start = frame().open(in);
    readPosition(in, start, only);
    return frame().close(in, start, null);
  }

  @Override
  public void write(Writing out, Object value) {
    if (!only.isWritten()) {
      out.nullValue();
    } else if (!wroteSubclass(out, value)) {
      MemberWriter member = writer().members[0];
      member.codec().writeNullable(out, Access.get(member.getter(), value));
    }
  }
}
