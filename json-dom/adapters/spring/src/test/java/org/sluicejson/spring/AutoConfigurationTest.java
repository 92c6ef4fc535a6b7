package org.sluicejson.spring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluicejson.core.testing.ChildJvm;
import org.sluicejson.spring.sample.Application;
import org.sluicejson.spring.sample.Application.Stack;
import org.sluicejson.spring.sample.SnakeCase;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.core.ResolvableType;
import org.springframework.hateoas.EntityModel;
import tools.jackson.databind.node.ObjectNode;

@ExtendWith(OutputCaptureExtension.class)
class AutoConfigurationTest {
  private static final String SNAKE_CASE = "spring.jackson.property-naming-strategy=SNAKE_CASE";

  @Test
  void warnsOfJacksonsPropertiesUnlessTheApplicationHasItsOwnMapper(CapturedOutput output) {
    new Application(Stack.MVC, List.of(SnakeCase.class), SNAKE_CASE).close();
    assertThat(output.getAll()).doesNotContain("property-naming-strategy");
    new Application(Stack.MVC, List.of(), SNAKE_CASE).close();
    assertThat(output.getAll()).contains("property-naming-strategy");
  }

  @kotlinx.serialization.Serializable
  record ForKotlin() {}

  @ParameterizedTest
  @ValueSource(classes = {ObjectNode.class, ObjectNode[].class, EntityModel.class, ForKotlin.class})
  void leavesTheClassesOfOtherLibrariesToThem(Class<?> type) {
    ResolvableType list = ResolvableType.forClassWithGenerics(List.class, type);
    assertThat(new SluiceHttpMessageConverter(Decoding.MAPPER).canWrite(type, null)).isFalse();
    assertThat(new SluiceEncoder(Decoding.MAPPER).canEncode(list, null)).isFalse();
    assertThat(new SluiceDecoder(Decoding.MAPPER).canDecode(list, null)).isFalse();
  }

  /** Prints what the application answers to a good and a bad body. */
  static final class Probe {
    public static void main(String[] arguments) {
      try (Application application = new Application(Stack.valueOf(arguments[0]), List.of())) {
        System.out.println(application.post("/item", "{\"count\":1}").body());
        System.out.println(application.post("/item", "{\"count\":[]}").body());
        System.out.println(application.get("/failure").body());
      }
    }

    private Probe() {}
  }

  @ParameterizedTest
  @CsvSource({
    "MVC, webflux|webclient|reactor|netty|http-codec",
    "WEBFLUX, webmvc|servlet|tomcat-(embed-core|embed-web|\\d)|restclient|http-converter"
  })
  void servesWithNeitherJacksonNorTheOtherStack(Stack stack, String otherStack) throws Exception {
    Pattern absent = Pattern.compile("jackson|actuator|hateoas|" + otherStack);
    String output =
        ChildJvm.runWithout(jar -> absent.matcher(jar).find(), Probe.class, stack.name());
    assertThat(output)
        .contains(
            "{\"articleName\":null,\"count\":1,\"price\":null}",
            "\"pointer\":\"/count\"",
            "\"path\":\"/failure\"");
  }
}
