package org.sluicejson.bind.internal.codec;

import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.JsonShape;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.container.MapCodec;
import org.sluicejson.bind.internal.container.MapWrapperCodec;
import org.sluicejson.bind.internal.container.SequenceCodec;
import org.sluicejson.bind.internal.model.ClassModel;
import org.sluicejson.bind.internal.model.FieldMembers;
import org.sluicejson.bind.internal.model.Format;
import org.sluicejson.bind.internal.model.JacksonNarrowing;
import org.sluicejson.bind.internal.model.Property;
import org.sluicejson.bind.internal.model.Refusals;
import org.sluicejson.bind.internal.model.Settings;
import org.sluicejson.bind.internal.object.DelegatingCodec;
import org.sluicejson.bind.internal.object.ObjectCodec;
import org.sluicejson.bind.internal.object.SingleMemberCodec;
import org.sluicejson.bind.internal.object.TupleCodec;
import org.sluicejson.bind.internal.type.JavaType;
import org.sluicejson.bind.internal.type.Types;
import org.sluicejson.core.JsonDataException;

/**
 * Decides whether a class is an object, a sequence, a map or something else, and makes its codec.
 */
final class FormChooser {
  private final JavaType type;
  private final Class<?> raw;
  private final CodecSource codecs;
  private final Settings settings;

  private FormChooser(JavaType type, CodecSource codecs) {
    this.type = type;
    this.codecs = codecs;
    raw = type.rawType();
    settings = codecs.settings();
  }

  static Codec codecOf(JavaType type, CodecSource codecs) {
    return new FormChooser(type, codecs).codec();
  }

  /** Returns the codec of a class, or of an interface, as an object of its own members. */
  static Codec objectOf(JavaType type, CodecSource codecs) {
    return new FormChooser(type, codecs).ofShape(JsonShape.Kind.OBJECT);
  }

  private Codec codec() {
    JsonShape.Kind chosen = settings.shapeOf(raw);
    if (chosen != null) {
      return ofShape(chosen);
    }
    JavaType subclass = JacksonNarrowing.readAs(type, settings);
    if (subclass != null) {
      return new NarrowedCodec(raw, subclass, codecs);
    }
    JsonShape.Kind natural = naturalShape();
    boolean marked =
        natural != JsonShape.Kind.OBJECT && ClassModel.marksCreatorOrValue(raw, settings);
    if (natural == null) {
      return marked ? ofShape(JsonShape.Kind.OBJECT) : new AbstractTypeCodec(raw, codecs);
    } else if (natural == JsonShape.Kind.OBJECT
        && settings.likeGson()
        && Types.isAnonymousOrLocal(raw)) {
      return new UnboundCodec();
    } else if (natural == JsonShape.Kind.OBJECT
        && codecs.rules().format.shape() == Format.Shape.ARRAY) {
      return ofShape(JsonShape.Kind.TUPLE);
    }
    boolean mayWrapMap = natural == JsonShape.Kind.SEQUENCE && settings.readsAnyDialect();
    Codec wrapper = mayWrapMap ? MapWrapperCodec.find(type, codecs) : null;
    Codec codec = wrapper != null ? wrapper : ofShape(natural);
    return marked ? delegating(model(), codec) : codec;
  }

  private Codec ofShape(JsonShape.Kind shape) {
    if (shape == JsonShape.Kind.SEQUENCE) {
      return new SequenceCodec(requireA(Iterable.class), codecs);
    } else if (shape == JsonShape.Kind.MAP) {
      return new MapCodec(requireA(Map.class), codecs);
    }
    ClassModel model = model();

    if (shape == JsonShape.Kind.TUPLE) {
      return delegating(model, new TupleCodec(model, codecs));
    } else if (shape == JsonShape.Kind.WRAPPED) {
      return new SingleMemberCodec(model, codecs);
    } else if (!settings.isAsReleased() && hidesItsContent(model)) {
      throw Refusals.of(
          raw.getName()
              + " is a container whose content is not among its members; register a JsonCodec for"
              + " it, or declare a Map or a List");
    }
    return delegating(model, new ObjectCodec(model, codecs));
  }

  private ClassModel model() {
    return ClassModel.of(type, settings, codecs.rules());
  }

  private Codec delegating(ClassModel model, Codec usual) {
    return model.delegates() ? new DelegatingCodec(model, codecs, usual) : usual;
  }

  /** Guava's multimaps keep all they have in transient fields, and would be written as nothing. */
  private boolean hidesItsContent(ClassModel model) {
    for (Property property : model.properties) {
      if (property.getter != null && !(settings.likeJackson() && property.name.equals("empty"))) {
        return false;
      }
    }
    return settings.shapeOf(raw) == null
        && !model.delegates()
        && hasMethod("size")
        && hasMethod("isEmpty");
  }

  private boolean hasMethod(String name) {
    return Arrays.stream(raw.getMethods())
        .anyMatch(method -> method.getName().equals(name) && method.getParameterCount() == 0);
  }

  /** Returns null for an abstract type, whose instances have shapes of their own. */
  private JsonShape.@Nullable Kind naturalShape() {
    boolean map = Map.class.isAssignableFrom(raw);
    boolean sequence =
        Iterable.class.isAssignableFrom(raw)
            && (settings.preset == Settings.Preset.NONE || isSequenceToPeer());
    if (raw.isRecord()) {
      return JsonShape.Kind.OBJECT;
    } else if (!map && !sequence) {
      return Types.isAbstract(raw) ? null : JsonShape.Kind.OBJECT;
    } else if (settings.preset == Settings.Preset.NONE) {
      if (map && sequence) {
        throw ambiguous("a Map and an Iterable", "MAP or SEQUENCE");
      } else if (addsFieldsToJdkContainer()) {
        throw ambiguous(
            "a container and a class with fields", map ? "MAP or OBJECT" : "SEQUENCE or OBJECT");
      }
    }
    return map ? JsonShape.Kind.MAP : JsonShape.Kind.SEQUENCE;
  }

  /** What is merely iterable is an object to Gson, and to Jackson if it has members. */
  private boolean isSequenceToPeer() {
    return Collection.class.isAssignableFrom(raw)
        || Types.isFromJdk(raw)
        || (settings.likeJackson() && model().properties.stream().noneMatch(Property::isWritten));
  }

  /** The fields of other containers are taken to hold their elements. */
  private boolean addsFieldsToJdkContainer() {
    boolean fields = false;
    Class<?> ancestor = raw;
    for (; ancestor != null && !Types.isFromJdk(ancestor); ancestor = ancestor.getSuperclass()) {
      fields |= !FieldMembers.fieldsOf(ancestor).isEmpty();
    }
    return fields && ancestor != null && ancestor != Object.class && !Types.isAbstract(ancestor);
  }

  private JsonDataException ambiguous(String both, String choices) {
    return Refusals.of(
        raw.getName()
            + " is both "
            + both
            + "; choose "
            + choices
            + " with @JsonShape or JsonMapperBuilder.shape");
  }

  private JavaType requireA(Class<?> supertype) {
    if (!supertype.isAssignableFrom(raw)) {
      throw Refusals.of(
          type + " must implement " + supertype.getName() + " for the shape that was chosen");
    }
    return type;
  }
}
