package org.sluicejson.bind;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonKeys;

/**
 * Composes the writing of a type's members into one method handle. The JIT compiles such a handle
 * for itself once it is hot, with the accessors, keys and codecs as constants.
 */
final class MemberWriters {
  private static final MethodHandle LONG = find("writeLong", long.class);
  private static final MethodHandle DOUBLE = find("writeDouble", double.class);
  private static final MethodHandle BOOLEAN = find("writeBoolean", boolean.class);
  private static final MethodHandle STRING = find("writeString", String.class);
  private static final MethodHandle OTHER = find("writeOther", Object.class);

  private MemberWriters() {}

  /** What is constant about a member. The JIT trusts the fields of a record not to change. */
  record Site(JsonKeys keys, int position, String key, Codec codec, boolean omissible) {
    static Site of(Layout layout, int position) {
      Member member = layout.bound[position];
      return new Site(layout.keys, position, member.key, member.codec, member.omissible);
    }
  }

  private static MethodHandle find(String name, Class<?> value) {
    return Access.own(MethodHandles.lookup(), name, void.class, Site.class, Writing.class, value);
  }

  /** Returns a handle {@code (Writing, Object) void} that writes all the bound members. */
  static MethodHandle compose(Layout layout) {
    return layout.bound.length == 0
        ? MethodHandles.empty(MethodType.methodType(void.class, Writing.class, Object.class))
        : compose(layout, 0, layout.bound.length);
  }

  /** A balanced tree, since the JIT inlines only so deep. */
  private static MethodHandle compose(Layout layout, int from, int to) {
    if (to - from > 1) {
      int middle = (from + to) >>> 1;
      return MethodHandles.foldArguments(
          compose(layout, middle, to), compose(layout, from, middle));
    }
    Member member = layout.bound[from];
    MethodHandle writer =
        switch (member.kind) {
          case INT, LONG -> LONG;
          case DOUBLE -> DOUBLE;
          case BOOLEAN -> BOOLEAN;
          case STRING -> STRING;
          case OTHER -> OTHER;
        };
    MethodType erased = MethodType.methodType(writer.type().lastParameterType(), Object.class);
    return MethodHandles.filterArguments(
        writer.bindTo(Site.of(layout, from)), 1, member.property.getter().asType(erased));
  }

  static void writeLong(Site site, Writing out, long value) {
    out.writer.key(site.keys, site.position).value(value);
  }

  static void writeBoolean(Site site, Writing out, boolean value) {
    out.writer.key(site.keys, site.position).value(value);
  }

  static void writeDouble(Site site, Writing out, double value) {
    try {
      out.writer.key(site.keys, site.position).value(value);
    } catch (JsonDataException e) {
      throw WriteFailure.at(site.key, null, e);
    }
  }

  static void writeString(Site site, Writing out, @Nullable String value) {
    if (value != null || !site.omissible) {
      try {
        out.writer.key(site.keys, site.position).value(value);
      } catch (JsonDataException e) {
        throw WriteFailure.at(site.key, null, e);
      }
    }
  }

  static void writeOther(Site site, Writing out, @Nullable Object value) {
    if (!site.omissible || HolderCodec.content(value) != null) {
      out.writer.key(site.keys, site.position);
      out.member(site.key, site.codec, value);
    }
  }
}
