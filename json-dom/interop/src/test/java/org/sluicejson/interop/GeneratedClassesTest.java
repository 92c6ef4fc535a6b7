package org.sluicejson.interop;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import static org.assertj.core.api.Assertions.assertThat;

import org.sluicejson.Json;

import java.util.List;

import org.sluicejson.bind.JsonMapper;

import org.junit.jupiter.api.Test;

import tools.jackson.module.kotlin.KotlinModule;

import com.google.gson.annotations.JsonAdapter;

import com.google.gson.annotations.SerializedName;

import static org.sluicejson.interop.Peer.json;

import static org.sluicejson.interop.Peer.GSON;

import static org.sluicejson.interop.Peer.JACKSON;

import tools.jackson.databind.ser.std.ToStringSerializer;

import tools.jackson.databind.PropertyNamingStrategies;

import tools.jackson.databind.annotation.JsonPOJOBuilder;

import tools.jackson.databind.annotation.JsonNaming;

import tools.jackson.databind.annotation.JsonSerialize;

import tools.jackson.databind.annotation.JsonDeserialize;

import com.fasterxml.jackson.annotation.ObjectIdGenerators;

import com.fasterxml.jackson.annotation.Nulls;

import com.fasterxml.jackson.annotation.JsonView;

import com.fasterxml.jackson.annotation.JsonValue;

import com.fasterxml.jackson.annotation.JsonUnwrapped;

import com.fasterxml.jackson.annotation.JsonTypeName;

import com.fasterxml.jackson.annotation.JsonTypeInfo;

import com.fasterxml.jackson.annotation.JsonSubTypes;

import com.fasterxml.jackson.annotation.JsonSetter;

import com.fasterxml.jackson.annotation.JsonRawValue;

import com.fasterxml.jackson.annotation.JsonPropertyOrder;

import com.fasterxml.jackson.annotation.JsonProperty;

import com.fasterxml.jackson.annotation.JsonManagedReference;

import com.fasterxml.jackson.annotation.JsonKey;

import com.fasterxml.jackson.annotation.JsonInclude;

import com.fasterxml.jackson.annotation.JsonIgnoreType;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;

import com.fasterxml.jackson.annotation.JsonIgnore;

import com.fasterxml.jackson.annotation.JsonIdentityInfo;

import com.fasterxml.jackson.annotation.JsonGetter;

import com.fasterxml.jackson.annotation.JsonFormat;

import com.fasterxml.jackson.annotation.JsonCreator;

import com.fasterxml.jackson.annotation.JsonBackReference;

import com.fasterxml.jackson.annotation.JsonAutoDetect;

import com.fasterxml.jackson.annotation.JsonAnySetter;

import com.fasterxml.jackson.annotation.JsonAnyGetter;

import com.fasterxml.jackson.annotation.JsonAlias;

/** Classes that Lombok and the Kotlin compiler made. */
class GeneratedClassesTest {
  private static final List<JsonMapper> MAPPERS = List.of(JsonMapper.builder().build(), JACKSON.ours());

  @Test
  void readsLomboksClassesThroughConstructorsAndBuilders() {
    List<Object> values =
        List.of(new Lombok.Point(1, 2, "a"), new Lombok.Bean("a", true, false), Lombok.Built.builder().name("a").retries(1).build(),
            Lombok.Shipment.builder().name("a").tag("t").build(), Lombok.Parcel.builder().id("a").grams(1).build());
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
        assertThat(mapper.parse(json("{'id':" + id + ",'nickname':null}"), Profile.class)).isEqualTo(new Profile(id, "x", null, List.of("new"), true));
      }
      assertThat(mapper.serialize(mapper.parse(json("{'email':'a@b'}"), Contact.class))).isEqualTo(json("{'email':'a@b','rank':3}"));
      assertThat(mapper.parse(json("{'user_name':'u'}"), Renamed.class)).isEqualTo(new Renamed("u"));
    }
  }

  @Test
  void refusesNullWhereKotlinDoes() {
    for (JsonMapper mapper : MAPPERS) {
      assertThatThrownBy(() -> mapper.parse(json("{'id':1,'name':null}"), Profile.class)).hasMessageStartingWith("/name: ");
      assertThatThrownBy(() -> mapper.parse(json("{'label':null}"), Counter.class)).hasMessageStartingWith("/label: ");
      assertThatThrownBy(() -> mapper.parse("{}", Renamed.class)).hasMessageContaining("user_name");
    }
  }

  @Test
  void agreesWithJacksonsModuleForKotlin() {
    var theirs = Peer.JACKSON_3.rebuild().addModule(new KotlinModule.Builder().build()).build();
    Peer kotlin = new Peer(JACKSON.ours(), (value, type) -> theirs.writeValueAsString(value), (text, type) -> theirs.readValue(text, theirs.constructType(type)));
    List.of(new Profile(1, "n", "k", List.of(), false), new Renamed("u"), new Counter(), theirs.readValue(json("{'email':'a@b'}"), Contact.class)).forEach(kotlin::agreesOn);
  }
}
