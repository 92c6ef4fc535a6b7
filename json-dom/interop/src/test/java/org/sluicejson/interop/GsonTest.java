package org.sluicejson.interop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sluicejson.interop.Peer.GSON;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.annotations.SerializedName;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.bind.Naming;

/** Classes under the preset, against Gson itself. */
@SuppressWarnings("UnusedVariable") // reflection uses them
class GsonTest {
  enum Level {
    @SerializedName(value = "lo", alternate = "low")
    LOW,
    HIGH;

    @Override
    public String toString() {
      return "level " + name();
    }
  }

  static class Base {
    private int inherited = 1;
  }

  static class Fields extends Base {
    @SerializedName(
        value = "user_name",
        alternate = {"login", "u"})
    private String user = "u";

    private String none;
    private transient int passing = 2;
    private int count = 3;
    @JsonIgnore private String foreign = "f";
    private Level level = Level.LOW;
    private Map<Level, String> byLevel = new EnumMap<>(Map.of(Level.HIGH, "l"));
    private Map<String, String> holes = Collections.singletonMap("a", null);
    private List<String> list = Arrays.asList("a", null);
    private Object any = List.of(1);

    public int getComputed() {
      return 4;
    }
  }

  record Entry(@SerializedName("n") String name, int count, boolean flag) {}

  static final class WithoutEmptyConstructor {
    private final String name;
    private final int size;

    WithoutEmptyConstructor(String text) {
      name = text;
      size = 1;
    }
  }

  static final class Changing {
    private final String name;

    Changing(String name) {
      this.name = name.toUpperCase(Locale.ROOT);
    }
  }

  @Test
  void aConstructorChangesNoValue() {
    GSON.readsAlike(Changing.class, "{'name':'x'}");
  }

  @Test
  void usesFields() {
    List.of(new Fields(), new Entry(null, 1, true), new WithoutEmptyConstructor("a"))
        .forEach(GSON::agreesOn);
    GSON.readsAlike(
        Fields.class,
        "{'login':'x','count':null,'passing':9,'level':'low','unknown':[]}",
        "{'user':'x','level':'new'}");
    GSON.readsAlike(Entry.class, "{}", "{'name':'x','count':'4'}");
  }

  @Test
  void escapesHtml() {
    assertThat(GSON.ours().serialize("<a&b>")).isEqualTo(new Gson().toJson("<a&b>"));
  }

  record Unannotated(String imageURLs, int line2Text, int _x) {}

  @Test
  void spellsAMappersNamingAsGsonDoes() {
    Map.of(
            Naming.SNAKE_CASE,
            FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES,
            Naming.KEBAB_CASE,
            FieldNamingPolicy.LOWER_CASE_WITH_DASHES,
            Naming.UPPER_CASE,
            FieldNamingPolicy.UPPER_CASE_WITH_UNDERSCORES)
        .forEach(
            (ours, theirs) ->
                Peer.ofGson(
                        JsonMapper.builder().likeGson().naming(ours),
                        new GsonBuilder().setFieldNamingPolicy(theirs).create())
                    .agreesOn(new Unannotated("a", 1, 2)));
  }

  @Test
  void aLaterCallOverridesThePreset() {
    Peer.ofGson(
            JsonMapper.builder().likeGson().omitNulls(false),
            new GsonBuilder().serializeNulls().create())
        .agreesOn(new Fields());
  }

  static class Node {
    Node self = this;
    Object same = this;
    Base anonymous = new Base() {};
    Object local = local();
    Runnable task =
        new Runnable() {
          @Override
          public void run() {}
        };
    List<Base> list = List.of(new Base() {});
    Map<String, Object> map = Map.of("a", new Base() {});
    int last = 1;

    @SuppressWarnings({"DoubleBraceInitialization", "serial"}) // as users write it
    List<Integer> braces =
        new ArrayList<>() {
          {
            add(1);
          }
        };
  }

  private static Object local() {
    class Local extends Base {}
    return new Local();
  }

  @Test
  void dropsAnonymousAndLocalClassesAndSelfReferences() {
    Peer withNulls =
        Peer.ofGson(
            JsonMapper.builder().likeGson().omitNulls(false),
            new GsonBuilder().serializeNulls().create());
    for (int round = 0; round < 150; round++) { // until the type is hot
      GSON.writesAlike(new Node(), Node.class);
      withNulls.writesAlike(new Node(), Node.class);
    }
    GSON.writesAlike(local(), local().getClass());
    GSON.readsAlike(local().getClass(), "{'inherited':2}");
    record LocalRecord(int id) {}
    GSON.agreesOn(new LocalRecord(1));
  }

  record Adapted(@JsonAdapter(Object.class) int id) {}

  @Test
  void refusesAnAdapterByName() {
    assertThatThrownBy(() -> GSON.ours().serialize(new Adapted(1)))
        .hasMessageContainingAll("@JsonAdapter", "Adapted.id", "JsonCodec");
  }
}
