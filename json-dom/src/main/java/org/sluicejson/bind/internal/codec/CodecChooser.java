package org.sluicejson.bind.internal.codec;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.JsonCodec;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.call.UserCodec;
import org.sluicejson.bind.internal.model.Dialects;
import org.sluicejson.bind.internal.model.MemberRules;
import org.sluicejson.bind.internal.model.Settings;
import org.sluicejson.bind.internal.model.Variants;
import org.sluicejson.bind.internal.type.JavaType;
import org.sluicejson.bind.internal.variant.VariantCodec;

/** Chooses the codec of a type: a user's, a built-in one, that of its variants, or its shape's. */
abstract class CodecChooser implements CodecSource {
  final Settings settings;
  final UsersCodecs users;

  CodecChooser(Settings settings, UsersCodecs users) {
    this.settings = settings;
    this.users = users;
  }

  @Override
  public final Settings settings() {
    return settings;
  }

  final Codec create(JavaType type) {
    Codec given = usersOrBuiltIn(type);
    if (given != null) {
      return given;
    }
    Class<?> raw = type.rawType();
    Variants variants = Variants.of(raw, settings, new HasOwnCodec());
    // A variant uses the factory's codec, so what that delegates to must not lead back to it.
    boolean forFactory = users.isAsking(type);
    if (variants != null && variants.hasAlternativesUnder(raw)) {
      VariantCodec codec = VariantCodec.of(type, variants, this);
      if (forFactory) {
        codec.settleOwnAlternative();
      }
      return codec;
    }
    Codec own = FormChooser.codecOf(type, this);
    return variants != null && !forFactory && VariantCodec.tags(raw, variants, own)
        ? VariantCodec.of(type, variants, this)
        : own;
  }

  /** A class and not a lambda, whose first use would cost a new JVM more than the binding does. */
  private final class HasOwnCodec implements Predicate<Class<?>> {
    @Override
    public boolean test(Class<?> base) {
      return users.find(JavaType.of(base)) != null;
    }
  }

  @Override
  public final Codec withoutTag(JavaType type) {
    Codec given = usersOrBuiltIn(type);
    return given != null ? given : FormChooser.codecOf(type, this);
  }

  private @Nullable Codec usersOrBuiltIn(JavaType type) {
    JsonCodec<?> given = users.find(type);
    if (given != null) {
      return new UserCodec(given, type.rawType());
    }
    Dialects.check(type.rawType(), settings);
    return BuiltIns.find(type, this);
  }

  @Override
  public final CodecSource forMember(MemberRules rules) {
    return rules.shapesValue() ? new MemberChooser(this, rules) : shared();
  }
}
