package org.sluicejson.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.annotation.JsonIgnoreType;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.google.gson.Gson;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import kotlin.Metadata;
import org.sluicejson.Json;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.testing.State;
import org.sluicejson.dom.JsonValue;
import tools.jackson.databind.ObjectMapper;

/**
 * The library that a preset follows. It says what is right wherever both give a result.
 *
 * @param strangers the classes that it has no form for, or that a preset deliberately binds better
 */
record Peer(
    BiFunction<Object, Type, String> writer,
    BiFunction<String, Type, Object> reader,
    Predicate<Class<?>> strangers) {
  private static final ObjectMapper MAPPER = new ObjectMapper();
  private static final Gson PLAIN = new Gson();

  private static final Map<Class<?>, Boolean> OURS = new HashMap<>();

  /**
   * Where the presets read more exactly: a kind of value in our result, and the text that makes it.
   * The peers round numbers, trim paths, nest empty optionals, see a null in a string, turn zones
   * into UTC, and take any parts for a locale's.
   */
  private static final Map<String, Pattern> DEPARTURES =
      Map.of(
          "java.math.Big",
          Pattern.compile("[0-9.]{18}|[0-9][eE][-+]?[0-9]{3}"),
          "java.lang.Long",
          Pattern.compile("[0-9]{16}"),
          "Optional.empty",
          Pattern.compile("null"),
          "Emptied.value=null",
          Pattern.compile("\" *(null)?\""),
          "id=\"GMT",
          Pattern.compile("\""),
          "[Asia/Tokyo]",
          Pattern.compile(" "),
          " file:",
          Pattern.compile(" file:"),
          "-0.0",
          Pattern.compile("-0"),
          "java.io.File",
          Pattern.compile("\\\\|\" | \""),
          "java.util.Locale",
          Pattern.compile("[-_]"));

  /**
   * Jackson drops a member of the first that follows an unknown key, and of the second a key that
   * is its any-setter's name. It gives the third its parent's tag.
   */
  private static final Set<String> JACKSONS_LOSSES = Set.of("Abstract", "Collecting", "Kitten");

  private static final Set<Class<?>> AS_SCALARS =
      Set.of(Holders.AsString.class, Holders.AsNumber.class, Holders.AsInteger.class);

  private static final Pattern NESTED_HOLDERS =
      Pattern.compile(
          "\\$As(String|Number|Integer).*\\$As(String|Number|Integer)|\\$Emptied.*\\$Emptied");

  private static final Set<Class<?>> OPTIONAL_NUMBERS =
      Set.of(OptionalInt.class, OptionalLong.class, OptionalDouble.class);

  static final Peer JACKSON =
      new Peer(
          (value, type) -> MAPPER.writerFor(MAPPER.constructType(type)).writeValueAsString(value),
          (text, type) -> MAPPER.readValue(text, MAPPER.constructType(type)),
          type ->
              (type.isSealed()
                      && !State.isOfJdk(type)
                      && !type.isAnnotationPresent(JsonTypeInfo.class))
                  || type.isAnnotationPresent(Metadata.class)
                  || type == BitSet.class
                  || JACKSONS_LOSSES.contains(type.getSimpleName())
                  || type.getName().matches(".*Atomic.*Array"));

  static final Peer GSON =
      new Peer(
          PLAIN::toJson,
          PLAIN::fromJson,
          type ->
              (type.isSealed() && !State.isOfJdk(type))
                  || isMadeWithoutConstructor(type)
                  || State.fieldsOf(type).stream()
                      .anyMatch(field -> field.getGenericType().getTypeName().contains("? extends"))
                  || Set.of(
                          CharSequence.class,
                          Number.class,
                          Iterable.class,
                          Path.class,
                          Map.Entry.class)
                      .contains(type)
                  || Arrays.stream(type.getTypeParameters())
                      .anyMatch(
                          variable ->
                              variable.getBounds()[0] != Object.class && !State.isOfJdk(type)));

  /**
   * Returns the peer, unless there is none, or an option or one of the classes is strange to it.
   */
  static Optional<Peer> of(Setup setup, Values values) {
    if (setup.dialect == Setup.Dialect.OWN || !setup.changes.isEmpty() || values.hasOddKey) {
      return Optional.empty();
    }
    Peer peer = setup.dialect == Setup.Dialect.JACKSON ? JACKSON : GSON;
    boolean strange =
        values.classes.stream()
            .flatMap(type -> Reach.of(type).stream())
            .anyMatch(peer.strangers.or(type -> OURS.computeIfAbsent(type, Peer::isOurs)));
    // Jackson passes a shape on to what an Optional holds, but not to what its kin do.
    strange |=
        values.classes.contains(Holders.AsString.class)
            && values.classes.stream().anyMatch(OPTIONAL_NUMBERS::contains);
    // Asked for a class as a scalar, it writes an object, but without the null members.
    strange |=
        values.classes.stream().anyMatch(AS_SCALARS::contains)
            && values.classes.stream()
                .anyMatch(
                    type -> !AS_SCALARS.contains(type) && !State.isOfJdk(type) && !type.isEnum());
    // It makes an empty value even of a type that it ignores.
    strange |=
        values.classes.contains(Holders.Emptied.class)
            && values.classes.stream()
                .anyMatch(type -> type.isAnnotationPresent(JsonIgnoreType.class));
    // It leaves the members of an empty value null, and the shapes above show in a holder too.
    strange |= NESTED_HOLDERS.matcher(setup.subject.type().getTypeName()).find();
    return strange ? Optional.empty() : Optional.of(peer);
  }

  /** Gson then leaves its fields zero, where the preset calls a constructor. */
  private static boolean isMadeWithoutConstructor(Class<?> type) {
    return !type.isRecord()
        && !type.isEnum()
        && !State.fieldsOf(type).isEmpty()
        && Arrays.stream(type.getDeclaredConstructors())
            .noneMatch(constructor -> constructor.getParameterCount() == 0);
  }

  private static boolean isOurs(Class<?> type) {
    return JsonValue.class.isAssignableFrom(type)
        || Reach.annotationsIn(type)
            .anyMatch(found -> found.annotationType().getName().startsWith("org.sluicejson."));
  }

  /** Given the root's type, the peers go by declared classes, where the presets ask the value. */
  void checkWriting(Object value, Type type, JsonValue ours) {
    attempt(() -> Json.parse(writer.apply(value, type)))
        .filter(
            theirs ->
                !theirs.equals(ours)
                    && !hasClassWithoutMembers(type, ours, theirs)
                    && !keepsPlaces(type, ours, theirs))
        .filter(
            theirs ->
                !ours.equals(
                    attempt(
                            () ->
                                Json.parse(
                                    writer.apply(
                                        value instanceof Object[] array
                                            ? Arrays.asList(array)
                                            : value,
                                        Object.class)))
                        .orElse(ours)))
        .ifPresent(theirs -> assertEquals(theirs, ours, "the peer writes otherwise"));
  }

  /** Checks that what the peer reads is not refused, unless its type is, or it would be rounded. */
  void checkAccepted(String text, Type type, Outcome<Object> ours) {
    if (ours.failed()
        && ours.error() != JsonError.UNSUPPORTED_TYPE
        && !ours.detail().endsWith("is not an integer")
        // Jackson drops the elements that a subclass has added to an array.
        && !ours.detail().endsWith("elements but found more")) {
      assertEquals(
          Optional.empty(), attempt(() -> State.of(reader.apply(text, type))), ours.detail());
    }
  }

  void checkReading(String text, Type type, Object ourState) {
    attempt(() -> State.of(reader.apply(text, type)))
        .filter(theirs -> !theirs.equals(ourState) && !departs(text, String.valueOf(ourState)))
        .ifPresent(theirs -> assertEquals(theirs, ourState, "the peer reads otherwise"));
  }

  /** Jackson takes an instance of a class without members for empty, and never for an array. */
  private static boolean hasClassWithoutMembers(Type type, JsonValue ours, JsonValue theirs) {
    return type.getTypeName().matches(".*(NonEmpty|Entries|AsArray).*")
        && (ours.toString() + theirs).contains("{}");
  }

  /** In an array, the preset writes a null for a member that is only read. */
  private static boolean keepsPlaces(Type type, JsonValue ours, JsonValue theirs) {
    return type.getTypeName().contains("AsArray")
        && withoutNulls(ours).equals(withoutNulls(theirs));
  }

  private static String withoutNulls(JsonValue value) {
    return value.toString().replaceAll("null,|,null", "");
  }

  private static boolean departs(String text, String state) {
    return DEPARTURES.entrySet().stream()
        .anyMatch(kind -> state.contains(kind.getKey()) && kind.getValue().matcher(text).find());
  }

  private static <T> Optional<T> attempt(Supplier<T> action) {
    try {
      return Optional.ofNullable(action.get());
    } catch (RuntimeException e) {
      return Optional.empty();
    }
  }
}
