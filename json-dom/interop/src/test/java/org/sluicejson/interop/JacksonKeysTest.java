package org.sluicejson.interop;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sluicejson.interop.Peer.JACKSON;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.OptBoolean;
import com.google.common.reflect.TypeToken;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.bind.MemberOptions;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.annotation.JsonNaming;

/** Which key belongs to which member, and what becomes of the rest, against Jackson itself. */
@SuppressWarnings({"UnusedVariable", "UnusedMethod"}) // reflection uses them
class JacksonKeysTest {
  private static final Peer WITHOUT_PRESET =
      new Peer(JsonMapper.builder().build(), JACKSON.writer(), JACKSON.reader());

  @JsonIgnoreProperties({"kept", "hidden"})
  public static class Renamed {
    @JsonProperty("key")
    public int kept = 1;

    @JsonProperty("hidden")
    public int lost = 2;
  }

  @JsonIgnoreProperties({"firstName", "last_name"})
  @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
  public static class Respelled {
    public int firstName = 1;
    public int lastName = 2;
  }

  @Test
  void aListOfIgnoredMembersGoesByTheirKeys() {
    for (Peer peer : List.of(JACKSON, WITHOUT_PRESET)) {
      peer.agreesOn(new Renamed());
      peer.readsAlike(Renamed.class, "{'key':7,'hidden':8,'lost':9}");
    }
    JACKSON.agreesOn(new Respelled());
    JACKSON.readsAlike(Respelled.class, "{'first_name':7,'last_name':8,'firstName':9}");
  }

  public static class FieldAndGetter {
    @JsonProperty("a")
    private int value = 1;

    @JsonProperty("b")
    public int getValue() {
      return value + 10;
    }
  }

  public static class ThreeNames {
    @JsonProperty("a")
    @JsonFormat(shape = JsonFormat.Shape.STRING)
    private int value = 1;

    @JsonProperty("b")
    public int getValue() {
      return value;
    }

    @JsonProperty("c")
    public void setValue(int value) {
      this.value = -value;
    }
  }

  public static class TwoSetters {
    private int value = 1;

    @JsonProperty("a")
    public void setValue(int value) {
      this.value = value;
    }

    @JsonProperty("b")
    public void setValue(String text) {
      value = text.length();
    }
  }

  public static class WriteOnlyField {
    @JsonProperty(value = "a", access = JsonProperty.Access.WRITE_ONLY)
    private int value = 1;

    @JsonProperty("b")
    public int getValue() {
      return value;
    }
  }

  record RenamedAccessor(@JsonProperty("a") int value) {
    @Override
    @JsonProperty("b")
    public int value() {
      return value;
    }
  }

  @Test
  void accessorsThatAreNamedApartAreDifferentMembers() {
    for (Object value :
        List.of(
            new FieldAndGetter(),
            new ThreeNames(),
            new TwoSetters(),
            new WriteOnlyField(),
            new RenamedAccessor(1))) {
      JACKSON.writesAlike(value, value.getClass());
      JACKSON.readsAlike(value.getClass(), "{'a':5}", "{'a':5,'b':666}", "{'a':5,'c':7,'value':8}");
    }
  }

  public static class Open {
    private final Map<String, Object> rest = new TreeMap<>();

    @JsonAnySetter
    public void put(String key, Object value) {
      rest.put(key, value);
    }
  }

  @JsonIgnoreProperties(value = "listed", allowGetters = true)
  public static class Computed extends Open {
    @JsonIgnore public int ignored;

    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    public int readOnly;

    public int listed;

    public int getTotal() {
      return 3;
    }

    @JsonProperty("named")
    public int getOther() {
      return 4;
    }

    public List<String> getTags() {
      return List.of();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"total", "named", "other", "tags", "listed", "ignored", "readOnly"})
  void theAnySetterGetsTheKeysThatJacksonGivesIt(String key) {
    JACKSON.readsAlike(Computed.class, "{'" + key + "':1}");
  }

  @JsonIncludeProperties({"id", "key"})
  public static class Summary {
    public int id = 1;

    @JsonProperty("key")
    public int renamed = 2;

    public String password = "p";
  }

