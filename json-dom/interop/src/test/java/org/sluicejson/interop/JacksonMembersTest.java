package org.sluicejson.interop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sluicejson.interop.Peer.JACKSON;
import static org.sluicejson.interop.Peer.json;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonBackReference;
import com.fasterxml.jackson.annotation.JsonGetter;
import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIgnoreType;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonManagedReference;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonView;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.sluicejson.bind.JsonCodec;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.bind.JsonMapperBuilder;
import org.sluicejson.bind.MemberOptions;
import org.sluicejson.bind.Naming;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.annotation.JsonNaming;
import tools.jackson.databind.annotation.JsonSerialize;
import tools.jackson.databind.ser.std.ToStringSerializer;

/** How the preset finds, names, hides and orders members, against Jackson itself. */
@SuppressWarnings({"UnusedVariable", "UnusedMethod", "EffectivelyPrivate"}) // reflection uses them
class JacksonMembersTest {
  public static class Bean {
    public int visible = 1;
    public transient int passing = 2;
    int hidden = 3;
    private String name = "a";
    private boolean open = true;
    private String secret = "s";
    private String iPhone = "i";
    private final List<String> tags = new ArrayList<>(List.of("t"));
    private int onlyGot = 4;

    public String getName() {
      return name;
    }

    public void setName(String name) {
      this.name = name.trim();
    }

    public boolean isOpen() {
      return open;
    }

    void setOpen(boolean open) {
      this.open = open;
    }

    public String getURL() {
      return "u";
    }

    public String getIPhone() {
      return iPhone;
    }

    public List<String> getTags() {
      return tags;
    }

    public int getOnlyGot() {
      return onlyGot;
    }

    public static int getShared() {
      return 5;
    }
  }

  @Test
  void usesAccessors() {
    JACKSON.agreesOn(new Bean());
    JACKSON.readsAlike(
        Bean.class,
        "{'name':' b ','open':false,'secret':'x','hidden':9,'onlyGot':7,'tags':['z'],'passing':8,'iPhone':'j'}");
  }

  @JsonIgnoreType
  record Session(String id) {}

  @JsonIgnoreProperties(value = {"listed", "gone"})
  public static class Account {
    @JsonProperty("user_name")
    @JsonAlias({"login", "u"})
    public String user = "u";

    @JsonIgnore public String token = "t";

    @JsonProperty(access = JsonProperty.Access.WRITE_ONLY)
    public String password = "p";

    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    public boolean admin;

    public Session session = new Session("s");
    public int listed = 1;
    @JsonProperty private int promoted = 2;

    @JsonProperty("Soft")
    private long soft = 3;

    private String pin = "1";
    private int level;

    @JsonIgnore
    public int getSoft() {
      return (int) soft;
    }

    @JsonIgnore
    public String getPin() {
      return pin;
    }

    @JsonProperty
    public void setPin(String pin) {
      this.pin = pin;
    }

    @JsonGetter("rank")
    int level() {
      return level;
    }

    @JsonSetter("rank")
    void level(int level) {
      this.level = level;
    }
  }

  @Test
  void namesAndHides() {
    JACKSON.agreesOn(new Account());
    JACKSON.readsAlike(
        Account.class,
        "{'login':'x','token':'y','password':'z','admin':true,'listed':5,'pin':'2','rank':4,'Soft':9}",
        "{'user':'x','gone':1,'session':{'id':'n'}}");
  }

  @JsonPropertyOrder({"z", "m"})
  public static class Listed {
    public int y, m, b, z, a;
  }

  @JsonPropertyOrder(alphabetic = true)
  record Alphabetic(int z, int a) {}

  record InOrder(int z, int a) {
    public int getExtra() {
      return 1;
    }
  }

  @Test
  void ordersMembers() {
    JACKSON.agreesOn(new Listed());
    JACKSON.agreesOn(new Alphabetic(1, 2));
    JACKSON.agreesOn(new InOrder(1, 2));
  }

  @JsonAutoDetect(
      fieldVisibility = JsonAutoDetect.Visibility.ANY,
      getterVisibility = JsonAutoDetect.Visibility.NONE)
  static class ByFields {
    private int count = 1;

    public int getOther() {
      return 2;
    }
  }

  @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
  record Snake(String imageURLs, int line2Text, @JsonProperty("keptAs") int renamed) {}

  @JsonNaming(PropertyNamingStrategies.KebabCaseStrategy.class)
  record Kebab(String imageURLs, int rawHTMLText) {}

  @JsonNaming(PropertyNamingStrategies.UpperCamelCaseStrategy.class)
  record Upper(String imageUrl) {}

  @Test
  void followsVisibilityAndNaming() {
    List.of(new ByFields(), new Snake("a", 1, 2), new Kebab("a", 1), new Upper("a"))
        .forEach(JACKSON::agreesOn);
  }

  record Unannotated(String imageURLs, int rawHTMLText, int aB, int x_y, int line2Text, int c_D) {}

  @Test
  void spellsAMappersNamingAsJacksonDoes() {
    Unannotated value = new Unannotated("a", 1, 2, 3, 4, 5);
    Map.of(
            Naming.SNAKE_CASE,
            PropertyNamingStrategies.SNAKE_CASE,
            Naming.KEBAB_CASE,
            PropertyNamingStrategies.KEBAB_CASE,
            Naming.UPPER_CASE,
            PropertyNamingStrategies.UPPER_SNAKE_CASE)
        .forEach(
            (ours, theirs) ->
                assertThat(JsonMapper.builder().likeJackson().naming(ours).build().serialize(value))
                    .isEqualTo(
                        Peer.JACKSON_3
                            .rebuild()
                            .propertyNamingStrategy(theirs)
                            .build()
                            .writeValueAsString(value)));
  }

