package org.sluicejson.bind;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.WriteOptions;
import org.sluicejson.core.internal.Messages;

/**
 * Gathers the settings of a {@link JsonMapper}. What is registered here overrides annotations, and
 * a later registration overrides an earlier one. One thread at a time may use it.
 */
public final class JsonMapperBuilder {
  private ParseOptions parseOptions = ParseOptions.defaults();
  private WriteOptions writeOptions = WriteOptions.defaults();
  private Naming naming = Naming.AS_IS;
  private boolean requireAllMembers;
  private boolean fillMissingWithZero;
  private boolean omitNulls;
  private boolean rejectUnknownKeys;
  private boolean allowQuotedNumbers;
  private final Map<TypeRef<?>, JsonCodec<?>> codecs = new HashMap<>();
  private final List<JsonCodec.Factory> factories = new ArrayList<>();
  private final Map<Class<?>, Map<String, MemberOptions>> members = new HashMap<>();
  private final Map<Class<?>, JsonShape.Kind> shapes = new HashMap<>();
  private final Map<Class<?>, Family> families = new HashMap<>();

  JsonMapperBuilder() {}

  /**
   * Sets what text is accepted.
   *
   * @param options the extensions, the limits and the rule for repeated keys
   * @return this builder
   */
  public JsonMapperBuilder parseOptions(ParseOptions options) {
    parseOptions = Objects.requireNonNull(options, "options");
    return this;
  }

  /**
   * Sets how text is written.
   *
   * @param options the layout and the escapes
   * @return this builder
   */
  public JsonMapperBuilder writeOptions(WriteOptions options) {
    writeOptions = Objects.requireNonNull(options, "options");
    return this;
  }

  /**
   * Sets how members get their keys. It does not apply to enum constants or the keys of maps.
   *
   * @param strategy a constant of {@link Naming}, or any function
   * @return this builder
   */
  public JsonMapperBuilder naming(Naming strategy) {
    naming = Objects.requireNonNull(strategy, "strategy");
    return this;
  }

  /**
   * Makes every member without a default required.
   *
   * @param require whether to; off at first
   * @return this builder
   */
  public JsonMapperBuilder requireAllMembers(boolean require) {
    requireAllMembers = require;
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
    fillMissingWithZero = fill;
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
    omitNulls = omit;
    return this;
  }

  /**
   * Makes an unknown key an error, unless the type collects such members.
   *
   * @param reject whether to; off at first
   * @return this builder
   */
  public JsonMapperBuilder rejectUnknownKeys(boolean reject) {
    rejectUnknownKeys = reject;
    return this;
  }

  /**
   * Accepts a string that holds exactly a JSON number, such as {@code "3"}, for a numeric type.
   *
   * @param allow whether to; off at first
   * @return this builder
   */
  public JsonMapperBuilder allowQuotedNumbers(boolean allow) {
    allowQuotedNumbers = allow;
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
    codecs.put(
        raw.isPrimitive() ? TypeRef.of(Types.boxed(raw)) : type.detached(),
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
   * @param name the Java name of a component, a field or a constant
   * @param options its options; a constant takes only a name
   * @return this builder
   * @throws IllegalArgumentException if the type has no such member
   */
  public JsonMapperBuilder member(Class<?> type, String name, MemberOptions options) {
    if (!Property.exists(type, name)) {
      throw new IllegalArgumentException(type.getName() + " has no member " + Messages.quote(name));
    }
    Map<String, MemberOptions> changed = new HashMap<>(members.getOrDefault(type, Map.of()));
    changed.put(name, options);
    members.put(type, Map.copyOf(changed));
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
    shapes.put(Objects.requireNonNull(type, "type"), Objects.requireNonNull(shape, "shape"));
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
    Family family = family(base);
    families.put(base, family.tagged(Objects.requireNonNull(tagging, "tagging"), family.key()));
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
    families.put(base, family(base).tagged(JsonVariants.Tagging.DISCRIMINATOR, key));
    return this;
  }

  /**
   * Adds an alternative to a base type, or renames one. Untagged alternatives are tried in the
   * order of these calls, and before the others that a sealed type permits.
   *
   * @param <T> the base type
   * @param base its class
   * @param subtype the alternative
   * @param name what JSON calls it
   * @return this builder
   */
  public <T> JsonMapperBuilder subtype(Class<T> base, Class<? extends T> subtype, String name) {
    families.put(base, family(base).with(subtype, Objects.requireNonNull(name, "name")));
    return this;
  }

  private Family family(Class<?> base) {
    Family registered = families.get(base);
    return registered != null ? registered : Family.declaredBy(base);
  }

  /**
   * {@return a mapper, which later changes to this builder do not affect}
   *
   * @throws IllegalStateException if missing members are to be both refused and filled
   */
  public JsonMapper build() {
    if (requireAllMembers && fillMissingWithZero) {
      throw new IllegalStateException("Choose requireAllMembers or fillMissingWithZero, not both");
    }
    return new JsonMapper(
        new Settings(
            parseOptions,
            writeOptions,
            naming,
            requireAllMembers,
            fillMissingWithZero,
            omitNulls,
            rejectUnknownKeys,
            allowQuotedNumbers,
            Map.copyOf(codecs),
            List.copyOf(factories),
            Map.copyOf(members),
            Map.copyOf(shapes),
            Map.copyOf(families)));
  }
}