  @JsonIncludeProperties(
      value = {"z", "a", "extra"},
      order = OptBoolean.TRUE)
  public static class OpenSummary extends Open {
    public int a = 1;
    public int z = 2;
    public int hidden = 3;

    @JsonAnyGetter
    public Map<String, Object> more() {
      return new TreeMap<>(Map.of("extra", 4, "unlisted", 5));
    }
  }

  public static class Holder {
    @JsonIncludeProperties("id")
    public Map<String, Integer> map = Map.of("id", 1, "pin", 2);

    @JsonIncludeProperties("id")
    public Summary one = new Summary();

    @JsonIncludeProperties({"id", "password"})
    public List<Summary> several = List.of(new Summary());
  }

  @Test
  void onlyIncludedMembersAreWrittenAndRead() {
    String all = "{'id':7,'key':8,'password':'q'}";
    for (Peer peer : List.of(JACKSON, WITHOUT_PRESET)) {
      peer.agreesOn(new Summary());
      peer.agreesOn(new Holder());
      peer.readsAlike(Summary.class, all);
      peer.readsAlike(
          Holder.class, "{'one':" + all + ",'several':[" + all + "],'map':{'id':1,'pin':2}}");
    }
  }

  @Test
  void aListOfIncludedMembersAlsoOrdersThemAndLimitsTheAnySetter() {
    JACKSON.readsAlike(OpenSummary.class, "{'a':7,'hidden':8,'extra':9,'unlisted':10}");
    JACKSON.writesAlike(new OpenSummary(), OpenSummary.class);
  }

  public static class Resource<T> {
    public String link = "l";
    @JsonUnwrapped public T content;

    static <T> Resource<T> of(T content) {
      Resource<T> resource = new Resource<>();
      resource.content = content;
      return resource;
    }
  }

  record Linked(String link) {}

  record Trimmed(@JsonUnwrapped(prefix = "p.") @JsonIgnoreProperties("key") Object content) {}

  @Test
  void unwrapsWhatATypeVariableHolds() {
    for (Object content : Arrays.asList(new Summary(), new Renamed(), null)) {
      JACKSON.writesAlike(Resource.of(content), Resource.class);
    }
    JACKSON.agreesOn(Resource.of(new Summary()), new TypeToken<Resource<Summary>>() {}.getType());
    JACKSON.writesAlike(new Trimmed(new Summary()), Trimmed.class);
    assertThatThrownBy(() -> JACKSON.ours().serialize(Resource.of(new Linked("x"))))
        .hasMessageContainingAll("link", "twice");
    assertThatThrownBy(() -> JACKSON.ours().serialize(Resource.of("text")))
        .hasMessageContainingAll("Resource.content", "flattened");
  }

  public static class Rivals {
    @JsonProperty("k")
    public int a = 1;

    @JsonProperty("k")
    public int b = 2;
  }

  record Point(int x, int y) {}

  @Test
  void refusesTwoParametersThatTheBuilderGivesOneKey() {
    JsonMapper mapper =
        JsonMapper.builder()
            .likeJackson()
            .member(Point.class, "x", MemberOptions.defaults().name("y"))
            .build();
    assertThatThrownBy(() -> mapper.parse("{}", Point.class))
        .hasMessageContaining("another member has the key \"y\"");
    assertThatThrownBy(() -> mapper.serialize(new Point(1, 2)))
        .hasMessageContaining("another member has the key \"y\"");
  }

  public static class Elder {
    @JsonProperty("k")
    public int a = 1;
  }

  public static class Younger extends Elder {
    @JsonProperty("k")
    public int b = 2;
  }

  @Test
  void ofTwoMembersWithOneKeyASubclassPrevailsAndEqualsAreRefused() {
    JACKSON.writesAlike(new Younger(), Younger.class);
    JACKSON.readsAlike(Younger.class, "{'k':7}");

    assertThatThrownBy(() -> Peer.JACKSON_3.writeValueAsString(new Rivals()))
        .hasMessageContaining("k");
    assertThatThrownBy(() -> JACKSON.ours().serialize(new Rivals()))
        .hasMessageContainingAll("Rivals", "a and b", "\"k\"");
  }
}
