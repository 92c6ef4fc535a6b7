package org.sluicejson.bind.internal.variant;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.JsonVariants;
import org.sluicejson.bind.internal.call.BindErrors;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.call.Remainder;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.bind.internal.model.ClassModel;
import org.sluicejson.bind.internal.model.Refusals;
import org.sluicejson.bind.internal.model.Variants;
import org.sluicejson.bind.internal.object.ObjectCodec;
import org.sluicejson.bind.internal.type.JavaType;
import org.sluicejson.bind.internal.type.Types;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.internal.Messages;

/** What the ways of tagging share: finding an alternative by its name, or for a value. */
public abstract class VariantCodec extends Codec {
  final Class<?> base;
  final Variants variants;

  /** In the order in which they are tried. */
  final Map<Class<?>, Alternative> byClass = new LinkedHashMap<>();

  final @Nullable Alternative fallback;
  private final Map<String, Alternative> byName = new HashMap<>();
  private final CodecSource codecs;

  VariantCodec(JavaType type, Variants variants, CodecSource codecs) {
    base = type.rawType();
    this.variants = variants;
    this.codecs = codecs;
    Alternative forUnknown = null;
    for (Class<?> subclass : variants.alternativesUnder(base)) {
      String name = variants.namesOf(subclass).get(0);
      Alternative alternative = new Alternative(name, Types.subtype(type, subclass), codecs);
      byClass.put(subclass, alternative);
      if (byName.put(name, alternative) != null
          && variants.tagging != JsonVariants.Tagging.UNTAGGED) {
        throw Refusals.of(
            variants.base.getName()
                + " has two alternatives named "
                + Messages.quote(name)
                + "; use @JsonName");
      }
      if (variants.isFallback(subclass)) {
        if (forUnknown != null) {
          throw Refusals.of(variants.base.getName() + " has more than one @JsonFallback");
        }
        forUnknown = alternative;
      }
    }
    fallback = forUnknown;
    for (Alternative alternative : byClass.values()) {
      for (String alias : variants.namesOf(alternative.rawType())) {
        byName.putIfAbsent(alias, alternative);
      }
    }
  }

  /** Returns the codec of the base or of one of its subtypes. */
  public static VariantCodec of(JavaType type, Variants variants, CodecSource codecs) {
    return switch (variants.tagging) {
      case DISCRIMINATOR -> new DiscriminatedCodec(type, variants, codecs);
      case WRAPPER ->
          variants.tagInArray
              ? new ArrayTaggedCodec(type, variants, codecs)
              : new KeyTaggedCodec(type, variants, codecs);
      case UNTAGGED -> new UntaggedCodec(type, variants, codecs);
    };
  }

  /** Returns whether an alternative keeps its tag even where it is the declared type. */
  public static boolean tags(Class<?> type, Variants variants, Codec own) {
    if (variants.takesAnySubtype()) {
      return true;
    }
    return !Types.isAbstract(type)
        && switch (variants.tagging) {
          case DISCRIMINATOR -> own instanceof ObjectCodec object && !object.hasKey(variants.key);
          case WRAPPER -> true;
          case UNTAGGED -> false;
        };
  }

  /** Finds now, and not on first use, the codec for instances of the base class itself. */
  public final void settleOwnAlternative() {
    Alternative own = byClass.get(base);
    if (own != null) {
      own.codec();
    }
  }

  /** Returns the alternative for a name, which is the fallback if the name is unknown. */
  final @Nullable Alternative named(String name) {
    return byName.getOrDefault(name, fallback);
  }

  /** Returns the alternative for the name that was read last. */
  final Alternative requireNamed(String name, String what, Reading in) {
    Alternative alternative = named(name);
    if (alternative == null) {
      throw in.refuse(
          JsonError.INVALID_VALUE, "Expected " + oneOfTheNames() + " but found another " + what);
    }
    return alternative;
  }

  final String oneOfTheNames() {
    return BindErrors.oneOf(
        byClass.values().stream().map(alternative -> alternative.name).toList());
  }

  final @Nullable Alternative alternativeOf(Object value) {
    Class<?> type = value instanceof Enum<?> e ? e.getDeclaringClass() : value.getClass();
    Alternative exact = byClass.get(type);
    if (exact == null) {
      exact = byClass.get(ClassModel.standInFor(type, codecs.settings()));
    }
    if (exact != null) {
      return exact;
    }
    // The codec of a concrete class would drop what a subclass adds.
    for (Alternative alternative : byClass.values()) {
      if (Types.isAbstract(alternative.rawType()) && alternative.rawType().isInstance(value)) {
        return alternative;
      }
    }
    return null;
  }

  @Override
  public final void write(Writing out, Object value) {
    Alternative alternative = alternativeOf(value);
    if (alternative != null) {
      write(out, alternative, value);
    } else if (variants.takesAnySubtype()) {
      codecs.ofInstance(value).write(out, value);
    } else {
      throw Refusals.of(
          value.getClass().getName()
              + " is not an alternative of "
              + base.getName()
              + "; add it with JsonMapperBuilder.subtype");
    }
  }

  /** Jackson takes its tags from the declared type, and so has none here. */
  @Override
  public final void writeUndeclared(Writing out, Object value) {
    whenUndeclared(value).write(out, value);
  }

  @Override
  public final @Nullable Remainder beginUndeclared(Writing out, Object value) {
    return whenUndeclared(value).begin(out, value);
  }

  private Codec whenUndeclared(Object value) {
    Alternative alternative = variants.takesAnySubtype() ? alternativeOf(value) : null;
    return alternative == null ? this : alternative.codec();
  }

  abstract void write(Writing out, Alternative alternative, Object value);
}
