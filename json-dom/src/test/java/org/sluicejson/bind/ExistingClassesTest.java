package org.sluicejson.bind;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.sluicejson.bind.Subject.json;
import static org.sluicejson.core.JsonError.INVALID_VALUE;
import static org.sluicejson.core.JsonError.WRONG_KIND;

import java.io.ByteArrayOutputStream;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.JsonWriter;

/** What the library's own annotations and options say about classes that cannot be rewritten. */
@SuppressWarnings({"UnusedVariable", "UnusedMethod"}) // reflection uses them
class ExistingClassesTest {
  record User(
      @JsonName("name") @JsonMapping(aliases = "login") String user,
      @JsonMapping(readOnly = true) boolean admin,
      @JsonMapping(writeOnly = true) String password) {}

  record Bare(String user, boolean admin, String password) {}

  @Test
  void aliasesAndOneWayMembers() {
    MemberOptions usual = MemberOptions.defaults();
    Subject.of(User.class)
        .writes(new User("u", true, "p"), "{'name':'u','admin':true}")
        .reads("{'login':'u','admin':true,'password':'p'}", new User("u", false, "p"));
    Subject.of(Bare.class)
        .with(
            JsonMapper.builder()
                .member(Bare.class, "user", usual.aliases("login"))
                .member(Bare.class, "admin", usual.readOnly())
                .member(Bare.class, "password", usual.writeOnly()))
        .writes(new Bare("u", true, "p"), "{'user':'u','admin':true}")
        .reads("{'login':'u','admin':true,'password':'p'}", new Bare("u", false, "p"));
  }

  static final class Money {
    final String currency;
    final long cents;

    Money(long cents, String currency) {
      this.currency = currency;
      this.cents = cents;
    }

    static Money inCapitals(String currency, long cents) {
      return new Money(cents, currency.toUpperCase(Locale.ROOT));
    }
  }

  static final class Span {
    final int from;
    final int to;

    Span() {
      this(0, 0);
    }

    @JsonConstructor
    Span(@JsonName("to") int end, @JsonName("from") int start) {
      from = Math.min(start, end);
      to = end;
    }
  }

  @Test
  void creators() throws NoSuchMethodException {
    Subject.of(Money.class)
        .keeps(new Money(5, "eur"), "{'currency':'eur','cents':5}")
        .with(
            JsonMapper.builder()
                .creator(Money.class.getDeclaredMethod("inCapitals", String.class, long.class)))
        .readsSo(
            "{'currency':'eur','cents':5}", money -> assertThat(money.currency).isEqualTo("EUR"));
    Subject.of(Span.class).readsSo("{'from':9,'to':2}", span -> assertThat(span.from).isEqualTo(2));
  }

  static class Door {
    private boolean isOpen;
    private int hidden;

    public boolean isOpen() {
      return isOpen;
    }

    public void setOpen(boolean open) {
      if (!open) {
        throw new IllegalArgumentException();
      }
      isOpen = true;
    }
  }

  @Test
  void accessors() {
    for (JsonMapperBuilder builder :
        List.of(
            JsonMapper.builder().accessors(Object.class),
            JsonMapper.builder().accessors(Door.class))) {
      Subject.of(Door.class)
          .with(builder)
          .writes(new Door(), "{'open':false}")
          .readsSo("{'open':true}", door -> assertThat(door.isOpen()).isTrue())
          .refuses("{'open':false}", INVALID_VALUE, "/open", "setOpen");
    }
  }

  record Gauge(int level) {
    @Override
    public int level() {
      throw new IllegalStateException();
    }
  }

  @Test
  void anAccessorsFailureHasItsPlace() {
    Subject.of(Gauge[].class)
        .refusesToWrite(
            new Gauge[] {new Gauge(1)}, INVALID_VALUE, "/0/level", "IllegalStateException");
  }

  record Address(String city, int zip) {}

  record Customer(
      String name,
      @JsonMapping(flatten = true) Address home,
      @JsonMapping(prefix = "work_") Address work) {}

  @Test
  void flattening() {
    Subject.of(Customer.class)
        .roundTrips(
            new Customer("n", new Address("a", 1), new Address("b", 2)),
            "{'name':'n','city':'a','zip':1,'work_city':'b','work_zip':2}")
        .roundTrips(new Customer("n", null, null), "{'name':'n'}")
        .refuses("{'work_zip':'x'}", WRONG_KIND, "/work_zip");
  }

  enum Level {
    LOW,
    @JsonFallback
    UNKNOWN
  }

  sealed interface Event {}

  @JsonName("click")
  @JsonMapping(aliases = "tap")
  record Click(int at) implements Event {}

  @JsonFallback
  record Other(String type) implements Event {}

  @Test
  void fallbacks() {
    Subject.of(Level.class).reads("'NEW'", Level.UNKNOWN);
    Subject.of(DayOfWeek.class)
        .with(JsonMapper.builder().fallback(DayOfWeek.SUNDAY))
        .reads("'NEW'", DayOfWeek.SUNDAY);
    Subject.of(Event.class)
        .reads("{'type':'tap','at':1}", new Click(1))
        .roundTrips(new Other("scroll"), "{'type':'scroll'}")
        .with(JsonMapper.builder().fallback(Event.class, Click.class))
        .reads("{'type':'scroll','at':1}", new Click(1));
  }

