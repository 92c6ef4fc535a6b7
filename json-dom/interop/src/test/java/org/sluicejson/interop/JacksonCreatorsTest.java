package org.sluicejson.interop;

import static org.sluicejson.interop.Peer.JACKSON;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonKey;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonPOJOBuilder;

/** Creators, builders, values, enums and subtypes under the preset, against Jackson itself. */
@SuppressWarnings({"UnusedVariable", "UnusedMethod"}) // reflection uses them
class JacksonCreatorsTest {
  public static final class Marked {
    public final String name;
    public final int size;
    public String note = "n";

    @JsonCreator
    Marked(@JsonProperty("size") int length, @JsonProperty("name") String text) {
      name = text;
      size = length;
    }
  }

  public static final class Implicit {
    public final int z;
    public final String a;

    public Implicit(int z, String a) {
      this.z = z;
      this.a = a;
    }
  }

  public static final class Made {
    public final int size;

    private Made(int size) {
      this.size = size;
    }

    @JsonCreator
    static Made of(@JsonProperty("size") int size) {
      return new Made(size + 1);
    }
  }

  @JsonDeserialize(builder = Built.Builder.class)
  public static final class Built {
    public final String name;
    public final int size;

    Built(Builder builder) {
      name = builder.name;
      size = builder.size;
    }

    @JsonPOJOBuilder(withPrefix = "", buildMethodName = "done")
    public static final class Builder {
      private String name;
      private int size = 7;

      public Builder name(String name) {
        this.name = name;
        return this;
      }

      public Builder size(int size) {
        this.size = size;
        return this;
      }

      public Built done() {
        return new Built(this);
      }
    }
  }

  abstract static class Abstract {
    public abstract int getSize();

    @JsonCreator
    static Abstract of(@JsonProperty("size") int size) {
      return new Concrete(size);
    }
  }

  static final class Concrete extends Abstract {
    private final int size;

    Concrete(int size) {
      this.size = size;
    }

    @Override
    public int getSize() {
      return size;
    }
  }

  @Test
  void creates() {
    List.of(
            new Marked(1, "a"),
            new Implicit(1, "a"),
            Made.of(1),
            new Built.Builder().name("a").done())
        .forEach(JACKSON::agreesOn);
    JACKSON.agreesOn(Abstract.of(1), Abstract.class);
    JACKSON.readsAlike(Built.class, "{}");
    JACKSON.readsAlike(Marked.class, "{'note':'x','size':1}");
  }

  record Id(@JsonValue String text) {}

  record Cents(long amount) {
    @JsonValue
    long value() {
      return amount;
    }

    @JsonCreator
    static Cents of(long amount) {
      return new Cents(amount);
    }
  }

  static final class Tags {
    private final List<String> all;

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    Tags(List<String> all) {
      this.all = all;
    }

    @JsonValue
    List<String> all() {
      return all;
    }
  }

  record Keyed(String a, String b) {
    @JsonKey
    String key() {
      return a + b;
    }
  }

  record Values(Id id, Cents cents, Tags tags, Map<Id, Integer> byId) {}

  @Test
  void delegates() {
    JACKSON.agreesOn(
        new Values(new Id("a"), new Cents(5), new Tags(List.of("t")), Map.of(new Id("k"), 1)));
    JACKSON.writesAlike(Map.of(new Keyed("a", "b"), new Keyed("c", "d")), Object.class);
  }

  enum Plain {
    ONE,
    @JsonProperty("two")
    @JsonAlias("2nd")
    TWO
  }

  enum Spoken {
    YES;

    @Override
    public String toString() {
      return "yes";
    }
  }

  enum Coded {
    LOW(10),
    HIGH(20);

    @JsonValue final int code;

    Coded(int code) {
      this.code = code;
    }
  }

  enum Found {
    A,
    OTHER;

    @JsonCreator
    static Found of(String text) {
      return text.equalsIgnoreCase("a") ? A : OTHER;
    }
  }

  record Enums(
      Plain plain,
      Spoken spoken,
      Coded coded,
      Found found,
      Map<Plain, Coded> keyed,
      Map<Coded, Spoken> byCode,
      @JsonFormat(shape = JsonFormat.Shape.NUMBER) List<Plain> indexes) {}

