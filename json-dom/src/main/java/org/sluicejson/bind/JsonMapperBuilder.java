package org.sluicejson.bind;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.sluicejson.bind.internal.model.FieldMembers;
import org.sluicejson.bind.internal.model.MemberRules;
import org.sluicejson.bind.internal.model.PeerNames;
import org.sluicejson.bind.internal.model.Settings;
import org.sluicejson.bind.internal.model.Variants;
import org.sluicejson.bind.internal.type.JavaType;
import org.sluicejson.bind.internal.type.Types;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.WriteOptions;
import org.sluicejson.core.internal.Messages;

/**
 * Gathers the settings of a {@link JsonMapper}. What is registered here overrides annotations, and
 * a later registration overrides an earlier one. One thread at a time may use it.
 */
public final class JsonMapperBuilder {
  private final Settings settings = new Settings();
  private final List<JsonCodec.Factory> factories = new ArrayList<>();

  JsonMapperBuilder() {}

  /**
   * Reads and writes what Jackson 3 does by default, and reads what Jackson 2 wrote. Members are
   * found through accessors, and Jackson's annotations count. Later calls override the preset.
   *
   * @return this builder
   */
  public JsonMapperBuilder likeJackson() {
    return preset(Settings.Preset.JACKSON);
  }

  /**
   * Reads and writes what Gson does by default, which includes {@link #omitNulls} and {@link
   * WriteOptions#htmlSafe(boolean)}. Later calls override the preset.
   *
   * @return this builder
   */
  public JsonMapperBuilder likeGson() {
    return preset(Settings.Preset.GSON);
  }

  private JsonMapperBuilder preset(Settings.Preset preset) {
    boolean wasLikeGson = settings.likeGson();
    settings.preset = preset;
    settings.allowQuotedNumbers = true;
    // Only Gson's preset sets these, so Jackson's leaves them as an earlier call chose them.
    if (wasLikeGson || settings.likeGson()) {
      settings.omitNulls = settings.likeGson();
      if (!settings.writeOptions.isCanonical()) {
        settings.writeOptions = settings.writeOptions.htmlSafe(settings.likeGson());
      }
    }
    return this;
  }

  /**
   * Sets whether the annotations of Jackson, Gson and JSON-B count. Without them and without a
   * preset, a class is read and written as it was before there were presets.
   *
   * @param honour whether they do; on at first
   * @return this builder
   */
  public JsonMapperBuilder foreignAnnotations(boolean honour) {
    settings.foreignAnnotations = honour;
    return this;
  }

  /**
   * Sets what text is accepted.
   *
   * @param options the extensions, the limits and the rule for repeated keys
   * @return this builder
   */
  public JsonMapperBuilder parseOptions(ParseOptions options) {
    settings.parseOptions = Objects.requireNonNull(options, "options");
    return this;
  }

  /**
   * Sets how text is written.
   *
   * @param options the layout and the escapes
   * @return this builder
   */
  public JsonMapperBuilder writeOptions(WriteOptions options) {
    settings.writeOptions = Objects.requireNonNull(options, "options");
    return this;
  }

  /**
   * Sets how members get their keys. It does not apply to enum constants or the keys of maps.
   *
   * @param strategy a constant of {@link Naming}, or any function
   * @return this builder
   */
  public JsonMapperBuilder naming(Naming strategy) {
    settings.naming = Objects.requireNonNull(strategy, "strategy");
    return this;
  }

  /**
   * Makes every member without a default required.
   *
   * @param require whether to; off at first
   * @return this builder
   */
  public JsonMapperBuilder requireAllMembers(boolean require) {
    settings.requireAllMembers = require;
    return this;
  }

  /**
   * Gives a missing member that would be an error or null its type's zero: 0, false, or an empty
   * string, array, collection or map. A member that is required stays so.
   *
   * @param fill whether to; off at first
   * @return this builder
   */
  public JsonMapperBuilder fillMissingWithZero(boolean fill) {
    settings.fillMissingWithZero = fill;
    return this;
  }

