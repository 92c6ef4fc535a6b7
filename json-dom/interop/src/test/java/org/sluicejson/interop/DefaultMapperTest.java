package org.sluicejson.interop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sluicejson.interop.Peer.GSON;
import static org.sluicejson.interop.Peer.JACKSON;
import static org.sluicejson.interop.Peer.json;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIgnoreType;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableMultimap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.ImmutableSortedSet;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.Multimap;
import com.google.common.collect.TreeMultimap;
import com.google.gson.annotations.SerializedName;
import jakarta.json.bind.annotation.JsonbCreator;
import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.json.bind.annotation.JsonbTransient;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.implementation.FixedValue;
import net.bytebuddy.matcher.ElementMatchers;
import org.junit.jupiter.api.Test;
import org.sluicejson.Json;
import org.sluicejson.bind.JsonAccessors;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.bind.JsonName;
import org.sluicejson.core.testing.State;

/** What the default mapper makes of classes that were written for other libraries. */
@SuppressWarnings("UnusedVariable") // reflection uses them
class DefaultMapperTest {
  private static final JsonMapper UNAWARE = JsonMapper.builder().foreignAnnotations(false).build();

  @JsonIgnoreType
  record Session(String id) {}

  enum Level {
    @JsonProperty("lo")
    LOW,
    @SerializedName(value = "hi", alternate = "up")
    HIGH
  }

  @JsonIgnoreProperties("listed")
  static class Account {
    @JsonProperty("user_name")
    @JsonAlias("login")
    String user = "u";

    @SerializedName("e_mail")
    String mail = "m";

    @JsonbProperty("given_name")
    String given = "g";

    @JsonName("ours")
    @JsonProperty("theirs")
    int both = 1;

    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    boolean admin;

    @JsonProperty(access = JsonProperty.Access.WRITE_ONLY)
    String password = "p";

    @JsonIgnore String token = "t";
    @JsonbTransient String cache = "c";
    String pin = "1";
    Boolean isRoot = true;
    int listed = 2;
    Session session = new Session("s");
    Level level = Level.LOW;

    @JsonIgnore
    Boolean getRoot() {
      return isRoot;
    }

    @JsonIgnore
    String getPin() {
      return pin;
    }
  }

  record Component(
      @JsonProperty("user_name") String user,
      @JsonIgnore String password,
      @JsonProperty(access = JsonProperty.Access.READ_ONLY) boolean admin) {}

  @Test
  void writesNothingThatIsHidden() {
    assertThat(Json.serialize(new Account()))
        .isEqualTo(
            json(
                "{'user_name':'u','e_mail':'m','given_name':'g','ours':1,'admin':false,'level':'lo'}"));
    assertThat(Json.serialize(new Component("u", "p", true)))
        .isEqualTo(json("{'user_name':'u','admin':true}"));
  }

  @Test
  void setsNothingThatIsHidden() {
    Account read =
        Json.parse(
            json(
                "{'login':'a','e_mail':'b','admin':true,'password':'q','token':'x','cache':'x','pin':'x','listed':9,'session':null,'level':'up'}"),
            Account.class);
    Account expected = new Account();
    expected.user = "a";
    expected.mail = "b";
    expected.password = "q";
    expected.level = Level.HIGH;
    assertThat(State.of(read)).isEqualTo(State.of(expected));
    assertThat(Json.parse(json("{'user_name':'u','password':'p','admin':true}"), Component.class))
        .isEqualTo(new Component("u", null, false));
  }

  record Swapped(@JsonProperty("b") int a, @JsonProperty("c") int b) {}

  @Test
  void readsTheOldKeyUnlessAnotherMemberHasIt() {
    Account stored = new Account();
    stored.user = "stored";
    stored.mail = "stored";
    stored.level = Level.HIGH;
    assertThat(State.of(Json.parse(UNAWARE.serialize(stored), Account.class)))
        .isEqualTo(State.of(stored));
    assertThat(Json.parse(json("{'b':1,'c':2}"), Swapped.class)).isEqualTo(new Swapped(1, 2));
  }

  @Test
  void canBeMadeUnawareOfThem() {
    String text = json("{'user':'u','password':'p','admin':true}");
    assertThat(UNAWARE.serialize(new Component("u", "p", true))).isEqualTo(text);
    assertThat(UNAWARE.parse(text, Component.class)).isEqualTo(new Component("u", "p", true));
    assertThat(UNAWARE.valueFrom(new Account()).asObject().size())
        .isEqualTo(State.fieldsOf(Account.class).size());
  }

  static final class ByJackson {
    final String made;

    ByJackson() {
      made = "by default";
    }

