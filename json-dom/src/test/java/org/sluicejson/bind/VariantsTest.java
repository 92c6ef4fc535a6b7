package org.sluicejson.bind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sluicejson.core.JsonError.INVALID_VALUE;
import static org.sluicejson.core.JsonError.MISSING_MEMBER;
import static org.sluicejson.core.JsonError.UNSUPPORTED_TYPE;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.sluicejson.Json;
import org.sluicejson.bind.JsonVariants.Tagging;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonWriter;
import org.sluicejson.core.ParseOptions;

class VariantsTest {
  sealed interface Shape permits Circle, Compound {}

  sealed interface Compound extends Shape permits Group {}

  record Circle(int radius) implements Shape {}

  @JsonName("group")
  record Group(List<Shape> parts, int id) implements Compound {}

  private static final Circle CIRCLE = new Circle(1);
  private static final Group GROUP = new Group(List.of(CIRCLE), 2);

  @Test
  void findsTheDiscriminatorAtAnyPosition() {
    Subject.of(Shape.class)
        .with(JsonMapper.builder().rejectUnknownKeys(true))
        .roundTrips(GROUP, "{'type':'group','parts':[{'type':'Circle','radius':1}],'id':2}")
        .reads("{'parts':[{'radius':1,'type':'Circle'}],'type':'group','id':2}", GROUP)
        .reads("{'type':'group','radius':1,'type':'Circle'}", CIRCLE)
        .refuses("{'radius':1}", MISSING_MEMBER, "", "'type'", "'Circle', 'group'")
        .refuses("{'type':1}", JsonError.WRONG_KIND, "/type")
        .refuses("[]", JsonError.WRONG_KIND, "")
        .refuses(
            "{'parts':[{'radius':'x','type':'Circle'}],'type':'group'}",
            JsonError.WRONG_KIND,
            "/parts/0/radius");
    JsonMapper first =
        JsonMapper.builder()
            .parseOptions(ParseOptions.defaults().duplicateKeys(DuplicateKeys.FIRST_WINS))
            .build();
    assertThat(
            first.parse(Subject.json("{'type':'Circle','radius':1,'type':'group'}"), Shape.class))
        .isEqualTo(CIRCLE);
  }

  @Test
  void neverTakesANameForAClass() {
    Subject.of(Shape.class)
        .refuses("{'type':'" + Circle.class.getName() + "','radius':1}", INVALID_VALUE, "/type");
  }

  @Test
  void anAlternativeKeepsItsTagWhateverItIsDeclaredAs() {
    assertThat(Json.parse(Json.serialize(List.of(CIRCLE, GROUP)), Shape[].class))
        .containsExactly(CIRCLE, GROUP);
    Subject.of(Circle.class)
        .roundTrips(CIRCLE, "{'type':'Circle','radius':1}")
        .reads("{'radius':1}", CIRCLE)
        .refuses("{'type':'group'}", INVALID_VALUE, "/type");
    Subject.of(Compound.class).refuses("{'type':'Circle','radius':1}", INVALID_VALUE, "/type");
  }

  @Test
  void bindsByAWrappingKey() {
    JsonMapperBuilder wrapped = JsonMapper.builder().variants(Shape.class, Tagging.WRAPPER);
    Subject.of(Shape.class)
        .with(wrapped)
        .roundTrips(GROUP, "{'group':{'parts':[{'Circle':{'radius':1}}],'id':2}}")
        .refuses("{}", MISSING_MEMBER, "")
        .refuses("{'Square':{}}", INVALID_VALUE, "/Square")
        .refuses("{'Circle':{'radius':1},'group':{}}", JsonError.UNKNOWN_MEMBER, "/group");
    Subject.of(Circle.class).with(wrapped).roundTrips(CIRCLE, "{'Circle':{'radius':1}}");
  }

  @JsonVariants(Tagging.UNTAGGED)
  sealed interface Id permits Small, Large, Keyword, Word {}

  @JsonShape(JsonShape.Kind.WRAPPED)
  record Small(byte value) implements Id {}

  @JsonShape(JsonShape.Kind.WRAPPED)
  record Large(long value) implements Id {}

  enum Keyword implements Id {
    ALL
  }

  @JsonShape(JsonShape.Kind.WRAPPED)
  record Word(String value) implements Id {}

  @Test
  void takesTheFirstUntaggedAlternativeThatFits() {
    Subject.of(Id[].class)
        .roundTrips(
            new Id[] {new Small((byte) 1), new Large(300), Keyword.ALL, new Word("x"), null},
            "[1,300,'ALL','x',null]")
        .refuses("[1,{}]", INVALID_VALUE, "/1", "'Small', 'Large', 'Keyword', 'Word'");
    Subject.of(Shape.class)
        .with(JsonMapper.builder().variants(Shape.class, Tagging.UNTAGGED))
        .roundTrips(GROUP, "{'parts':[{'radius':1}],'id':2}");
    Subject.of(Id.class)
        .with(JsonMapper.builder().subtype(Id.class, Large.class, "first"))
        .reads("1", new Large(1));
  }