  /**
   * Leaves out members that are null or empty optionals, unless they are required or have a
   * default. Elements and the entries of maps are always written.
   *
   * @param omit whether to; off at first
   * @return this builder
   */
  public JsonMapperBuilder omitNulls(boolean omit) {
    settings.omitNulls = omit;
    return this;
  }

  /**
   * Makes an unknown key an error, unless the type collects such members.
   *
   * @param reject whether to; off at first
   * @return this builder
   */
  public JsonMapperBuilder rejectUnknownKeys(boolean reject) {
    settings.rejectUnknownKeys = reject;
    return this;
  }

  /**
   * Accepts a string that holds exactly a JSON number, such as {@code "3"}, for a numeric type.
   *
   * @param allow whether to; off at first
   * @return this builder
   */
  public JsonMapperBuilder allowQuotedNumbers(boolean allow) {
    settings.allowQuotedNumbers = allow;
    return this;
  }

  /**
   * Accepts {@code "x"} for {@code ["x"]}, where an array or a collection is declared.
   *
   * @param allow whether to; off at first
   * @return this builder
   */
  public JsonMapperBuilder allowSingleAsArray(boolean allow) {
    settings.allowSingleAsArray = allow;
    return this;
  }

  /**
   * Accepts the name of an enum constant in any letter case. An exact match comes first.
   *
   * @param ignore whether to; off at first
   * @return this builder
   */
  public JsonMapperBuilder ignoreEnumCase(boolean ignore) {
    settings.ignoreEnumCase = ignore;
    return this;
  }

  /**
   * Lets {@code parseInto} and {@code valueInto} merge into nested objects and maps, and not
   * replace them.
   *
   * @param merge whether to; off at first
   * @return this builder
   */
  public JsonMapperBuilder mergeNested(boolean merge) {
    settings.mergeNested = merge;
    return this;
  }

  /**
   * Binds a class and its subclasses as {@link JsonAccessors} does.
   *
   * @param type a class or an interface; {@code Object.class} stands for every class
   * @return this builder
   */
  public JsonMapperBuilder accessors(Class<?> type) {
    settings.accessorTypes.add(Objects.requireNonNull(type, "type"));
    return this;
  }

  /**
   * Writes instants and durations as numbers, unless a member states its own form. Both numbers and
   * ISO 8601 text are read.
   *
   * @param unit what is counted, since 1970 for an instant; a part of one is not written
   * @return this builder
   */
  public JsonMapperBuilder timeUnit(TimeUnit unit) {
    settings.timeUnit = Objects.requireNonNull(unit, "unit");
    return this;
  }

  /**
   * Chooses what makes the instances of a class, as {@link JsonConstructor} does.
   *
   * @param creator a constructor, or a static method that returns its own class
   * @return this builder
   * @throws IllegalArgumentException if it is neither
   */
  public JsonMapperBuilder creator(Executable creator) {
    Class<?> type = creator.getDeclaringClass();
    if (creator instanceof Method method
        && !(Modifier.isStatic(method.getModifiers())
            && type.isAssignableFrom(method.getReturnType()))) {
      throw new IllegalArgumentException(
          creator + " is not a static method that returns its own class");
    }
    settings.creators.put(type, creator);
    return this;
  }

  /**
   * Names the constant that is read for a name that its enum does not have.
   *
   * @param constant the fallback
   * @return this builder
   */
  public JsonMapperBuilder fallback(Enum<?> constant) {
    settings.fallbackConstants.put(constant.getDeclaringClass(), constant);
    return this;
  }

  /**
   * Names the alternative that is read for a tag that is unknown or missing.
   *
   * @param <T> the base type
   * @param base its class
   * @param subtype the fallback
   * @return this builder
   */
  public <T> JsonMapperBuilder fallback(Class<T> base, Class<? extends T> subtype) {
    variantsToChange(base).fallback = subtype.asSubclass(base);
    return this;
  }

  /**
   * Gives a class its own format. A primitive and its box share one.
   *
   * @param <T> the type
   * @param type the class, whatever its type arguments
   * @param codec converts it
   * @return this builder
   */
  public <T> JsonMapperBuilder codec(Class<T> type, JsonCodec<T> codec) {
    return codec(TypeRef.of(type), codec);
  }

