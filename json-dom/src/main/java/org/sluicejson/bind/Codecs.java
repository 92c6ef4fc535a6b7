package org.sluicejson.bind;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;

/** Decides the shape of each type for one mapper, and keeps the codecs. */
final class Codecs {
  final Settings settings;
  private final JsonMapper mapper;
  private final CodecCache declared = new CodecCache(this::create);
  private final CodecCache actual = new CodecCache(this::createForInstance);

  Codecs(JsonMapper mapper, Settings settings) {
    this.mapper = mapper;
    this.settings = settings;
  }

  Codec of(Class<?> type) {
    return declared.get(type);
  }

  Codec of(TypeRef<?> type) {
    return declared.get(type);
  }

  LazyCodec lazy(TypeRef<?> type) {
    return new LazyCodec(() -> of(type));
  }

  /** Returns the codec that writes a value whose declared type says too little. */
  Codec ofInstance(Object value) {
    return actual.get(value instanceof Enum<?> e ? e.getDeclaringClass() : value.getClass());
  }

  /** An instance may be of a hidden subclass of the type that a user's codec is for. */
  private Codec createForInstance(TypeRef<?> type) {
    Class<?> raw = type.rawType();
    for (Class<?> ancestor : raw.isArray() ? List.<Class<?>>of() : Types.ancestry(raw)) {
      if (ancestor != Object.class && settings.codecs().containsKey(TypeRef.of(ancestor))) {
        return of(ancestor);
      }
    }
    Codec codec = of(raw);
    if (codec instanceof OpenCodec) {
      throw refusal(raw);
    }
    return codec;
  }

  private Codec create(TypeRef<?> type) {
    Codec given = usersOrBuiltIn(type);
    if (given != null) {
      return given;
    }
    Class<?> raw = type.rawType();
    Family family = Family.of(raw, this);
    if (family != null && family.hasAlternativesUnder(raw)) {
      return family.codec(type, this);
    }
    Codec own = shaped(type);
    return family != null && family.tags(raw, own) ? family.codec(type, this) : own;
  }

  /** Returns a new codec for an alternative of a variant, which knows nothing of tags. */
  Codec withoutTag(TypeRef<?> type) {
    Codec given = usersOrBuiltIn(type);
    return given != null ? given : shaped(type);
  }

  private @Nullable Codec usersOrBuiltIn(TypeRef<?> type) {
    JsonCodec<?> users = usersCodec(type);
    return users != null ? new UserCodec(users, type.rawType()) : BuiltIns.find(type, this);
  }

  @Nullable JsonCodec<?> usersCodec(TypeRef<?> type) {
    JsonCodec<?> codec = settings.codecs().get(type);
    if (codec == null) {
      codec = settings.codecs().get(TypeRef.of(Types.boxed(type.rawType())));
    }
    for (Iterator<JsonCodec.Factory> rest = settings.factories().iterator();
        codec == null && rest.hasNext(); ) {
      codec = rest.next().create(type, mapper);
    }
    return codec;
  }

  private Codec shaped(TypeRef<?> type) {
    Class<?> raw = type.rawType();
    JsonShape.Kind shape = settings.shapeOf(raw);
    if (shape == null) {
      shape = naturalShape(raw);
    }
    if (shape == null) {
      return new OpenCodec(raw, this);
    }
    return switch (shape) {
      case OBJECT -> new ObjectCodec(new Struct(type, this));
      case TUPLE -> new TupleCodec(new Struct(type, this));
      case WRAPPED -> new WrappedCodec(new Struct(type, this));
      case SEQUENCE -> new SequenceCodec(requireA(Iterable.class, type), this);
      case MAP -> new MapCodec(requireA(Map.class, type), this);
    };
  }

  /** Returns null for an abstract type, whose instances have shapes of their own. */
  private static JsonShape.@Nullable Kind naturalShape(Class<?> type) {
    boolean map = Map.class.isAssignableFrom(type);
    boolean sequence = Iterable.class.isAssignableFrom(type);
    if (type.isRecord()) {
      return JsonShape.Kind.OBJECT;
    } else if (map && sequence) {
      throw ambiguous(type, "a Map and an Iterable", "MAP or SEQUENCE");
    } else if ((map || sequence) && addsFieldsToJdkContainer(type)) {
      throw ambiguous(
          type,
          "a container and a class with fields",
          map ? "MAP or OBJECT" : "SEQUENCE or OBJECT");
    } else if (map || sequence) {
      return map ? JsonShape.Kind.MAP : JsonShape.Kind.SEQUENCE;
    }
    return Types.isAbstract(type) ? null : JsonShape.Kind.OBJECT;
  }

  /** The fields of other containers are taken to hold their elements. */
  private static boolean addsFieldsToJdkContainer(Class<?> type) {
    boolean fields = false;
    Class<?> ancestor = type;
    for (; ancestor != null && !Types.isFromJdk(ancestor); ancestor = ancestor.getSuperclass()) {
      fields |= !Property.fieldsOf(ancestor).isEmpty();
    }
    return fields && ancestor != null && ancestor != Object.class && !Types.isAbstract(ancestor);
  }

  private static JsonDataException ambiguous(Class<?> type, String both, String choices) {
    return Failures.unsupported(
        type.getName()
            + " is both "
            + both
            + "; choose "
            + choices
            + " with @JsonShape or JsonMapperBuilder.shape");
  }

  private static TypeRef<?> requireA(Class<?> supertype, TypeRef<?> type) {
    if (!supertype.isAssignableFrom(type.rawType())) {
      throw Failures.unsupported(
          type + " must implement " + supertype.getName() + " for the shape that was chosen");
    }
    return type;
  }

  static JsonDataException refusal(Class<?> jdkClass) {
    return Failures.unsupported(
        "The JDK's " + jdkClass.getName() + " has no JSON form; register a JsonCodec for it");
  }
}
