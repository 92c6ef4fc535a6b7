package org.sluicejson.bind;

import java.lang.invoke.MethodHandle;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.internal.Messages;

/** A record or a plain class, as an object of its members. */
final class ObjectCodec extends Codec {
  /** A composed handle takes many stack frames until it is compiled, so deeper levels loop. */
  private static final int DEEPEST_COMPOSED = 32;

  final Struct struct;
  private final boolean rejectUnknown;
  private volatile @Nullable MethodHandle composed;

  ObjectCodec(Struct struct) {
    this.struct = struct;
    rejectUnknown = struct.codecs.settings.rejectUnknownKeys();
  }

  /** Returns whether a member is written under this key. */
  boolean hasKey(String key) {
    return struct.properties.stream().anyMatch(p -> !p.options().ignore && p.key().equals(key));
  }

  @Override
  Object read(Reading in) {
    return read(in, null, null);
  }

  /**
   * Reads an object.
   *
   * @param tagKey the key of a discriminator to pass over, if any
   * @param target an existing instance to fill, if any
   */
  Object read(Reading in, @Nullable String tagKey, @Nullable Object target) {
    Layout layout = struct.layout();
    Member[] members = layout.bound;
    JsonReader reader = in.reader;
    in.beginObject();
    int frame = layout.open(in);
    int claimed =
        layout.collector == null ? 0 : startCollecting(layout, layout.collector, in, frame);
    int open = in.open;
    int depth = in.depth;
    int top = in.top;
    Misfits misfits = null;
    Collisions collisions = null;
    while (reader.hasNext()) {
      int position = reader.nextKey(layout.keys);
      try {
        if (position < 0) {
          collisions = readUnknown(layout.collector, in, frame, tagKey, collisions);
        } else if (position >= members.length) {
          reader.skipValue();
        } else if (layout.claim(in, frame, members[position])) {
          claimed++;
          members[position].read(in, frame);
        } else {
          readRepeat(members[position], in, frame);
        }
        Misfits.forgive(misfits, in);
      } catch (JsonDataException e) {
        misfits = Misfits.add(misfits, e, in, open, depth, top);
      }
    }
    Misfits.throwFirst(misfits);
    in.endObject();
    return layout.close(in, frame, claimed, target);
  }

  private static int startCollecting(Layout layout, Member collector, Reading in, int frame) {
    layout.claim(in, frame, collector);
    in.references[frame + collector.index] = collector.codec.zero();
    return 1;
  }

  private static void readRepeat(Member member, Reading in, int frame) {
    if (in.lastKeyWins()) {
      member.read(in, frame);
    } else {
      in.reader.skipValue();
    }
  }

  /** Returns the counts of the collector's keys, given those so far. */
  private @Nullable Collisions readUnknown(
      @Nullable Member collector,
      Reading in,
      int frame,
      @Nullable String tagKey,
      @Nullable Collisions collisions) {
    JsonReader reader = in.reader;
    if ((collector == null && !rejectUnknown) || reader.lastKey().equals(tagKey)) {
      reader.skipValue();
      return collisions;
    } else if (collector != null) {
      Object map = Objects.requireNonNull(in.references[frame + collector.index]);
      return ((MapCodec) collector.codec).collect(in, (Map<?, ?>) map, collisions);
    } else {
      List<String> known = Arrays.stream(struct.layout().bound).map(member -> member.key).toList();
      throw new JsonDataException(
          JsonError.UNKNOWN_MEMBER,
          "Expected "
              + (known.isEmpty() ? "no key" : Failures.oneOf(known))
              + " but found the key "
              + Messages.quote(reader.lastKey()),
          reader.path());
    }
  }

  @Override
  void write(Writing out, Object value) {
    if (!struct.wroteSubclass(out, value)) {
      out.beginObject();
      writeMembers(out, value, null);
      out.endObject();
    }
  }

  /** Writes the members into an open object, which has a discriminator if its key is given. */
  void writeMembers(Writing out, Object value, @Nullable String tagKey) {
    Layout layout = struct.layout();
    if (out.depth <= DEEPEST_COMPOSED) {
      writeComposed(layout, out, value);
    } else {
      for (int position = 0; position < layout.bound.length; position++) {
        Member member = layout.bound[position];
        Object child = layout.get(member, value);
        if (!member.omissible || HolderCodec.content(child) != null) {
          out.writer.key(layout.keys, position);
          out.member(member.key, member.codec, child);
        }
      }
    }
    if (layout.collector != null) {
      writeCollected(layout, layout.collector, out, value, tagKey);
    }
  }

  private void writeComposed(Layout layout, Writing out, Object value) {
    MethodHandle writer = composed;
    if (writer == null) {
      writer = MemberWriters.compose(layout);
      composed = writer;
    }
    try {
      writer.invokeExact(out, value);
    } catch (Throwable e) {
      throw Failures.unchecked(e);
    }
  }

  private static void writeCollected(
      Layout layout, Member collector, Writing out, Object value, @Nullable String tagKey) {
    if (layout.get(collector, value) instanceof Map<?, ?> map && !map.isEmpty()) {
      Set<String> taken = new HashSet<>(layout.keys.keys());
      if (tagKey != null) {
        taken.add(tagKey);
      }
      ((MapCodec) collector.codec).writeEntries(out, map, taken);
    }
  }
}