  @Test
  void bindsEnums() {
    JACKSON.agreesOn(
        new Enums(
            Plain.TWO,
            Spoken.YES,
            Coded.HIGH,
            Found.A,
            Map.of(Plain.TWO, Coded.LOW),
            Map.of(Coded.LOW, Spoken.YES),
            List.of(Plain.values())));
    JACKSON.readsAlike(Plain.class, "'2nd'", "1", "'0'", "' ONE '");
    JACKSON.readsAlike(Found.class, "'a'", "'z'");
    JACKSON.bothRefuse(Plain.class, "'three'", "2");
    JACKSON.bothRefuse(Coded.class, "11");
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind", defaultImpl = Stray.class)
  @JsonSubTypes({
    @JsonSubTypes.Type(
        value = Dog.class,
        names = {"dog", "hound"}),
    @JsonSubTypes.Type(Cat.class),
    @JsonSubTypes.Type(Fish.class)
  })
  interface Pet {}

  record Dog(String name) implements Pet {}

  @JsonTypeName("cat")
  record Cat(int lives) implements Pet {}

  record Fish() implements Pet {}

  record Stray(String name) implements Pet {}

  record Unlisted(int legs) implements Pet {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
  @JsonSubTypes(@JsonSubTypes.Type(value = InObject.class, name = "o"))
  interface Wrapped {}

  record InObject(int a) implements Wrapped {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, include = JsonTypeInfo.As.WRAPPER_ARRAY)
  sealed interface Paired {}

  record InArray(int a) implements Paired {}

  @JsonTypeInfo(
      use = JsonTypeInfo.Id.NAME,
      include = JsonTypeInfo.As.EXISTING_PROPERTY,
      property = "type",
      visible = true)
  @JsonSubTypes(@JsonSubTypes.Type(value = Click.class, name = "click"))
  public static class Event {
    public String type;
  }

  public static class Click extends Event {
    public int at = 1;
  }

  record Zoo(List<Pet> pets, Wrapped wrapped, Paired paired, Event event, Dog dog) {}

  @Test
  void bindsSubtypes() {
    Click click = new Click();
    click.type = "click";
    JACKSON.agreesOn(
        new Zoo(
            List.of(new Dog("d"), new Cat(9), new Fish()),
            new InObject(1),
            new InArray(2),
            click,
            new Dog("e")));
    JACKSON.agreesOn(new Cat(1));
    JACKSON.writesAlike(new Unlisted(4), Pet.class);
    JACKSON.readsAlike(
        Pet.class, "{'name':'a','kind':'hound'}", "{'kind':'new','name':'a'}", "{'name':'a'}");
    JACKSON.bothRefuse(Event.class, "{'type':'java.lang.Thread'}");
  }

  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  record Position(int x, int y) {}

  record Listed(
      @JsonFormat(shape = JsonFormat.Shape.ARRAY) Implicit one,
      @JsonFormat(shape = JsonFormat.Shape.ARRAY) List<Implicit> several,
      Implicit usual) {}

  @Test
  void aMemberCanAskForItsClassAsAnArray() {
    Implicit value = new Implicit(1, "a");
    JACKSON.agreesOn(new Listed(value, List.of(value), value));
    JACKSON.writesAlike(new Undeclared(value), Undeclared.class);
  }

  record Undeclared(@JsonFormat(shape = JsonFormat.Shape.ARRAY) Object any) {}

  record Shaped(
      Position position,
      @JsonFormat(shape = JsonFormat.Shape.STRING) long id,
      @JsonFormat(shape = JsonFormat.Shape.STRING) List<BigDecimal> prices,
      @JsonFormat(shape = JsonFormat.Shape.NUMBER) boolean flag,
      @JsonFormat(with = JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY) List<String> tags) {}

  @Test
  void followsShapes() {
    JACKSON.agreesOn(
        new Shaped(new Position(1, 2), 3, List.of(new BigDecimal("1.50")), true, List.of("a")));
    JACKSON.readsAlike(Shaped.class, "{'id':1,'flag':0,'tags':'a'}");
  }
}
