package org.sluicejson.bind.internal.object;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.WriteFailure;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.bind.internal.model.Access;
import org.sluicejson.bind.internal.model.MemberRules;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.internal.Literal;
import org.sluicejson.core.internal.write.PlainKey;

/**
 * Composes the writing of a type's members into one method handle. The JIT compiles such a handle
 * for itself, with the accessors, keys and codecs as constants.
 */
final class WriterHandles {
  private static final MethodHandle LONG = step("Long", "Long", long.class);
  private static final MethodHandle DOUBLE = step("Double", "Double", double.class);
  private static final MethodHandle BOOLEAN = step("Boolean", "Boolean", boolean.class);
  private static final MethodHandle STRING = step("String", "String", String.class);
  private static final MethodHandle BY_CODEC = step("Other", "ByCodec", Object.class);
  private static final MethodHandle BY_RULES =
      Access.own(
          MethodHandles.lookup(),
          "writeByRules",
          void.class,
          Site.class,
          Writing.class,
          Object.class);

  private WriterHandles() {}

  /** What is constant about a member. The JIT trusts the fields of a record not to change. */
  record Site(MemberWriter member, @Nullable PlainKey lead, MethodHandle getter) {
    PlainKey key() {
      return Objects.requireNonNull(lead);
    }

    boolean writesNull() {
      return member.inclusion() == MemberRules.Inclusion.ALWAYS;
    }

    WriteFailure failure(Throwable thrown) {
      return WriteFailure.at(member.key(), null, Access.threw(member.getter(), thrown));
    }
  }

  /**
   * Returns {@code (Site, Writing, Object) void}, which gets one kind of value and writes its lead
   * and then it. The lead has a small method of its own, since the JIT does not inline one that it
   * has compiled large, and the key would then be no constant.
   */
  private static MethodHandle step(String kind, String way, Class<?> value) {
    MethodHandles.Lookup lookup = MethodHandles.lookup();
    MethodHandle get = Access.own(lookup, "get" + kind, value, Site.class, Object.class);
    MethodHandle lead =
        value == String.class
            ? Access.own(lookup, "leadUnlessOmitted", void.class, Site.class, Writing.class, value)
            : Access.own(lookup, "lead", void.class, Site.class, Writing.class);
    MethodHandle write =
        Access.own(lookup, "write" + way, void.class, Site.class, Writing.class, value);
    MethodType type = MethodType.methodType(void.class, Site.class, Writing.class, Object.class);
    return MethodHandles.permuteArguments(
        MethodHandles.collectArguments(MethodHandles.foldArguments(write, lead), 2, get),
        type,
        0,
        1,
        0,
        2);
  }

  /**
   * Returns a handle {@code (Writing, Object) void} that writes all the members as compact text.
   */
  static MethodHandle compose(MemberWriter[] members) {
    List<MethodHandle> steps = new ArrayList<>();
    boolean followsAnother = false;
    for (MemberWriter member : members) {
      PlainKey key = member.plainKey();
      PlainKey lead = key != null && followsAnother ? key.afterComma() : key;
      boolean always = member.isAlwaysWritten();
      followsAnother |= always;
      MemberKind kind = member.kind();
      MethodHandle step =
          switch (kind) {
            case INT, LONG -> LONG;
            case DOUBLE -> DOUBLE;
            case BOOLEAN -> BOOLEAN;
            case STRING -> STRING;
            case OTHER -> always && lead != null ? BY_CODEC : BY_RULES;
          };
      MethodType erased =
          MethodType.methodType(kind == MemberKind.INT ? long.class : kind.type, Object.class);
      steps.add(
          step.bindTo(
              new Site(member, lead, Access.handle(member.getter(), false).asType(erased))));
    }
    return SlotHandles.inTurn(steps);
  }

  /** Returns a handle of the same type that also begins and ends the object. */
  static MethodHandle inBraces(MethodHandle members) {
    MethodHandles.Lookup lookup = MethodHandles.lookup();
    return SlotHandles.inTurn(
        List.of(
            Access.own(lookup, "begin", void.class, Writing.class, Object.class),
            members,
            Access.own(lookup, "end", void.class, Writing.class, Object.class)));
  }

  static void begin(Writing out, Object instance) {
    out.beginObject();
  }

  static void end(Writing out, Object instance) {
    out.endObject();
  }

  static long getLong(Site site, Object instance) {
    try {
      return (long) site.getter.invokeExact(instance);
    } catch (Throwable e) {
      throw site.failure(e);
    }
  }

  static double getDouble(Site site, Object instance) {
    try {
      return (double) site.getter.invokeExact(instance);
    } catch (Throwable e) {
      throw site.failure(e);
    }
  }

  static boolean getBoolean(Site site, Object instance) {
    try {
      return (boolean) site.getter.invokeExact(instance);
    } catch (Throwable e) {
      throw site.failure(e);
    }
  }

  static @Nullable String getString(Site site, Object instance) {
    try {
      return (String) site.getter.invokeExact(instance);
    } catch (Throwable e) {
      throw site.failure(e);
    }
  }

  static @Nullable Object getOther(Site site, Object instance) {
    try {
      return (Object) site.getter.invokeExact(instance);
    } catch (Throwable e) {
      throw site.failure(e);
    }
  }

  static void lead(Site site, Writing out) {
    out.emitter.lead(site.key());
  }

  static void leadUnlessOmitted(Site site, Writing out, @Nullable String value) {
    if (site.writesNull() || value != null) {
      lead(site, out);
    }
  }

  static void writeLong(Site site, Writing out, long value) {
    out.emitter.afterLead(value);
  }

  static void writeBoolean(Site site, Writing out, boolean value) {
    out.emitter.afterLead(Literal.of(value));
  }

  static void writeDouble(Site site, Writing out, double value) {
    try {
      out.emitter.number(value);
    } catch (JsonDataException e) {
      throw WriteFailure.at(site.member.key(), null, e);
    }
  }

  static void writeString(Site site, Writing out, @Nullable String value) {
    if (value != null) {
      try {
        out.emitter.afterLead(value);
      } catch (JsonDataException e) {
        throw WriteFailure.at(site.member.key(), null, e);
      }
    } else if (site.writesNull()) {
      out.emitter.afterLead(Literal.NULL);
    }
  }

  static void writeByCodec(Site site, Writing out, @Nullable Object value) {
    if (value == null) {
      out.emitter.afterLead(Literal.NULL);
      return;
    }
    try {
      site.member.codec().write(out, value);
    } catch (JsonDataException | WriteFailure e) {
      throw WriteFailure.at(site.member.key(), value, e);
    }
  }

  static void writeByRules(Site site, Writing out, Object instance) {
    site.member.write(out, instance, getOther(site, instance));
  }
}
