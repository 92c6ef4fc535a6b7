package org.sluicejson.interop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sluicejson.interop.Peer.GSON;
import static org.sluicejson.interop.Peer.JACKSON;
import static org.sluicejson.interop.Peer.json;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.collect.Maps;
import com.google.gson.JsonParser;
import java.beans.Transient;
import java.io.IOException;
import java.time.DayOfWeek;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.sluicejson.bind.JsonMapper;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonNaming;

/** Classes in which several of Jackson's rules meet, against Jackson itself. */
@SuppressWarnings({"UnusedVariable", "UnusedMethod"}) // reflection uses them
class JacksonCornersTest {
  @Test
  void writesAPeersTreeAsItsJsonAndRefusesToReadOne() {
    String text = json("{'a':[1]}");
    for (JsonMapper mapper : List.of(JsonMapper.builder().build(), JACKSON.ours(), GSON.ours())) {
      for (Object tree : List.of(Peer.JACKSON_3.readTree(text), JsonParser.parseString(text))) {
        assertThat(mapper.serialize(List.of(tree))).isEqualTo("[" + text + "]");
        assertThatThrownBy(() -> mapper.parse(text, tree.getClass()))
            .hasMessageContainingAll(tree.getClass().getName(), "JsonValue");
      }
    }
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type", defaultImpl = Void.class)
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Dog.class, name = "dog"),
    @JsonSubTypes.Type(value = Dog.class, name = "hound"),
    @JsonSubTypes.Type(Cat.class),
    @JsonSubTypes.Type(value = Kitten.class, name = "kitten")
  })
  public abstract static class Pet {
    public int legs = 4;
  }

  public static class Dog extends Pet {}

  @JsonTypeName("cat")
  public static class Cat extends Pet {}

  public static class Kitten extends Cat {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NONE)
  public static class Untagged extends Pet {}

  record Response<T>(T data, List<Pet> declared, Map<String, Object> any) {}

  @Test
  void takesTagsFromTheDeclaredType() {
    JACKSON.writesAlike(
        new Response<>(new Dog(), List.of(new Dog(), new Cat()), Map.of("a", new Dog())),
        Response.class);
    JACKSON.agreesOn(new Untagged());
    assertThat(JACKSON.ours().serialize(new Dog()))
        .isEqualTo(Peer.JACKSON_3.writeValueAsString(new Dog()));
    JACKSON.readsAlike(
        Pet.class, "{'type':'hound'}", "{'type':'kitten'}", "{'type':'new'}", "{'type':null}");
  }

  public static class Extra {
    @JsonAnyGetter @JsonAnySetter
    private final Map<String, Object> extra = new TreeMap<>(Map.of("z", 1));

    public Map<String, Object> getExtra() {
      return extra;
    }
  }

  public static class Generated {
    @JsonIgnore private final Map<String, Object> additional = new TreeMap<>();

    @JsonAnyGetter
    public Map<String, Object> getAdditional() {
      return additional;
    }

    @JsonAnySetter
    public void put(String key, Object value) {
      additional.put(key, value);
    }
  }

  record Collecting(String a, @JsonAnySetter Map<String, Object> rest) {}

  @Test
  void collects() {
    JACKSON.agreesOn(new Extra());
    JACKSON.readsAlike(Generated.class, "{'additional':1,'b':2}");
    JACKSON.readsAlike(Collecting.class, "{'a':'x','b':2}");
  }

  public static class Address {
    public String city = "c";
    public int zip = 1;
  }

  public static class Abroad extends Address {}

  public static class Hiding {
    @JsonIgnoreProperties("zip")
    public Address sub = new Abroad();

    @JsonIgnoreProperties("zip")
    public List<Address> list = List.of(new Abroad());

    @JsonIgnoreProperties("zip")
    public Object any = new Address();

    @JsonIgnoreProperties("zip")
    public Map<String, Integer> map = Map.of("zip", 1);

    @JsonIgnoreProperties(value = "zip", allowSetters = true)
    public Address settable = new Address();

    @JsonIgnore private int named = 1;

    @JsonProperty("named")
    public int getNamed() {
      return named;
    }

    public void setNamed(int named) {
      this.named = named;
    }

    @Transient
    public String getSecret() {
      return "s";
    }
  }

  @Test
  void hides() {
    JACKSON.agreesOn(new Hiding());
    JACKSON.readsAlike(
        Hiding.class, "{'sub':{'zip':9},'settable':{'zip':9},'map':{'zip':9},'named':9}");
  }

  @JsonDeserialize(builder = Snake.Builder.class)
  record Snake(String firstName) {
    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    public static class Builder {
      private String firstName;

      public Builder withFirstName(String name) {
        firstName = name;
        return this;
      }

      public Snake build() {
        return new Snake(firstName);
      }
    }
  }

  @JsonDeserialize(builder = Needy.Builder.class)
  record Needy(int id) {
    record Builder(int id) {
      Needy build() {
        return new Needy(id);
      }
    }
  }

  record Defaulted(@JsonSetter(nulls = Nulls.AS_EMPTY) List<String> tags) {}

  record Box<X>(X value) {
    @JsonCreator
    static <Y> Box<Y> of(@JsonProperty("value") Y value) {
      return new Box<>(value);
    }
  }

  record Boxes(Box<Address> box) {}

  record Shorter(String a, int b) {
    public Shorter(@JsonProperty("x") String a) {
      this(a, 7);
    }
  }

  @Test
  void creates() {
    JACKSON.readsAlike(Snake.class, "{'first_name':'n'}");
    JACKSON.readsAlike(Defaulted.class, "{}");
    JACKSON.readsAlike(Boxes.class, "{'box':{'value':{'zip':2}}}");
    JACKSON.readsAlike(Shorter.class, "{'x':'x'}");
    assertThatThrownBy(() -> JACKSON.ours().parse("{}", Needy.class))
        .hasMessageContainingAll("Needy", "@JsonDeserialize");
  }

  @JsonInclude(value = JsonInclude.Include.NON_EMPTY, content = JsonInclude.Include.NON_NULL)
  record Empties(
      Optional<String> optional, JacksonCreatorsTest.Id id, UUID nil, Map<String, String> nulls) {}

  @Test
  void knowsWhatIsEmpty() {
    JACKSON.writesAlike(
        new Empties(
            Optional.of(""),
            new JacksonCreatorsTest.Id(""),
            new UUID(0, 0),
            Collections.singletonMap("k", null)),
        Empties.class);
  }

  public static class Underscored {
    private String _id = "new";

    public String get_id() {
      return _id;
    }

    public void set_id(String id) {
      _id = id;
    }
  }

  @Test
  void readsAMemberThatOnlyJackson2Wrote() throws IOException {
    Underscored stored = new Underscored();
    stored.set_id("old");
    JACKSON.writesAlike(stored, Underscored.class);
    assertThat(
            JACKSON
                .ours()
                .parse(new ObjectMapper().writeValueAsString(stored), Underscored.class)
                .get_id())
        .isEqualTo("old");
  }

  @Test
  void writesAnyEntryAsAMember() {
    JACKSON.writesAlike(Maps.immutableEntry("k", 1), Object.class);
  }

  @Test
  void aShapeReachesBoxedElementsButNotPrimitiveOnes() {
    Peer.JACKSON.agreesOn(
        new ShapedArrays(
            new long[] {1}, new double[][] {{1.5}}, new boolean[] {true}, new Integer[] {2}));
  }

  @SuppressWarnings("ArrayRecordComponent") // only its JSON is compared
  record ShapedArrays(
      @JsonFormat(shape = JsonFormat.Shape.STRING) long[] longs,
      @JsonFormat(shape = JsonFormat.Shape.STRING) double[][] rows,
      @JsonFormat(shape = JsonFormat.Shape.NUMBER) boolean[] flags,
      @JsonFormat(shape = JsonFormat.Shape.STRING) Integer[] boxed) {}

  @Test
  @SuppressWarnings("JavaUtilDate") // its form is the subject
  void aShapeReachesAnUndeclaredConstantButMakesNoArrayOfADate() {
    Peer.JACKSON.writesAlike(
        new OddlyShaped(DayOfWeek.FRIDAY, DayOfWeek.MONDAY, new Date(1_000)), OddlyShaped.class);
  }

  record OddlyShaped(
      @JsonFormat(shape = JsonFormat.Shape.ARRAY) Object day,
      @JsonFormat(shape = JsonFormat.Shape.NUMBER) Object other,
      @JsonFormat(shape = JsonFormat.Shape.ARRAY) Date date) {}
}
