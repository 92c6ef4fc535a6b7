package org.sluicejson.bind.internal.object;

import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.call.Omissions;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.bind.internal.model.Access;
import org.sluicejson.bind.internal.model.ClassModel;
import org.sluicejson.bind.internal.model.MemberRules;
import org.sluicejson.bind.internal.type.Types;
import org.sluicejson.core.JsonToken;

/** A class that says it is written as another value, or that it can be made from one. */
public final class DelegatingCodec extends ClassCodec {
  /** What converts the class where it says neither. */
  private final Codec usual;

  public DelegatingCodec(ClassModel model, CodecSource codecs, Codec usual) {
    super(model, codecs);
    this.usual = usual;
  }

  /** Returns the codec that serves where the class does not delegate. */
  public Codec usual() {
    return usual;
  }

  /** Returns whether an object is read and written as the members after all. */
  public boolean isUsualForObjects() {
    return model.valueGetter == null && model.valueCreator == null;
  }

  @Override
  public @Nullable Object read(Reading in) {
    JsonToken next = in.cursor.peek();
    Executable creator = scalarCreator(next);
    boolean hasMembers = model.creator != null && model.creator.code().getParameterCount() > 0;
    if (creator == null && !(next == JsonToken.BEGIN_OBJECT && hasMembers)) {
      creator = model.valueCreator;
    }
    return creator == null
        ? usual.read(in)
        : create(creator, in.readAsLevel(codecs.of(model.typeOf(creator))), in);
  }

  /** Returns the creator for a kind of token, or else any that a scalar can be coerced for. */
  private @Nullable Executable scalarCreator(JsonToken next) {
    if (next == JsonToken.BEGIN_OBJECT || next == JsonToken.BEGIN_ARRAY) {
      return null;
    }
    List<Class<?>> wanted =
        switch (next) {
          case STRING -> List.of(String.class);
          case NUMBER -> List.of(Long.class, Integer.class, Double.class);
          default -> List.of(Boolean.class);
        };
    for (Class<?> type : wanted) {
      for (Executable creator : model.scalarCreators) {
        if (Types.boxed(creator.getParameterTypes()[0]) == type) {
          return creator;
        }
      }
    }
    return model.scalarCreators.isEmpty() || model.valueCreator != null
        ? null
        : model.scalarCreators.get(0);
  }

  private static @Nullable Object create(Executable creator, @Nullable Object value, Reading in) {
    Access.open(creator);
    try {
      return Access.call(creator, null, new Object[] {value});
    } catch (Throwable e) {
      throw in.refuse(Access.describe(creator), e);
    }
  }

  @Override
  public @Nullable Object merge(Reading in, Object current) {
    return isUsualForObjects() ? usual.merge(in, current) : read(in);
  }

  @Override
  public void fill(Reading in, Object target) {
    usual.fill(in, target);
  }

  @Override
  public void write(Writing out, Object value) {
    Member getter = model.valueGetter;
    if (getter == null) {
      usual.write(out, value);
    } else {
      out.descend();
      codecs
          .of(model.typeOf(getter))
          .writeNullable(out, Access.get(Access.openAccessor(getter), value));
      out.ascend();
    }
  }

  @Override
  public String toKey(Object value) {
    Member getter = model.keyGetter != null ? model.keyGetter : model.valueGetter;
    Object key = getter == null ? null : Access.get(Access.openAccessor(getter), value);
    return key == null ? value.toString() : codecs.ofInstance(key).toKey(key);
  }

  @Override
  public boolean isEmpty(Object value) {
    Member getter = model.valueGetter;
    return getter != null
        && !Omissions.keeps(
            MemberRules.Inclusion.NON_EMPTY, Access.get(Access.openAccessor(getter), value));
  }
}