  /**
   * Gives a type its own format.
   *
   * @param <T> the type
   * @param type the type, with exactly these arguments
   * @param codec converts it
   * @return this builder
   */
  public <T> JsonMapperBuilder codec(TypeRef<T> type, JsonCodec<T> codec) {
    Class<?> raw = type.rawType();
    settings.codecs.put(
        raw.isPrimitive() ? JavaType.of(Types.boxed(raw)) : type.type,
        Objects.requireNonNull(codec, "codec"));
    return this;
  }

  /**
   * Adds a factory, which is asked about each type that has no registered codec.
   *
   * @param factory makes codecs; the last one added is asked first
   * @return this builder
   */
  public JsonMapperBuilder factory(JsonCodec.Factory factory) {
    factories.add(0, Objects.requireNonNull(factory, "factory"));
    return this;
  }

  /**
   * Sets the options of a member, in place of all its annotations.
   *
   * @param type a record, a class or an enum
   * @param name the Java name of a component, a field, a property or a constant
   * @param options its options; a constant takes only a name and aliases
   * @return this builder
   * @throws IllegalArgumentException if the type has no such member
   */
  public JsonMapperBuilder member(Class<?> type, String name, MemberOptions options) {
    if (!FieldMembers.exists(type, name)) {
      throw new IllegalArgumentException(type.getName() + " has no member " + Messages.quote(name));
    }
    Map<String, MemberRules> changed = new HashMap<>(settings.members.getOrDefault(type, Map.of()));
    changed.put(name, options.rules);
    settings.members.put(type, changed);
    return this;
  }

  /**
   * Chooses the JSON form of a type.
   *
   * @param type a record or a class
   * @param shape its form
   * @return this builder
   */
  public JsonMapperBuilder shape(Class<?> type, JsonShape.Kind shape) {
    settings.shapes.put(
        Objects.requireNonNull(type, "type"), Objects.requireNonNull(shape, "shape"));
    return this;
  }

  /**
   * Chooses how the alternatives of a base type are told apart.
   *
   * @param base a sealed type, or one that is given {@linkplain #subtype subtypes}
   * @param tagging where the name of an alternative stands
   * @return this builder
   */
  public JsonMapperBuilder variants(Class<?> base, JsonVariants.Tagging tagging) {
    variantsToChange(base).tagging = Objects.requireNonNull(tagging, "tagging");
    return this;
  }

  /**
   * Tells the alternatives of a base type apart by a member.
   *
   * @param base a sealed type, or one that is given {@linkplain #subtype subtypes}
   * @param key the member's key, which is {@code type} at first
   * @return this builder
   */
  public JsonMapperBuilder discriminator(Class<?> base, String key) {
    Objects.requireNonNull(key, "key");
    Variants variants = variantsToChange(base);
    variants.tagging = JsonVariants.Tagging.DISCRIMINATOR;
    variants.key = key;
    return this;
  }

  /**
   * Adds an alternative to a base type, or renames one; its earlier names are still read. Untagged
   * alternatives are tried in the order of these calls, and before the others that a sealed type
   * permits.
   *
   * @param <T> the base type
   * @param base its class
   * @param subtype the alternative
   * @param name what JSON calls it
   * @return this builder
   */
  public <T> JsonMapperBuilder subtype(Class<T> base, Class<? extends T> subtype, String name) {
    variantsToChange(base).add(subtype, List.of(name));
    return this;
  }

  /** Returns a copy, since a mapper that was built may share what was there. */
  private Variants variantsToChange(Class<?> base) {
    Variants registered = settings.variants.get(base);
    Variants variants = registered != null ? registered.copy() : Variants.declaredBy(base);
    settings.variants.put(base, variants);
    return variants;
  }

  /**
   * {@return a mapper, which later changes to this builder do not affect}
   *
   * @throws IllegalStateException if missing members are to be both refused and filled
   */
  public JsonMapper build() {
    if (settings.requireAllMembers && settings.fillMissingWithZero) {
      throw new IllegalStateException("Choose requireAllMembers or fillMissingWithZero, not both");
    }
    Settings copy = settings.copy();
    copy.naming = PeerNames.under(settings.preset, settings.naming);
    return new JsonMapper(copy, factories);
  }
}
