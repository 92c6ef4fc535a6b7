package org.sluicejson.interop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sluicejson.interop.Peer.JACKSON;
import static org.sluicejson.interop.Peer.json;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sluicejson.Json;
import org.sluicejson.bind.JsonMapper;
import tools.jackson.module.kotlin.KotlinModule;

/** Classes that Lombok and the Kotlin compiler made. */
class GeneratedClassesTest {
  private static final List<JsonMapper> MAPPERS =
      List.of(JsonMapper.builder().build(), JACKSON.ours());

  @Test
  void readsLomboksClassesThroughConstructorsAndBuilders() {
    List<Object> values =
        List.of(
            new Lombok.Point(1, 2, "a"),
            new Lombok.Bean("a", true, false),
            Lombok.Built.builder().name("a").retries(1).build(),
            Lombok.Shipment.builder().name("a").tag("t").build(),
            Lombok.Parcel.builder().id("a").grams(1).build());
    for (Object value : values) {
      JACKSON.writesAlike(value, value.getClass());
      for (JsonMapper mapper : MAPPERS) {
        assertThat(mapper.parse(mapper.serialize(value), value.getClass())).isEqualTo(value);
      }
    }
    assertThat(Json.parse("{}", Lombok.Built.class).getRetries()).isEqualTo(3);
    JACKSON.readsAlike(Lombok.Shipment.class, "{}", "{'tags':['a'],'retries':1}");
  }

  @Test
  void givesKotlinsMissingMembersTheirDefaults() {
    for (JsonMapper mapper : MAPPERS) {
      // Often enough for the type to be read as a hot one too.
      for (long id = 0; id < 300; id++) {
        assertThat(mapper.parse(json("{'id':" + id + ",'nickname':null}"), Profile.class))
            .isEqualTo(new Profile(id, "x", null, List.of("new"), true));
      }
      assertThat(mapper.serialize(mapper.parse(json("{'email':'a@b'}"), Contact.class)))
          .isEqualTo(json("{'email':'a@b','rank':3}"));
      assertThat(mapper.parse(json("{'user_name':'u'}"), Renamed.class))
          .isEqualTo(new Renamed("u"));
    }
  }

  @Test
  void refusesNullWhereKotlinDoes() {
    for (JsonMapper mapper : MAPPERS) {
      assertThatThrownBy(() -> mapper.parse(json("{'id':1,'name':null}"), Profile.class))
          .hasMessageStartingWith("/name: ");
      assertThatThrownBy(() -> mapper.parse(json("{'label':null}"), Counter.class))
          .hasMessageStartingWith("/label: ");
      assertThatThrownBy(() -> mapper.parse("{}", Renamed.class)).hasMessageContaining("user_name");
    }
  }

  @Test
  void agreesWithJacksonsModuleForKotlin() {
    var theirs = Peer.JACKSON_3.rebuild().addModule(new KotlinModule.Builder().build()).build();
    Peer kotlin =
        new Peer(
            JACKSON.ours(),
            (value, type) -> theirs.writeValueAsString(value),
            (text, type) -> theirs.readValue(text, theirs.constructType(type)));
    List.of(
            new Profile(1, "n", "k", List.of(), false),
            new Renamed("u"),
            new Counter(),
            theirs.readValue(json("{'email':'a@b'}"), Contact.class))
        .forEach(kotlin::agreesOn);
  }
}
