package org.sluicejson.bind;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.sluicejson.bind.internal.model.MemberRules;

/**
 * What {@link JsonName}, {@link JsonMember} and {@link JsonMapping} say, for {@link
 * JsonMapperBuilder#member}. Immutable: each method returns a changed copy.
 *
 * <pre>{@code
 * builder.member(Stage.class, "engines", MemberOptions.defaults().name("n").min(1).max(31));
 * }</pre>
 */
public final class MemberOptions {
  private static final MemberOptions DEFAULTS = new MemberOptions(new MemberRules());

  /** Never changed once it is here, where the final field publishes it safely. */
  final MemberRules rules;

  private MemberOptions(MemberRules rules) {
    this.rules = rules;
  }

  /** {@return the options of a member without annotations} */
  public static MemberOptions defaults() {
    return DEFAULTS;
  }

  private MemberOptions with(Consumer<MemberRules> change) {
    MemberRules copy = rules.copy();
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
    return with(copy -> copy.min = MemberRules.bound(least));
  }

  /**
   * {@return options with an upper bound}
   *
   * @param greatest the greatest number that is read
   */
  public MemberOptions max(Number greatest) {
    return with(copy -> copy.max = MemberRules.bound(greatest));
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

  /**
   * {@return options with further names, which are read but not written} Another member's key comes
   * before an alias.
   *
   * @param names the aliases
   */
  public MemberOptions aliases(String... names) {
    return with(copy -> copy.aliases = List.of(names));
  }

  /** {@return options under which the member is written, but never set by the input} */
  public MemberOptions readOnly() {
    return with(copy -> copy.readOnly = true);
  }

  /** {@return options under which the member is set by the input, but never written} */
  public MemberOptions writeOnly() {
    return with(copy -> copy.writeOnly = true);
  }

  /**
   * {@return options under which the member's own members stand in its parent}
   *
   * @param prefix what their keys begin with; may be empty
   */
  public MemberOptions flatten(String prefix) {
    return with(copy -> copy.prefix = Objects.requireNonNull(prefix, "prefix"));
  }

  /**
   * {@return options under which a time is text of a pattern}
   *
   * @param pattern as for {@link java.time.format.DateTimeFormatter}; the zone is UTC unless it has
   *     one
   */
  public MemberOptions pattern(String pattern) {
    return with(
        copy -> copy.format = copy.format.withPattern(Objects.requireNonNull(pattern, "pattern")));
  }

  /**
   * {@return options under which an instant or a duration is written as a number} Text is still
   * read, in the {@link #pattern} if there is one.
   *
   * @param unit what is counted, since 1970 for an instant; a part of one is not written
   */
  public MemberOptions unit(TimeUnit unit) {
    return with(copy -> copy.format = copy.format.withUnit(Objects.requireNonNull(unit, "unit")));
  }

  /** {@return options under which an optional is null if it is missing, and empty if it is null} */
  public MemberOptions absentAsNull() {
    return with(copy -> copy.absentAsNull = true);
  }
}
