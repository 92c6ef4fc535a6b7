package org.sluicejson.bind.internal.codec;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.call.UserCodec;
import org.sluicejson.bind.internal.model.ClassModel;
import org.sluicejson.bind.internal.model.Format;
import org.sluicejson.bind.internal.model.MemberRules;
import org.sluicejson.bind.internal.type.JavaType;
import org.sluicejson.bind.internal.type.Types;

/** The codecs of one member that has a form of its own, which reaches into its containers. */
final class MemberChooser extends CodecChooser {
  private final CodecSource shared;
  private final MemberRules rules;
  private final Map<JavaType, Codec> made = new ConcurrentHashMap<>();

  MemberChooser(CodecChooser outer, MemberRules rules) {
    super(outer.settings, outer.users);
    shared = outer.shared();
    this.rules = rules;
  }

  @Override
  public MemberRules rules() {
    return rules;
  }

  @Override
  public CodecSource shared() {
    return shared;
  }

  @Override
  public Codec of(JavaType type) {
    Codec codec = made.get(type);
    if (codec == null) {
      codec = create(type);
      made.put(type, codec);
    }
    return codec;
  }

  /** A form is for the JDK's types, but hidden keys and the shape of an array are for any class. */
  @Override
  public Codec ofInstance(Object value) {
    Codec usual = shared.ofInstance(value);
    if (value instanceof Enum<?> constant) {
      boolean shaped = rules.format.shape() != Format.Shape.USUAL && !(usual instanceof UserCodec);
      return shaped ? of(JavaType.of(constant.getDeclaringClass())) : usual;
    }
    boolean formed =
        (rules.hidesKeysInside()
                || rules.format.shape() == Format.Shape.ARRAY
                || Types.isFromJdk(value.getClass()))
            && !(usual instanceof UserCodec);
    Codec own = formed ? of(JavaType.of(ClassModel.standInFor(value.getClass(), settings))) : usual;
    return own instanceof AbstractTypeCodec ? usual : own;
  }
}