  @JsonVariants(Tagging.UNTAGGED)
  sealed interface Chain permits Left, Right {}

  record Left(Chain next, int left) implements Chain {}

  record Right(Chain next, Leaf right) implements Chain {}

  record Leaf() {}

  @Test
  void backtracksWithoutReadingAValueExponentiallyOften() {
    int levels = 40;
    AtomicInteger reads = new AtomicInteger();
    // Through a user's codec too, which passes on nothing but the reader.
    JsonMapperBuilder counting = JsonMapper.builder();
    JsonCodec<Chain> delegate =
        new JsonCodec<>() {
          private final JsonMapper inner =
              counting.member(Left.class, "next", MemberOptions.defaults().codec(this)).build();

          @Override
          public Chain read(JsonReader reader) {
            assertThat(reads.incrementAndGet()).isLessThan(10 * levels);
            return inner.codec(Chain.class).read(reader);
          }

          @Override
          public void write(JsonWriter writer, Chain value) {
            inner.codec(Chain.class).write(writer, value);
          }
        };
    String good = "{'next':".repeat(levels) + "null" + ",'right':{}}".repeat(levels);
    assertThat(delegate.read(JsonReader.of(Subject.json(good)))).isInstanceOf(Right.class);
    assertThat(reads.get()).isBetween(levels, levels + 1);

    Subject.of(Chain.class)
        .readsSo(good, chain -> assertThat(Json.serialize(chain)).isEqualTo(Subject.json(good)))
        .refuses("{'next':".repeat(levels) + "0" + "}".repeat(levels), INVALID_VALUE, "");
  }

  sealed interface Result<T> permits Ok, Failed {}

  record Ok<V>(V value) implements Result<V> {}

  record Failed<V>(String why) implements Result<V> {}

  @Test
  void passesTypeArgumentsToAlternatives() {
    Subject.of(new TypeRef<Result<Short>>() {})
        .roundTrips(new Ok<>((short) 1), "{'type':'Ok','value':1}")
        .roundTrips(new Failed<>("x"), "{'type':'Failed','why':'x'}");
  }

  interface Animal {}

  record Dog(String name) implements Animal {}

  record Cat(String kind) implements Animal {}

  @JsonVariants(key = "is", subtypes = Car.class)
  static class Vehicle {
    int wheels = 2;
  }

  static class Car extends Vehicle {
    int doors;
  }

  @Test
  void bindsRegisteredSubtypes() {
    JsonMapperBuilder animals =
        JsonMapper.builder()
            .subtype(Animal.class, Dog.class, "dog")
            .discriminator(Animal.class, "kind");
    Subject.of(Animal.class)
        .with(animals)
        .roundTrips(new Dog("Rex"), "{'kind':'dog','name':'Rex'}")
        .refusesToWrite(new Cat(""), UNSUPPORTED_TYPE, "", "Cat is not an alternative")
        .with(animals.subtype(Animal.class, Cat.class, "cat"))
        .roundTrips(new Cat("cat"), "{'kind':'cat'}")
        .writes(new Cat(null), "{'kind':'cat'}")
        .refusesToWrite(new Cat("dog"), INVALID_VALUE, "", "is the tag");
    Subject.of(Vehicle.class)
        .keeps(new Vehicle(), "{'is':'Vehicle','wheels':2}")
        .keeps(new Car(), "{'is':'Car','wheels':2,'doors':0}");
    assertThat(Subject.DEFAULT.valueInto(Json.object("doors", 5, "is", "Car"), new Car()).doors)
        .isEqualTo(5);
  }

  @Test
  void tagsAnAlternativeThatHasAUsersCodec() {
    JsonCodec<Circle> diameter =
        JsonCodec.ofValue(
            tree -> new Circle(tree.at("d").asInt() / 2),
            circle -> Json.object("d", 2 * circle.radius()));
    Subject.of(Shape.class)
        .with(JsonMapper.builder().codec(Circle.class, diameter))
        .roundTrips(CIRCLE, "{'type':'Circle','d':2}");
  }

  @Test
  void refusesFamiliesThatCannotWork() {
    Subject.of(Id.class)
        .with(JsonMapper.builder().discriminator(Id.class, "t"))
        .refusesToWrite(Keyword.ALL, UNSUPPORTED_TYPE, "", "WRAPPER or UNTAGGED");
    Subject.of(Shape.class)
        .with(JsonMapper.builder().subtype(Shape.class, Circle.class, "group"))
        .refuses("{}", UNSUPPORTED_TYPE, "", "two alternatives");
  }
}
