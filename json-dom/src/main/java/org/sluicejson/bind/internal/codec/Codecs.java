package org.sluicejson.bind.internal.codec;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.JsonCodec;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.model.ClassModel;
import org.sluicejson.bind.internal.model.MemberRules;
import org.sluicejson.bind.internal.model.Refusals;
import org.sluicejson.bind.internal.model.Settings;
import org.sluicejson.bind.internal.type.JavaType;
import org.sluicejson.bind.internal.type.Types;

/** The codecs of one mapper, each made once. */
public final class Codecs extends CodecChooser {
  private final MemberRules usual = new MemberRules();

  private final CodecCache declared =
      new CodecCache() {
        @Override
        Codec make(JavaType type) {
          return create(type);
        }
      };

  private final CodecCache actual =
      new CodecCache() {
        @Override
        Codec make(JavaType type) {
          return createForInstance(type.rawType());
        }
      };

  /** Takes the factories in the order in which they are asked. */
  public Codecs(Settings settings, List<Function<JavaType, @Nullable JsonCodec<?>>> factories) {
    super(settings, new UsersCodecs(settings, factories));
  }

  @Override
  public MemberRules rules() {
    return usual;
  }

  @Override
  public CodecSource shared() {
    return this;
  }

  public Codec of(Class<?> type) {
    return declared.get(type);
  }

  @Override
  public Codec of(JavaType type) {
    return declared.get(type);
  }

  /** Returns the codec of a type, or to a factory that is deciding on it, the one it may wrap. */
  public Codec forDelegating(JavaType type) {
    return users.isAsking(type) ? create(type) : of(type);
  }

  /** Returns the codec that writes a root value as its class says. */
  public Codec ofRoot(@Nullable Object value) {
    return value == null ? of(String.class) : ofInstance(value);
  }

  @Override
  public Codec ofInstance(Object value) {
    return actual.get(value instanceof Enum<?> e ? e.getDeclaringClass() : value.getClass());
  }

  /** An instance may be of a hidden subclass of the type that a user's codec is for. */
  private Codec createForInstance(Class<?> type) {
    for (Class<?> ancestor :
        type.isArray() || settings.codecs.isEmpty() ? List.<Class<?>>of() : Types.ancestry(type)) {
      if (ancestor != Object.class && settings.codecs.containsKey(JavaType.of(ancestor))) {
        return of(ancestor);
      }
    }
    Class<?> standIn = ClassModel.standInFor(type, settings);
    Codec codec = of(standIn);
    if (!(codec instanceof AbstractTypeCodec)) {
      return codec;
    } else if (type == Object.class && settings.preset != Settings.Preset.NONE) {
      return new EmptyObjectCodec();
    } else if (standIn == type) {
      throw Refusals.ofJdkClass(type);
    }
    return FormChooser.objectOf(JavaType.of(standIn), this);
  }
}