  @Test
  void leniency() {
    Subject.of(DayOfWeek.class)
        .refuses("'monday'", INVALID_VALUE, "")
        .with(JsonMapper.builder().ignoreEnumCase(true))
        .reads("'monday'", DayOfWeek.MONDAY);
    JsonMapperBuilder single = JsonMapper.builder().allowSingleAsArray(true);
    Subject.of(new TypeRef<Set<String>>() {})
        .refuses("'x'", WRONG_KIND, "")
        .with(single)
        .reads("'x'", Set.of("x"));
    Subject.of(int[].class).with(single).reads("1", new int[] {1}).reads("[1,2]", new int[] {1, 2});
  }

  record Patch(@JsonMapping(absentAsNull = true) Optional<String> note) {}

  @Test
  @SuppressWarnings("NullOptional") // which is the third state
  void absentDiffersFromNull() {
    Subject.of(Patch.class)
        .roundTrips(new Patch(null), "{}")
        .roundTrips(new Patch(Optional.empty()), "{'note':null}")
        .roundTrips(new Patch(Optional.of("a")), "{'note':'a'}");
  }

  record Booking(Address at, LocalDate day, Instant made, Optional<String> note) {}

  @Test
  @SuppressWarnings("NullOptional") // which is the third state
  void theBuilderFlattensAndGivesFormsWithoutAnnotations() {
    MemberOptions usual = MemberOptions.defaults();
    Address at = new Address("a", 1);
    LocalDate day = LocalDate.of(2026, 1, 31);
    Instant made = Instant.ofEpochSecond(90);
    String text = "{'at_city':'a','at_zip':1,'day':'31.01.2026','made':90";
    Subject.of(Booking.class)
        .with(
            JsonMapper.builder()
                .member(Booking.class, "at", usual.flatten("at_"))
                .member(Booking.class, "day", usual.pattern("dd.MM.yyyy"))
                .member(Booking.class, "made", usual.unit(TimeUnit.SECONDS))
                .member(Booking.class, "note", usual.absentAsNull()))
        .roundTrips(new Booking(at, day, made, null), text + "}")
        .roundTrips(new Booking(at, day, made, Optional.empty()), text + ",'note':null}")
        .refuses("{'day':'2026-01-31'}", INVALID_VALUE, "/day", "dd.MM.yyyy");
  }

  static class Profile {
    Address address = new Address("a", 1);
    Map<String, Address> others = Map.of("x", new Address("b", 2), "y", new Address("c", 3));

    @JsonMember(collectUnknown = true)
    Map<String, Object> rest = new HashMap<>(Map.of("kept", true));
  }

  @Test
  void fillingKeepsWhatTheInputDoesNotName() {
    assertThat(Subject.DEFAULT.parseInto(JsonSource.of("{}"), new Profile()).rest)
        .containsOnlyKeys("kept");
    Profile merged =
        JsonMapper.builder()
            .mergeNested(true)
            .build()
            .parseInto(
                JsonSource.of(json("{'address':{'zip':9},'others':{'x':{'city':'z'}},'new':1}")),
                new Profile());
    assertThat(merged.address).isEqualTo(new Address("a", 9));
    assertThat(merged.others).isEqualTo(Map.of("x", new Address("z", 2), "y", new Address("c", 3)));
    assertThat(merged.rest).containsOnlyKeys("kept", "new");
  }

  static class Parent {
    int id = 1;
  }

  @SuppressWarnings("HidingField") // as the user's class does
  static class Hiding extends Parent {
    int id = 2;
  }

  @Test
  void ignoringAFieldLeavesTheOneThatItHides() {
    Subject.of(Hiding.class)
        .with(JsonMapper.builder().member(Hiding.class, "id", MemberOptions.defaults().ignore()))
        .writes(new Hiding(), "{'id':1}");
  }

  @Test
  void aFactoryCanWrapTheCodecThatWouldServe() {
    JsonCodec.Factory inArray =
        (type, mapper) ->
            Parent.class.isAssignableFrom(type.rawType()) ? inArray(mapper.codec(type)) : null;
    Subject.of(Parent.class)
        .with(JsonMapper.builder().factory(inArray).factory(inArray))
        .keeps(new Parent(), "[[{'id':1}]]");
  }

  private static <T> JsonCodec<T> inArray(JsonCodec<T> inner) {
    return new JsonCodec<>() {
      @Override
      public T read(JsonReader reader) {
        reader.beginArray();
        T value = inner.read(reader);
        reader.endArray();
        return value;
      }

      @Override
      public void write(JsonWriter writer, T value) {
        inner.write(writer.beginArray(), value);
        writer.endArray();
      }
    };
  }

  @JsonVariants(JsonVariants.Tagging.UNTAGGED)
  sealed interface Either {}

  record Near(Address address) implements Either {}

  record Far(int far) implements Either {}

  @Test
  void theClosestAlternativeGivesItsReason() {
    Subject.of(Either.class)
        .refuses(
            "{'address':{'zip':true}}",
            INVALID_VALUE,
            "",
            "fits none",
            "Expected a number but found a boolean");
  }

  @Test
  void writesADeclaredTypeToBytesAndStreams() {
    TypeRef<List<Parent>> type = new TypeRef<>() {};
    JsonMapper mapper =
        JsonMapper.builder()
            .codec(type, JsonCodec.ofString(text -> List.of(), list -> "many"))
            .build();
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    mapper.serialize(List.of(), type, stream);
    assertThat(stream.toByteArray())
        .isEqualTo(mapper.serializeToBytes(List.of(), type))
        .asString(UTF_8)
        .isEqualTo(json("'many'"));
  }

  @Test
  void takesTheTypesOfReflection() throws NoSuchFieldException {
    assertThat(TypeRef.of(Profile.class.getDeclaredField("others").getGenericType()))
        .isEqualTo(new TypeRef<Map<String, Address>>() {});
  }
}
