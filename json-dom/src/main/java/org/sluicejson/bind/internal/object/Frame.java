package org.sluicejson.bind.internal.object;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.model.ClassModel;
import org.sluicejson.bind.internal.model.MemberRules;
import org.sluicejson.bind.internal.model.Property;

/**
 * The slots that one object's members are read into: one for each member, then a bit for each that
 * has been read, and then the frames of the members that are flattened.
 */
final class Frame {
  /** In the order of the model's properties. */
  final MemberReader[] members;

  /** The slot after the last one, counted from the start of the outermost frame. */
  final int end;

  final int firstSeenSlot;
  final ClassModel model;
  private final String prefix;
  private final String suffix;
  private final int seenSlots;
  private final Flattened[] flattened;
  private final Assembler assembler;

  /** A member whose own members stand in its parent. */
  private record Flattened(MemberReader member, Frame frame) {}

  Frame(ClassModel model, CodecSource codecs) {
    this(model, codecs, 0, "", "", 0);
  }

  private Frame(
      ClassModel model, CodecSource codecs, int start, String prefix, String suffix, int nesting) {
    this.model = model;
    this.prefix = prefix;
    this.suffix = suffix;
    List<Property> properties = new ArrayList<>();
    for (Property property : model.properties) {
      if (property.isRead() || property.parameter >= 0) {
        properties.add(property);
      }
    }
    members = new MemberReader[properties.size()];
    firstSeenSlot = start + members.length;
    seenSlots = members.length / Long.SIZE + 1;
    int next = firstSeenSlot + seenSlots;
    List<Flattened> parts = new ArrayList<>();
    for (int i = 0; i < members.length; i++) {
      Property property = properties.get(i);
      String key = keyOf(property.key);
      members[i] =
          new MemberReader(
              property, key, start + i, firstSeenSlot + i / Long.SIZE, i % Long.SIZE, codecs);
      MemberRules rules = property.rules;
      if (rules.prefix != null && property.isRead()) {
        ClassModel inner = MemberCodecs.ofFlattened(property, members[i].codec, nesting).model;
        Frame frame =
            new Frame(
                inner, codecs, next, prefix + rules.prefix, rules.suffix + suffix, nesting + 1);
        parts.add(new Flattened(members[i], frame));
        next = frame.end;
      }
    }
    end = next;
    flattened = parts.toArray(new Flattened[0]);
    assembler = new Assembler(model, members, codecs);
  }

  /** Returns the key that one of this frame's members has in the outermost object. */
  String keyOf(String key) {
    return prefix.concat(key).concat(suffix);
  }

  /** Adds this frame and those inside it to a list. */
  List<Frame> addAllTo(List<Frame> frames) {
    frames.add(this);
    for (Flattened part : flattened) {
      part.frame.addAllTo(frames);
    }
    return frames;
  }

  /** Opens the frame, in which no member has been read, and returns its first slot. */
  int open(Reading in) {
    return open(in, firstSeenSlot, end);
  }

  static int open(Reading in, int firstSeenSlot, int end) {
    int frame = in.openFrame(end);
    in.bits[frame + firstSeenSlot] = 0;
    if (end > firstSeenSlot + 1) {
      Arrays.fill(in.bits, frame + firstSeenSlot, frame + end, 0);
    }
    return frame;
  }

  /**
   * Closes the frame once its value has been read to the end, and returns the instance.
   *
   * @param current an existing instance whose other members are to be kept, if any
   */
  Object close(Reading in, int frame, @Nullable Object current) {
    for (Flattened part : flattened) {
      Object inner = current == null ? null : part.member.current(current);
      if (part.frame.hasInput(in, frame) || (inner == null && model.alwaysMakesFlattened())) {
        part.member.put(in, frame, part.frame.close(in, frame, inner));
      }
    }
    in.top = frame;
    return current == null ? assembler.create(in, frame) : assembler.update(in, frame, current);
  }

  /** Returns the quick way to an instance, if there is one. */
  Assembler.@Nullable Shortcut shortcut() {
    return flattened.length == 0 && seenSlots == 1 ? assembler.shortcut() : null;
  }

  private boolean hasInput(Reading in, int frame) {
    for (int i = 0; i < seenSlots; i++) {
      if (in.bits[frame + firstSeenSlot + i] != 0) {
        return true;
      }
    }
    return Arrays.stream(flattened).anyMatch(part -> part.frame.hasInput(in, frame));
  }
}
