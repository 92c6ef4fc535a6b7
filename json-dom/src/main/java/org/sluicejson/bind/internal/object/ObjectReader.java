package org.sluicejson.bind.internal.object;

import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.BindErrors;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.model.ClassModel;
import org.sluicejson.bind.internal.model.MemberRules;
import org.sluicejson.bind.internal.model.Property;
import org.sluicejson.bind.internal.model.Settings;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.internal.Messages;
import org.sluicejson.core.internal.OutOfLine;
import org.sluicejson.core.internal.read.Cursor;
import org.sluicejson.core.internal.read.KeyIndex;
import org.sluicejson.core.internal.read.KeyWords;

/**
 * Reads the members of an object into a frame, in a loop at first, and through one handle once it
 * is hot.
 */
final class ObjectReader {
  private final Frame frame;
  private final KeyIndex keys;
  private final KeyOrder order;

  /** The member of each key, or null for a key that is ignored. */
  private final @Nullable MemberReader[] byKey;

  private final List<String> ownKeys = new ArrayList<>();
  private final @Nullable MemberReader collector;
  private final boolean rejectUnknown;
  private final boolean mergeNested;
  private final boolean alwaysCollects;

  /** Whether an existing instance keeps the unknown members that it has collected. */
  private final boolean keepsCollected;

  ObjectReader(ClassModel model, CodecSource codecs, @Nullable String hiddenKey) {
    frame = new Frame(model, codecs);
    Settings settings = codecs.settings();
    rejectUnknown = settings.rejectUnknownKeys && !model.ignoresUnknownKeys;
    mergeNested = settings.mergeNested;
    alwaysCollects = !settings.likeJackson();
    keepsCollected = mergeNested || !settings.isAsReleased();
    Map<String, @Nullable MemberReader> known = new LinkedHashMap<>();
    List<Frame> frames = frame.addAllTo(new ArrayList<>());
    MemberReader collecting = null;
    for (Frame part : frames) {
      for (MemberReader member : part.members) {
        if (member.property.isRead() && member.property.rules.collectUnknown) {
          MemberCodecs.ofCollector(member.property, member.codec, collecting == null);
          collecting = member;
        } else if (hasKey(member)) {
          addKey(member, known);
        }
      }
    }
    collector = collecting;
    for (Frame part : frames) {
      addOtherKeys(part, collecting != null, known);
    }
    if (hiddenKey != null) {
      known.put(hiddenKey, null);
    }
    keys = new KeyIndex(new ArrayList<>(known.keySet()));
    byKey = known.values().toArray(new MemberReader[0]);
    order = new KeyOrder(byKey.length, this::compose);
  }

  private static boolean hasKey(MemberReader member) {
    MemberRules rules = member.property.rules;
    return member.property.isRead() && rules.prefix == null && !rules.collectUnknown;
  }

  private void addKey(MemberReader member, Map<String, @Nullable MemberReader> known) {
    if (known.put(member.key, member) != null) {
      throw member.property.unsupported(
          "another member has the key " + Messages.quote(member.key) + "; rename or ignore one");
    }
    ownKeys.add(member.key);
  }

  /** An alias gives way to any member's own key, even that of one which is not read. */
  private static void addOtherKeys(
      Frame part, boolean collects, Map<String, @Nullable MemberReader> known) {
    for (Property property : part.model.properties) {
      if (!property.isRead()
          && !property.rules.collectUnknown
          && !(collects && property.leavesKeyToCollector)) {
        addIfNew(part.keyOf(property.key), null, known);
      }
    }
    for (MemberReader member : part.members) {
      for (String alias : hasKey(member) ? member.property.rules.aliases : List.<String>of()) {
        addIfNew(part.keyOf(alias), member, known);
      }
    }
    for (Property property : part.model.properties) {
      boolean collected = collects && property.leavesKeyToCollector;
      for (String alias : collected ? List.<String>of() : property.rules.aliases) {
        addIfNew(part.keyOf(alias), null, known);
      }
    }
    for (String ignored : part.model.ignoredKeys) {
      addIfNew(part.keyOf(ignored), null, known);
    }
  }

  private static void addIfNew(
      String key, @Nullable MemberReader member, Map<String, @Nullable MemberReader> known) {
    if (!known.containsKey(key)) {
      known.put(key, member);
    }
  }

