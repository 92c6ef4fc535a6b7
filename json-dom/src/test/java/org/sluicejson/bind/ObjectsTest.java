package org.sluicejson.bind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.sluicejson.bind.Subject.fails;
import static org.sluicejson.bind.Subject.json;
import static org.sluicejson.core.JsonError.MISSING_MEMBER;
import static org.sluicejson.core.JsonError.UNSUPPORTED_TYPE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sluicejson.Json;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonException;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.dom.JsonNull;
import org.sluicejson.dom.JsonNumber;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonValue;

class ObjectsTest {
  record Pair(int a, int b) {}

  record Note(Optional<String> s) {}

  record Box<T>(T item, List<? extends T> more) {}

  record Measured<T extends Pair>(T value) {}

  record Node(int id, String name, Node next, double weight) {}

  static class Base<T> {
    static int instances;
    T id;
    private long version = 3;
    transient String cache = "kept";

    long version() {
      return version;
    }
  }

  static class Account extends Base<Short> {
    String owner = "nobody";
    boolean open = true;
    double rate = 0.5;
    Optional<String> note;
    List<String> tags = new ArrayList<>(List.of("new"));
  }

  @Test
  void readsMembersInAnyOrderAndSkipsUnknownOnes() {
    Subject.of(Pair.class)
        .roundTrips(new Pair(1, 2), "{'a':1,'b':2}")
        .reads("{'x':{'a':[9]},'\\u0062':2,'y':null,'a':1}", new Pair(1, 2))
        .refuses("[]", JsonError.WRONG_KIND, "", "object", "array");
  }

  @Test
  void bindsGenericTypes() {
    Subject.of(new TypeRef<Box<Box<Short>>>() {})
        .roundTrips(
            new Box<>(new Box<>((short) 1, List.of((short) 2)), List.of()),
            "{'item':{'item':1,'more':[2]},'more':[]}");
    Subject.of(new TypeRef<Measured<?>>() {})
        .roundTrips(new Measured<>(new Pair(1, 2)), "{'value':{'a':1,'b':2}}");
    assertThat(TypeRef.of(List.class, TypeRef.of(String[].class)))
        .isEqualTo(new TypeRef<List<String[]>>() {})
        .hasToString("java.util.List<java.lang.String[]>");
    assertThatThrownBy(ObjectsTest::unknownAtRunTime)
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("type variable T");
  }

  private static <T> TypeRef<List<T>> unknownAtRunTime() {
    return new TypeRef<List<T>>() {};
  }

  @Test
  void keepsTheMembersOfEachLevelOfARecursiveType() {
    Node node = null;
    String text = "null";
    for (int id = 0; id < 50; id++) {
      node = new Node(id, "n" + id, node, id + 0.5);
      text = "{'id':" + id + ",'name':'n" + id + "','next':" + text + ",'weight':" + id + ".5}";
    }
    Subject.of(Node.class).roundTrips(node, text);
  }

  @Test
  void bindsInheritedFieldsButNotStaticOrTransientOnes() {
    Subject.of(Account.class)
        .keeps(
            new Account(),
            "{'id':null,'version':3,'owner':'nobody','open':true,'rate':0.5,'note':null,'tags':['new']}")
        .readsSo(
            "{'id':7,'version':4,'cache':'x','instances':1,'tags':['a'],'open':false}",
            account -> {
              assertThat(account.id).isEqualTo((short) 7);
              assertThat(account.version()).isEqualTo(4);
              assertThat(account.cache).isEqualTo("kept");
              assertThat(Base.instances).isZero();
              assertThat(account.tags).containsExactly("a");
              assertThat(account.open).isFalse();
            });
  }

  @Test
  void keepsTheInitialValueOfAMissingField() {
    Subject.of(Account.class)
        .readsSo(
            "{}",
            account -> {
              assertThat(account)
                  .usingRecursiveComparison()
                  .ignoringFields("note")
                  .isEqualTo(new Account());
              assertThat(account.note).isEmpty();
            })
        .readsSo("{'owner':null}", account -> assertThat(account.owner).isNull())
        .refuses("{'open':null}", JsonError.WRONG_KIND, "/open");
  }

  @Test
  void writesTheFieldsOfASubclass() {
    Subject.of(new TypeRef<Base<Short>>() {}).writes(new Account(), Json.serialize(new Account()));
    assertThat(Json.serialize(new Account())).contains("owner");
  }