    @JsonCreator
    ByJackson(@JsonProperty("made") String text) {
      made = text + "!";
    }
  }

  static final class ByJsonb {
    @JsonbProperty("from")
    final int low;

    @JsonbProperty("to")
    final int high;

    private ByJsonb(int a, int b) {
      low = Math.min(a, b);
      high = Math.max(a, b);
    }

    @JsonbCreator
    static ByJsonb of(@JsonbProperty("to") int end, @JsonbProperty("from") int start) {
      return new ByJsonb(start, end + 1);
    }
  }

  @Test
  void callsACreatorThatIsMarkedForAnotherLibrary() {
    assertThat(Json.parse(json("{'made':'a'}"), ByJackson.class).made).isEqualTo("a!");
    assertThat(UNAWARE.parse(json("{'made':'a'}"), ByJackson.class).made).isEqualTo("a");
    assertThat(Json.serialize(Json.parse(json("{'from':1,'to':5}"), ByJsonb.class)))
        .isEqualTo(json("{'from':1,'to':6}"));
  }

  @JsonInclude(JsonInclude.Include.NON_NULL)
  record Formatted(@JsonFormat(pattern = "yyyy") int year) {}

  record OnlyNamed(@JsonProperty("b") int a) {}

  @Test
  void warnsOnceOfWhatItPassesOver() {
    List<String> warnings = new ArrayList<>();
    Logger logger = Logger.getLogger("org.sluicejson.bind");
    logger.setLevel(java.util.logging.Level.WARNING);
    logger.setFilter(entry -> !warnings.add(entry.getMessage()));
    try {
      UNAWARE.serialize(new Formatted(1));
      assertThat(warnings).isEmpty();
      Json.serialize(List.of(new Formatted(1), new OnlyNamed(1)));
      JsonMapper.builder().build().serialize(new Formatted(1));
    } finally {
      logger.setFilter(null);
      logger.setLevel(null);
    }
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("Formatted", "@JsonFormat", "@JsonInclude", "likeJackson()");
  }

  record Immutables(
      ImmutableList<Integer> list,
      ImmutableSet<String> set,
      ImmutableSortedSet<String> sorted,
      ImmutableMap<Integer, String> map,
      ImmutableSortedMap<String, Integer> sortedMap) {}

  @Test
  void readsGuavasCollectionsThroughCopyOf() {
    Immutables value =
        new Immutables(
            ImmutableList.of(1),
            ImmutableSet.of("a"),
            ImmutableSortedSet.of("a", "b"),
            ImmutableMap.of(1, "a"),
            ImmutableSortedMap.of("a", 1));
    for (JsonMapper mapper : List.of(UNAWARE, JACKSON.ours(), GSON.ours())) {
      assertThat(mapper.parse(mapper.serialize(value), Immutables.class)).isEqualTo(value);
    }
  }

  @Test
  void neverWritesAFullContainerAsEmpty() {
    Multimap<String, Integer> immutable = ImmutableMultimap.of("a", 1);
    for (Object full :
        List.of(
            immutable,
            ArrayListMultimap.create(immutable),
            HashMultimap.create(immutable),
            TreeMultimap.create(immutable),
            LinkedListMultimap.create(immutable))) {
      for (JsonMapper mapper : List.of(JsonMapper.builder().build(), JACKSON.ours(), GSON.ours())) {
        assertThatThrownBy(() -> mapper.serialize(full), "%s", full.getClass())
            .hasMessageContainingAll("Multimap", "JsonCodec");
      }
    }
  }

  @JsonAccessors
  public static class Entity {
    private String name = "n";

    public String getName() {
      return name;
    }

    public void setName(String name) {
      this.name = name;
    }
  }

  record Holder(Entity entity) {}

  @Test
  void bindsAProxyAsItsSuperclass() throws ReflectiveOperationException {
    Entity proxy =
        new ByteBuddy()
            .subclass(Entity.class)
            .defineField("handler", Thread.class, Modifier.PUBLIC)
            .method(ElementMatchers.named("getName"))
            .intercept(FixedValue.value("loaded"))
            .make()
            .load(getClass().getClassLoader())
            .getLoaded()
            .getConstructor()
            .newInstance();
    assertThat(Json.serialize(List.of(proxy, new Holder(proxy))))
        .isEqualTo(json("[{'name':'loaded'},{'entity':{'name':'loaded'}}]"));
  }

  public interface Projection {
    String getName();
  }

  @Test
  void bindsADynamicProxyAsItsInterface() {
    Object proxy =
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {Projection.class},
            (self, method, arguments) -> "n");
    JACKSON.writesAlike(proxy, Object.class);
  }
}
