package org.sluicejson.bind.internal.scalar;

import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.BindErrors;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.bind.internal.model.Access;
import org.sluicejson.bind.internal.model.EnumModel;
import org.sluicejson.bind.internal.type.Types;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.internal.read.Cursor;

/** An enum that says what stands for each constant, or how a constant is found. */
final class EnumValueCodec extends Codec {
  private final EnumModel model;
  private final CodecSource codecs;
  private final Codec byName;
  private final Map<String, Object> byValue = new LinkedHashMap<>();

  EnumValueCodec(EnumModel model, CodecSource codecs) {
    this.model = model;
    this.codecs = codecs;
    byName = new EnumCodec(model, codecs);
    Member getter = model.valueGetter;
    for (Object constant : getter == null ? new Object[0] : model.constants) {
      byValue.putIfAbsent(
          String.valueOf(valueOf(Objects.requireNonNull(getter), constant)), constant);
    }
  }

  private static @Nullable Object valueOf(Member getter, Object constant) {
    return Access.get(Access.openAccessor(getter), constant);
  }

  @Override
  public @Nullable Object read(Reading in) {
    Cursor cursor = in.cursor;
    if (model.finder != null) {
      return find(model.finder, in.readAsLevel(codecOfArgument(model.finder)), in);
    } else if (model.valueGetter == null) {
      return byName.read(in);
    }
    return fromKey(
        switch (cursor.peek()) {
          case NUMBER -> cursor.nextNumberText();
          case BOOLEAN -> Boolean.toString(cursor.nextBoolean());
          default -> cursor.nextString();
        },
        in);
  }

  private Codec codecOfArgument(Executable finder) {
    return codecs.of(Types.resolveToBounds(finder.getGenericParameterTypes()[0]));
  }

  private static @Nullable Object find(Executable finder, @Nullable Object value, Reading in) {
    Access.open(finder);
    try {
      return Access.call(finder, null, new Object[] {value});
    } catch (Throwable e) {
      throw in.refuse(Access.describe(finder), e);
    }
  }

  @Override
  public @Nullable Object fromKey(String key, Reading in) {
    if (model.finder != null) {
      return find(model.finder, codecOfArgument(model.finder).fromKey(key, in), in);
    } else if (model.valueGetter == null) {
      return byName.fromKey(key, in);
    }
    Object constant = byValue.getOrDefault(key, model.fallback);
    if (constant == null) {
      throw in.refuse(
          JsonError.INVALID_VALUE,
          "Expected " + BindErrors.oneOf(byValue.keySet()) + " but found another value");
    }
    return constant;
  }

  @Override
  public void write(Writing out, Object value) {
    if (model.valueGetter == null) {
      byName.write(out, value);
    } else {
      out.descend();
      codecs.of(Types.OBJECT).writeNullable(out, valueOf(model.valueGetter, value));
      out.ascend();
    }
  }

  @Override
  public String toKey(Object value) {
    Member getter = model.keyGetter != null ? model.keyGetter : model.valueGetter;
    return getter == null ? byName.toKey(value) : String.valueOf(valueOf(getter, value));
  }
}
