package org.sluicejson.examples.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.sluicejson.Json;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.bind.TypeRef;
import org.sluicejson.examples.manual.BindingExamples.Payload;
import org.sluicejson.examples.manual.BindingExamples.Probe;
import org.sluicejson.examples.manual.BindingExamples.Rocket;
import org.sluicejson.examples.manual.BindingExamples.Secret;
import org.sluicejson.examples.manual.BindingExamples.Stage;

class BindingExamplesTest {
  @Test
  void theOneLinersGoThroughTextAndTrees() {
    assertThat(BindingExamples.oneLiners("{\"stages\":[{\"engineCount\":9}]}"))
        .isEqualTo("[{\"engineCount\":9}]");
  }

  @Test
  void theMapperFollowsItsSettings() {
    JsonMapper mapper = BindingExamples.mapper();
    assertThat(mapper.serialize(new Rocket("A", List.of(new Stage(1)), Optional.empty())))
        .isEqualTo("{\"name\":\"A\",\"stages\":[{\"engine_count\":1}]}");
    assertThat(mapper.serialize(Locale.UK)).isEqualTo("\"en-GB\"");
    assertThatThrownBy(() -> mapper.parse("{\"stages\":[{\"engine_count\":40}]}", Rocket.class))
        .hasMessage("/stages/0/engine_count: 40 is outside 1..31");
  }

  @Test
  void thePresetCoerces() {
    assertThat(BindingExamples.likeJackson().parse("\"12\"", int.class)).isEqualTo(12);
  }

  @Test
  void theVariantIsTagged() {
    assertThat(Json.parse("{\"kind\":\"probe\",\"target\":\"Io\"}", Payload.class))
        .isEqualTo(new Probe("Io"));
  }

  @Test
  void theFactoryReadsASecretAndHidesIt() {
    JsonMapper mapper = JsonMapper.builder().factory(BindingExamples.SECRETS).build();
    assertThat(mapper.parse("7", new TypeRef<Secret<Integer>>() {})).isEqualTo(new Secret<>(7));
    assertThat(mapper.serialize(new Secret<>(7))).isEqualTo("\"***\"");
  }

  @Test
  void theChunksMakeTwoStages() {
    List<Stage> stages = new ArrayList<>();
    BindingExamples.chunks(
        BindingExamples.mapper(),
        List.of(UTF_8.encode("{\"engine_count\":1"), UTF_8.encode("2}{\"engine_count\":3}")),
        stages::add);
    assertThat(stages).containsExactly(new Stage(12), new Stage(3));
  }
}