  @JsonInclude(JsonInclude.Include.NON_NULL)
  public static class Sparse {
    public String none;

    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    public List<String> empty = List.of();

    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    public int zero;

    @JsonInclude(JsonInclude.Include.NON_ABSENT)
    public Optional<String> absent = Optional.empty();

    @JsonInclude(JsonInclude.Include.NON_DEFAULT)
    public int usual;

    @JsonInclude(JsonInclude.Include.ALWAYS)
    public String always;

    @JsonInclude(content = JsonInclude.Include.NON_NULL)
    public Map<String, String> entries = Collections.singletonMap("a", null);

    public Optional<String> optional = Optional.empty();
  }

  @JsonInclude(JsonInclude.Include.NON_DEFAULT)
  public static class Changed {
    public int same = 5;
    public int changed = 5;
  }

  @Test
  void includes() {
    Changed changed = new Changed();
    changed.changed = 0;
    JACKSON.agreesOn(new Sparse());
    JACKSON.agreesOn(changed);
  }

  public static class Nulled {
    @JsonSetter(nulls = Nulls.SKIP)
    public String kept = "k";

    @JsonSetter(nulls = Nulls.AS_EMPTY)
    public List<String> emptied;

    @JsonSetter(nulls = Nulls.FAIL)
    public String needed;

    public Optional<String> optional;
    public int number = 1;
  }

  record Partial(int count, Optional<String> note, @JsonProperty(required = true) String id) {}

  @Test
  void treatsNullsAndMissingMembers() {
    JACKSON.readsAlike(Nulled.class, "{'kept':null,'emptied':null,'optional':null}", "{}");
    JACKSON.bothRefuse(Nulled.class, "{'needed':null}", "{'number':null}");
    JACKSON.readsAlike(Partial.class, "{'id':'a','count':1}");
    JACKSON.bothRefuse(Partial.class, "{'count':1}");
  }

  public static class Open {
    public int known = 1;
    private final Map<String, Object> rest = new TreeMap<>();

    @JsonAnyGetter
    public Map<String, Object> rest() {
      return rest;
    }

    @JsonAnySetter
    public void put(String key, Object value) {
      rest.put(key, value);
    }
  }

  public static class OpenField {
    @JsonAnyGetter @JsonAnySetter public Map<String, Integer> rest = new TreeMap<>(Map.of("z", 0));
  }

  @Test
  void collectsUnknownMembers() {
    Open open = new Open();
    open.put("a", List.of(1, 2.5, Map.of("b", 3_000_000_000L)));
    JACKSON.agreesOn(open);
    JACKSON.agreesOn(new OpenField());
    JACKSON.readsAlike(OpenField.class, "{'a':1}", "{}");
  }

  public static class Address {
    public String city = "c";
    public int zip = 1;
  }

  public static class Customer {
    public String name = "n";
    @JsonUnwrapped public Address home = new Address();

    @JsonUnwrapped(prefix = "work_", suffix = "_1")
    public Address work = new Address();

    @JsonIgnoreProperties("zip")
    public Address partial = new Address();
  }

  @Test
  void unwraps() {
    JACKSON.agreesOn(new Customer());
    JACKSON.readsAlike(Customer.class, "{'work_zip_1':5,'city':'x','partial':{'zip':9}}", "{}");
  }

  record Raw(@JsonRawValue String body) {}

  @Test
  void writesARawValueOnlyIfItIsJson() {
    JACKSON.writesAlike(new Raw("{\"a\":[1]}"), Raw.class);
    for (String broken : List.of("1,\"admin\":true", "{", "")) {
      assertThatThrownBy(() -> JACKSON.ours().serialize(new Raw(broken)))
          .hasMessage("/body: The raw value is not JSON");
    }
  }

  public static class Parent {
    @JsonManagedReference public List<Child> children = new ArrayList<>();
  }

  public static class Child {
    public int age = 3;
    @JsonBackReference public Parent parent;
  }

  @Test
  void linksBackReferences() {
    Parent parent = new Parent();
    parent.children.add(new Child());
    parent.children.get(0).parent = parent;
    JACKSON.agreesOn(parent);
  }

  record Custom(@JsonSerialize(using = ToStringSerializer.class) long id) {}

  record Viewed(@JsonView(Object.class) int id) {}

  @JsonIdentityInfo(generator = ObjectIdGenerators.IntSequenceGenerator.class)
  record Identified(int id) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.CLASS)
  record ByClass(int id) {}

  @Test
  void refusesWhatItCannotDoByName() {
    Map.of(
            new Custom(1),
            "@JsonSerialize",
            new Viewed(1),
            "@JsonView",
            new Identified(1),
            "@JsonIdentityInfo",
            new ByClass(1),
            "@JsonTypeInfo")
        .forEach(
            (value, name) ->
                assertThatThrownBy(() -> JACKSON.ours().serialize(value))
                    .hasMessageContainingAll(name, value.getClass().getName(), "JsonCodec"));
  }

  @Test
  void aCodecLiftsTheRefusal() {
    JsonCodec<Long> quoted = JsonCodec.ofString(Long::valueOf, Object::toString);
    JsonMapperBuilder builder = JsonMapper.builder().likeJackson();
    builder.member(Custom.class, "id", MemberOptions.defaults().codec(quoted));
    builder.codec(ByClass.class, JsonCodec.ofString(text -> new ByClass(0), value -> "c"));
    assertThat(builder.build().serialize(List.of(new Custom(1), new ByClass(1))))
        .isEqualTo(json("[{'id':'1'},'c']"));
  }
}
