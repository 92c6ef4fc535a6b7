package org.sluicejson.bind;

import java.lang.reflect.AnnotatedElement;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What {@link JsonName} and {@link JsonMember} say, for {@link JsonMapperBuilder#member}.
 * Immutable: each method returns a changed copy.
 *
 * <pre>{@code
 * builder.member(Stage.class, "engines", MemberOptions.defaults().name("n").min(1).max(31));
 * }</pre>
 */
public final class MemberOptions {
  private static final MemberOptions DEFAULTS = new MemberOptions(new Values());

  /** Never changed once it is here, where the final field publishes it safely. */
  final Values values;

  static final class Values {
    @Nullable String name;
    boolean ignore;
    boolean required;
    @Nullable String defaultJson;
    @Nullable BigDecimal min;
    @Nullable BigDecimal max;
    boolean notEmpty;
    boolean collectUnknown;
    @Nullable JsonCodec<?> codec;

    Values copy() {
      Values copy = new Values();
      copy.name = name;
      copy.ignore = ignore;
      copy.required = required;
      copy.defaultJson = defaultJson;
      copy.min = min;
      copy.max = max;
      copy.notEmpty = notEmpty;
      copy.collectUnknown = collectUnknown;
      copy.codec = codec;
      return copy;
    }
  }

  private MemberOptions(Values values) {
    this.values = values;
  }

  /** {@return the options of a member without annotations} */
  public static MemberOptions defaults() {
    return DEFAULTS;
  }

  static MemberOptions annotatedOn(AnnotatedElement element) {
    Values values = new Values();
    JsonName name = element.getAnnotation(JsonName.class);
    values.name = name == null ? null : name.value();
    JsonMember member = element.getAnnotation(JsonMember.class);
    if (member != null) {
      values.ignore = member.ignore();
      values.required = member.required();
      values.defaultJson = member.defaultJson().isEmpty() ? null : member.defaultJson();
      values.min = member.min() == Double.NEGATIVE_INFINITY ? null : bound(member.min());
      values.max = member.max() == Double.POSITIVE_INFINITY ? null : bound(member.max());
      values.notEmpty = member.notEmpty();
      values.collectUnknown = member.collectUnknown();
      if (member.codec().length > 1) {
        throw Failures.unsupported(element + " names more than one codec");
      } else if (member.codec().length == 1) {
        values.codec = (JsonCodec<?>) Access.creator(member.codec()[0]).get();
      }
    }
    return new MemberOptions(values);
  }

  private static BigDecimal bound(Number number) {
    BigDecimal bound = Constraints.decimal(number);
    if (bound == null) {
      throw new IllegalArgumentException("A bound must be finite, not " + number);
    }
    return bound;
  }

  private MemberOptions with(Consumer<Values> change) {
    Values copy = values.copy();
    change.accept(copy);
    return new MemberOptions(copy);
  }

  /**
   * {@return options that rename the member or enum constant}
   *
   * @param name its name in JSON, which no naming strategy changes
   */
  public MemberOptions name(String name) {
    return with(copy -> copy.name = Objects.requireNonNull(name, "name"));
  }

  /** {@return options under which the member is neither written nor read} */
  public MemberOptions ignore() {
    return with(copy -> copy.ignore = true);
  }

  /** {@return options under which its key must be present; the value may still be null} */
  public MemberOptions required() {
    return with(copy -> copy.required = true);
  }

  /**
   * {@return options with a default}
   *
   * @param json the JSON text to read if the member is missing, or is a primitive given null
   */
  public MemberOptions defaultJson(String json) {
    return with(copy -> copy.defaultJson = Objects.requireNonNull(json, "json"));
  }

  /**
   * {@return options with a lower bound}
   *
   * @param least the least number that is read
   */
  public MemberOptions min(Number least) {
    return with(copy -> copy.min = bound(least));
  }

  /**
   * {@return options with an upper bound}
   *
   * @param greatest the greatest number that is read
   */
  public MemberOptions max(Number greatest) {
    return with(copy -> copy.max = bound(greatest));
  }

  /**
   * {@return options under which reading refuses null and an empty string, container or optional}
   */
  public MemberOptions notEmpty() {
    return with(copy -> copy.notEmpty = true);
  }

  /** {@return options under which the member is a map that holds the object's unknown members} */
  public MemberOptions collectUnknown() {
    return with(copy -> copy.collectUnknown = true);
  }

  /**
   * {@return options with a codec for this member alone}
   *
   * @param codec converts the member's type
   */
  public MemberOptions codec(JsonCodec<?> codec) {
    return with(copy -> copy.codec = Objects.requireNonNull(codec, "codec"));
  }
}