  @Test
  void fillsAnExistingInstance() {
    JsonMapper mapper = Subject.DEFAULT;
    Account account = new Account();
    assertThat(mapper.parseInto(JsonSource.of(json("{'owner':'me','rate':2}")), account))
        .isSameAs(account);
    mapper.valueInto(Json.object("id", 4), account);
    fails(
        () -> mapper.valueInto(Json.object("owner", "you", "open", 1), account),
        JsonError.WRONG_KIND,
        "/open");
    assertThat(List.<Object>of(account.owner, account.rate, account.id))
        .containsExactly("me", 2.0, (short) 4);

    Base<Byte> generic =
        mapper.parseInto(
            JsonSource.of(json("{'id':1}")), new Base<>(), new TypeRef<Base<Byte>>() {});
    assertThat(generic.id).isEqualTo((byte) 1);
    fails(
        () -> mapper.valueInto(Json.object(), new Pair(1, 2)),
        UNSUPPORTED_TYPE,
        "",
        "cannot be filled");
    fails(() -> mapper.valueInto(JsonNull.INSTANCE, account), JsonError.WRONG_KIND, "");
  }

  static final class Immutable {
    final int size;

    Immutable(String content) {
      size = content.length();
    }
  }

  static final class Shadowing extends Base<String> {
    int version;
  }

  interface Unknowable {}

  @Test
  void saysWhyAClassCannotBeBound() {
    Subject.of(Immutable.class)
        .writes(new Immutable("x"), "{'size':1}")
        .refuses("{}", UNSUPPORTED_TYPE, "", "constructor without parameters");
    Subject.of(Shadowing.class).refuses("{}", UNSUPPORTED_TYPE, "", "'version'");
    Subject.of(Unknowable.class).refuses("{}", UNSUPPORTED_TYPE, "", "abstract");
  }

  @Test
  void givesMissingReferencesNullAndMissingOptionalsEmpty() {
    Subject.of(Node.class).reads("{'id':1,'weight':0}", new Node(1, null, null, 0));
    Subject.of(Note.class)
        .reads("{}", new Note(Optional.empty()))
        .roundTrips(new Note(Optional.empty()), "{'s':null}");
    Subject.of(Pair[].class).refuses("[{'a':1,'b':2},{'a':1}]", MISSING_MEMBER, "/1", "'b'");
  }

  @Test
  void aRepeatHidesNoGap() {
    Subject.of(Pair.class).refuses("{'a':1,'a':2}", MISSING_MEMBER, "", "'b'");
  }

  record Single(int n) {}

  static final class Holder {
    int n;
  }

  @ParameterizedTest
  @CsvSource({"LAST_WINS, 2", "FIRST_WINS, 1"})
  void appliesOneRuleForRepeatsToRecordsMapsAndTrees(DuplicateKeys rule, int winner) {
    ParseOptions options = ParseOptions.defaults().duplicateKeys(rule);
    JsonMapper mapper = JsonMapper.builder().parseOptions(options).build();
    String text = json("{'n':1,'n':2}");
    for (Class<?> type :
        List.of(Single.class, Holder.class, Map.class, Object.class, JsonValue.class)) {
      assertThat(Json.valueFrom(mapper.parse(text, type))).isEqualTo(Json.object("n", winner));
      assertThat(Json.valueFrom(mapper.valueTo(Json.parse(text, options), type)))
          .isEqualTo(Json.object("n", winner));
    }
    Subject.of(new TypeRef<Map<Integer, Integer>>() {})
        .with(JsonMapper.builder().parseOptions(options))
        .reads("{'1':1,'1.0':2}", Map.of(1, winner));
  }

  @Test
  void rejectsRepeatsEverywhereIfAsked() {
    JsonMapperBuilder builder =
        JsonMapper.builder()
            .parseOptions(ParseOptions.defaults().duplicateKeys(DuplicateKeys.REJECT));
    for (Class<?> type : List.of(Single.class, Map.class, JsonValue.class)) {
      assertThat(
              catchThrowableOfType(
                      JsonException.class, () -> builder.build().parse(json("{'n':1,'n':2}"), type))
                  .error())
          .isEqualTo(JsonError.DUPLICATE_KEY);
    }
    Subject.of(new TypeRef<Map<Integer, Integer>>() {})
        .with(builder)
        .refuses("{'1':1,'1.0':2}", JsonError.DUPLICATE_KEY, "/1.0");
  }

  @SuppressWarnings("ArrayRecordComponent") // arrays are under test
  record Loose(
      int n,
      char c,
      Long boxed,
      String text,
      List<String> list,
      Map<String, String> map,
      int[] array,
      Optional<String> maybe,
      Pair pair) {}

