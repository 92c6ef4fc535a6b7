package org.sluicejson.bind.internal.call;

import org.sluicejson.bind.internal.model.MemberRules;
import org.sluicejson.bind.internal.model.Settings;
import org.sluicejson.bind.internal.type.JavaType;

/** Where a codec finds those of its parts. */
public interface CodecSource {
  Settings settings();

  /**
   * Returns the rules of the member that the codecs are for, or the usual ones if they are shared.
   */
  MemberRules rules();

  /** Returns the codec of a declared type. */
  Codec of(JavaType type);

  /** Returns the codec that writes a value whose declared type says too little. */
  Codec ofInstance(Object value);

  /** Returns the codec for an alternative of a variant, which knows nothing of tags. */
  Codec withoutTag(JavaType type);

  /** Returns the codecs of a member, whose rules may give its value a form of its own. */
  CodecSource forMember(MemberRules rules);

  /** Returns the mapper's own source, to which no member's rules apply. */
  CodecSource shared();

  /** Returns the codec of a declared type, to be found on first use. */
  default LazyCodec lazy(JavaType type) {
    return new LazyCodec(this, type);
  }
}
