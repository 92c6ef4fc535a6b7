package org.sluicejson.bind.internal.object;

import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.call.Remainder;
import org.sluicejson.bind.internal.call.StepwiseWriting;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.bind.internal.container.MapCodec;
import org.sluicejson.bind.internal.model.ClassModel;
import org.sluicejson.bind.internal.model.MemberRules;
import org.sluicejson.bind.internal.model.Property;
import org.sluicejson.core.internal.Messages;
import org.sluicejson.core.internal.OutOfLine;

/** Writes the members of an object: in a loop at first, and through one handle once it is hot. */
final class ObjectWriter {
  /** A composed handle takes many stack frames until it is compiled, so deeper levels loop. */
  static final int DEEPEST_COMPOSED = 16;

  final MemberWriter[] members;

  /** The keys that a collected member must not have. */
  final Set<String> keys = new HashSet<>();

  private final @Nullable MemberWriter collector;

  // Threads may race on these, and at worst compose twice.
  private int uses;
  private @Nullable MethodHandle composed;
  private @Nullable MethodHandle composedObject;

  ObjectWriter(ClassModel model, CodecSource codecs, String prefix, String suffix, int nesting) {
    List<MemberWriter> written = new ArrayList<>();
    MemberWriter collecting = null;
    for (Property property : model.properties) {
      MemberRules rules = property.rules;
      String key = prefix.concat(property.key).concat(suffix);
      if (!property.isWritten()) {
        continue;
      }
      if (rules.collectUnknown) {
        MemberWriter member = MemberWriter.of(property, key, model, codecs, null);
        MemberCodecs.ofCollector(property, member.codec(), collecting == null);
        collecting = member;
      } else if (rules.prefix == null) {
        claim(property, Set.of(key));
        written.add(MemberWriter.of(property, key, model, codecs, null));
      } else {
        Flattening flattening =
            new Flattening(
                property, codecs, prefix + rules.prefix, rules.suffix + suffix, nesting, keys);
        claim(property, flattening.declaredKeys());
        written.add(MemberWriter.of(property, key, model, codecs, flattening));
      }
    }
    for (Property property : model.properties) {
      if (property.rules.ignore && !codecs.settings().likeJackson()) {
        keys.add(property.key); // it would not be read back
      }
    }
    members = written.toArray(new MemberWriter[0]);
    collector = collecting;
  }

  private void claim(Property property, Set<String> wanted) {
    for (String key : wanted) {
      if (!keys.add(key)) {
        throw property.unsupported(
            "another member has the key " + Messages.quote(key) + "; rename or ignore one");
      }
    }
  }

  @Nullable MemberWriter memberOf(String key) {
    for (MemberWriter member : members) {
      if (member.key().equals(key) && member.flattening() == null) {
        return member;
      }
    }
    return null;
  }

  void writeObject(Writing out, Object value) {
    MethodHandle handle = composedObject;
    if (handle == null || !isUsual(out)) {
      out.beginObject();
      writeMembers(out, value, null);
      out.endObject();
      return;
    }
    try {
      handle.invokeExact(out, value);
    } catch (Throwable e) {
      throw OutOfLine.unchecked(e);
    }
  }

  /** Writes the members into an open object, which has a discriminator if its key is given. */
  void writeMembers(Writing out, Object value, @Nullable String tagKey) {
    MethodHandle handle = composed;
    if (handle == null || !isUsual(out) || (tagKey != null && keys.contains(tagKey))) {
      writeInLoop(out, value, tagKey);
    } else {
      try {
        handle.invokeExact(out, value);
      } catch (Throwable e) {
        throw OutOfLine.unchecked(e);
      }
    }
    if (collector != null) {
      writeCollected(collector, out, value, tagKey);
    }
  }

  private static boolean isUsual(Writing out) {
    return out.depth() <= DEEPEST_COMPOSED && out.emitter.isCompact();
  }

  private void writeInLoop(Writing out, Object value, @Nullable String tagKey) {
    for (MemberWriter member : members) {
      if (!member.isTag(tagKey)) {
        member.write(out, value, member.get(value));
      }
    }
    if (composed == null && members.length > 0 && ++uses >= Assembler.HOT && isUsual(out)) {
      MethodHandle all = WriterHandles.compose(members);
      composedObject = collector == null ? WriterHandles.inBraces(all) : null;
      composed = all;
    }
  }

  private void writeCollected(
      MemberWriter from, Writing out, Object value, @Nullable String tagKey) {
    if (from.get(value) instanceof Map<?, ?> map && !map.isEmpty()) {
      ((MapCodec) from.codec()).writeEntries(out, map, keysWith(tagKey));
    }
  }

  private Set<String> keysWith(@Nullable String tagKey) {
    if (tagKey == null) {
      return keys;
    }
    Set<String> taken = new HashSet<>(keys);
    taken.add(tagKey);
    return taken;
  }

  /** Returns what {@link #writeMembers} writes, followed by the end of the object. */
  Remainder remainingMembers(Writing out, Object value, @Nullable String tagKey) {
    return new Remainder() {
      private int next;
      private @Nullable Remainder collected;

      @Override
      public boolean advance(StepwiseWriting steps) {
        if (collected != null) {
          return collected.advance(steps);
        } else if (next < members.length) {
          MemberWriter member = members[next++];
          if (!member.isTag(tagKey)) {
            member.begin(out, steps, value, member.get(value));
          }
        } else if (collector != null
            && collector.get(value) instanceof Map<?, ?> map
            && !map.isEmpty()) {
          collected = ((MapCodec) collector.codec()).remainingEntries(out, map, keysWith(tagKey));
        } else {
          out.endObject();
          return false;
        }
        return true;
      }
    };
  }
}