  @Test
  void fillsMissingMembersWithZeroIfAsked() {
    Subject.of(Loose.class)
        .with(JsonMapper.builder().fillMissingWithZero(true))
        .readsSo(
            "{}",
            loose ->
                assertThat(loose)
                    .usingRecursiveComparison()
                    .isEqualTo(
                        new Loose(
                            0,
                            '\0',
                            0L,
                            "",
                            List.of(),
                            Map.of(),
                            new int[0],
                            Optional.empty(),
                            null)))
        .refuses("{'n':null}", JsonError.WRONG_KIND, "/n");
    Subject.of(Node[].class)
        .with(JsonMapper.builder().fillMissingWithZero(true))
        .reads(
            "[{'id':5,'weight':1},{}]",
            new Node[] {new Node(5, "", null, 1), new Node(0, "", null, 0)});
  }

  @Test
  void requiresEveryMemberIfAsked() {
    JsonMapperBuilder strict = JsonMapper.builder().requireAllMembers(true);
    Subject.of(Note.class)
        .with(strict)
        .refuses("{}", MISSING_MEMBER, "", "'s'")
        .roundTrips(new Note(Optional.empty()), "{'s':null}");
    Subject.of(Holder.class).with(strict).refuses("{}", MISSING_MEMBER, "", "'n'");
    assertThatThrownBy(strict.fillMissingWithZero(true)::build)
        .isInstanceOf(IllegalStateException.class);
  }

  record Sparse(
      String a, OptionalInt b, List<String> c, @JsonMember(defaultJson = "1") Integer d) {}

  @Test
  void omitsNullsThatReadBackAsNull() {
    Subject.of(Sparse.class)
        .with(JsonMapper.builder().omitNulls(true))
        .roundTrips(new Sparse(null, OptionalInt.empty(), null, null), "{'d':null}")
        .roundTrips(
            new Sparse("", OptionalInt.of(0), Arrays.asList((String) null), 2),
            "{'a':'','b':0,'c':[null],'d':2}");
  }

  record Chain(String name, Optional<Chain> next) {}

  @Test
  void omitsNullsAtEveryDepth() {
    Chain chain = new Chain(null, Optional.empty());
    for (int level = 0; level < 50; level++) {
      chain = new Chain(null, Optional.of(chain));
    }
    Subject.of(Chain.class)
        .with(JsonMapper.builder().omitNulls(true))
        .roundTrips(chain, "{'next':".repeat(50) + "{}" + "}".repeat(50));
  }

  @Test
  void rejectsUnknownKeysIfAsked() {
    Subject.of(Pair[].class)
        .with(JsonMapper.builder().rejectUnknownKeys(true))
        .refuses("[{'a':1,'c':2}]", JsonError.UNKNOWN_MEMBER, "/0/c", "'a', 'b'", "'c'");
  }

  record Positive(int n) {
    Positive {
      if (n <= 0) {
        throw new IllegalArgumentException("not positive");
      }
    }
  }

  @Test
  void makesAConstructorsExceptionTheCause() {
    Subject.of(Positive[].class)
        .refuses("[{'n':1},{'n':0}]", JsonError.INVALID_VALUE, "/1", "Positive");
    assertThatThrownBy(() -> Json.parse("{\"n\":0}", Positive.class))
        .cause()
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("not positive");
  }

  @SuppressWarnings("UnusedVariable") // bound by reflection
  static final class Wide {
    int f0,
        f1,
        f2,
        f3,
        f4,
        f5,
        f6,
        f7,
        f8,
        f9,
        f10,
        f11,
        f12,
        f13,
        f14,
        f15,
        f16,
        f17,
        f18,
        f19,
        f20,
        f21,
        f22,
        f23,
        f24,
        f25,
        f26,
        f27,
        f28,
        f29,
        f30,
        f31,
        f32,
        f33,
        f34,
        f35,
        f36,
        f37,
        f38,
        f39,
        f40,
        f41,
        f42,
        f43,
        f44,
        f45,
        f46,
        f47,
        f48,
        f49,
        f50,
        f51,
        f52,
        f53,
        f54,
        f55,
        f56,
        f57,
        f58,
        f59,
        f60,
        f61,
        f62,
        f63,
        f64,
        f65,
        f66,
        f67,
        f68,
        f69;
  }

  @Test
  void tracksMoreThanSixtyFourMembers() {
    JsonObject object = new JsonObject();
    IntStream.range(0, 70).forEach(i -> object.put("f" + i, JsonNumber.of(i + 1)));
    Subject<Wide> wide = Subject.of(Wide.class).with(JsonMapper.builder().requireAllMembers(true));
    wide.readsSo(object.toString(), read -> wide.writes(read, object.toString()));
    object.remove("f65");
    wide.refuses(object.toString(), MISSING_MEMBER, "", "'f65'");
  }
}