  /**
   * Reads an object.
   *
   * @param tagKey the key of a discriminator to pass over, if any
   * @param current an existing instance whose other members are to be kept, if any
   */
  Object read(Reading in, @Nullable String tagKey, @Nullable Object current) {
    MethodHandle composed = order.composed;
    int level = in.cursor.depth() + 1;
    int start = in.top;
    boolean usual =
        current == null
            && level <= ObjectWriter.DEEPEST_COMPOSED
            && in.cursor.allowsUnmeasured(order.mostKeys);
    if (composed == null || !usual) {
      in.beginObject();
      return readRest(
          in, level, frame.open(in), tagKey, current, null, usual ? new ArrayList<>() : null);
    }
    Object instance;
    try {
      instance = (Object) composed.invokeExact(in, start);
    } catch (Throwable e) {
      return afterFailure(in, level, start, tagKey, e);
    }
    return instance != null ? instance : afterExpected(in, level, start, tagKey);
  }

  private Object afterFailure(
      Reading in, int level, int start, @Nullable String tagKey, Throwable thrown) {
    if (thrown instanceof JsonDataException failure && in.cursor.depth() >= level) {
      return readRest(in, level, start, tagKey, null, failure, null);
    }
    throw OutOfLine.unchecked(thrown);
  }

  private Object afterExpected(Reading in, int level, int start, @Nullable String tagKey) {
    if (collector == null && in.cursor.hasNext()) {
      order.noteSurprise();
    }
    return readRest(in, level, start, tagKey, null, null, null);
  }

  /**
   * Reads members in any order, and closes the frame.
   *
   * @param failure why the member before did not fit, if it did not
   * @param seen gathers the keys, if their order is being learned
   */
  private Object readRest(
      Reading in,
      int level,
      int start,
      @Nullable String tagKey,
      @Nullable Object current,
      @Nullable JsonDataException failure,
      @Nullable List<String> seen) {
    Cursor cursor = in.cursor;
    UnknownMembers unknown =
        collector == null ? null : new UnknownMembers(collector, keepsCollected ? current : null);
    JsonDataException misfit = failure;
    try {
      while (misfit == null && !cursor.takeEndOfObject()) {
        int index = cursor.nextKey(keys);
        if (seen != null && seen.size() < order.mostKeys) {
          seen.add(cursor.lastKey());
        }
        MemberReader member = index < 0 || current != null ? null : byKey[index];
        if (member != null
            && member.kind == MemberKind.OTHER
            && member.simple
            && !member.isSeen(in, start)) {
          // Called from here, a nested value takes half the stack.
          member.put(
              in, start, cursor.takeNull() ? member.codec.fromNull(in) : member.codec.read(in));
        } else {
          readValue(in, start, index, tagKey, current, unknown);
        }
      }
    } catch (JsonDataException e) {
      misfit = e;
    }
    if (misfit != null) {
      in.recover(
          misfit,
          level,
          start + frame.end,
          () -> readValue(in, start, cursor.nextKey(keys), tagKey, current, unknown));
    } else if (seen != null) {
      order.learn(seen);
    }
    if (unknown != null) {
      unknown.finish(in, start, alwaysCollects);
    }
    return frame.close(in, start, current);
  }

  /** Composes what reads these keys in turn. A key that needs more than that is left out. */
  private MethodHandle compose(List<String> inOrder) {
    List<MethodHandle> steps = new ArrayList<>();
    Set<MemberReader> taken = new HashSet<>();
    for (String key : inOrder) {
      int index = keys.indexOf(key);
      MemberReader member = index < 0 ? null : byKey[index];
      boolean skipped = member == null && (index >= 0 || (collector == null && !rejectUnknown));
      if (skipped || (member != null && taken.add(member))) {
        steps.add(ReaderHandles.ifNext(Objects.requireNonNull(KeyWords.of(key)), member));
      }
    }
    return ReaderHandles.object(frame, steps, collector == null ? frame.shortcut() : null);
  }

  private void readValue(
      Reading in,
      int start,
      int index,
      @Nullable String tagKey,
      @Nullable Object current,
      @Nullable UnknownMembers unknown) {
    Cursor cursor = in.cursor;
    MemberReader member = index < 0 ? null : byKey[index];
    if (member != null && current != null && mergeNested) {
      member.merge(in, start, current);
    } else if (member != null) {
      member.read(in, start);
    } else if (index >= 0
        || (unknown == null && !rejectUnknown)
        || cursor.lastKey().equals(tagKey)
        || !frame.model.includes(cursor.lastKey())) {
      cursor.skipValue();
    } else if (unknown != null) {
      unknown.read(in);
    } else {
      throw new JsonDataException(
          JsonError.UNKNOWN_MEMBER,
          "Expected "
              + (ownKeys.isEmpty() ? "no key" : BindErrors.oneOf(ownKeys))
              + " but found the key "
              + Messages.quote(cursor.lastKey()),
          cursor.path());
    }
  }
}
