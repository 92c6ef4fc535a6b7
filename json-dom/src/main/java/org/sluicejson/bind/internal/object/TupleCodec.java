package org.sluicejson.bind.internal.object;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.call.WriteFailure;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.bind.internal.model.Access;
import org.sluicejson.bind.internal.model.ClassModel;
import org.sluicejson.bind.internal.model.Property;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;

/** A record or a plain class, as an array of its members. Those at the end may be missing. */
public final class TupleCodec extends ClassCodec {
  private final List<Property> positions;

  public TupleCodec(ClassModel model, CodecSource codecs) {
    super(model, codecs);
    positions = positions();
  }

  @Override
  public Object read(Reading in) {
    return read(in, null);
  }

  @Override
  public void fill(Reading in, Object target) {
    requireUpdatable(in, target);
    read(in, target);
  }

  private Object read(Reading in, @Nullable Object target) {
    Frame frame = frame();
    in.beginArray();
    int start = frame.open(in);
    for (int count = 0; in.cursor.hasNext(); count++) {
      if (count == positions.size()) {
        throw new JsonDataException(
            JsonError.UNKNOWN_MEMBER,
            "Expected at most " + count + " elements but found more",
            in.cursor.path());
      }
      readPosition(in, start, positions.get(count));
    }
    in.cursor.endArray();
    return frame.close(in, start, target);
  }

  @Override
  public void write(Writing out, Object value) {
    if (!wroteSubclass(out, value)) {
      MemberWriter[] members = writer().members;
      out.beginArray();
      int next = 0;
      for (int index = 0; index < positions.size(); index++) {
        if (positions.get(index).isWritten()) {
          MemberWriter member = members[next++];
          member.codec().writeElement(out, index, elementOf(member, value, index));
        } else {
          out.nullValue(); // keeps the others in their places
        }
      }
      out.endArray();
    }
  }

  private static @Nullable Object elementOf(MemberWriter member, Object value, int index) {
    try {
      return Access.get(member.getter(), value);
    } catch (JsonDataException e) {
      throw WriteFailure.at(Integer.toString(index), null, e);
    }
  }
}
