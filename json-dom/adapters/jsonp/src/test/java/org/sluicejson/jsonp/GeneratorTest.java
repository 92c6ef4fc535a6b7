package org.sluicejson.jsonp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sluicejson.jsonp.Providers.OURS;
import static org.sluicejson.jsonp.Providers.PARSSON;
import static org.sluicejson.jsonp.Providers.read;

import jakarta.json.JsonValue;
import jakarta.json.spi.JsonProvider;
import jakarta.json.stream.JsonGenerationException;
import jakarta.json.stream.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluicejson.core.WriteOptions;

class GeneratorTest {
  private static String generate(
      JsonProvider provider, Map<String, ?> config, Consumer<JsonGenerator> calls) {
    StringWriter text = new StringWriter();
    try (JsonGenerator generator = provider.createGeneratorFactory(config).createGenerator(text)) {
      calls.accept(generator);
    }
    return text.toString();
  }

  @Test
  void writesAsParssonDoes() {
    Consumer<JsonGenerator> calls =
        out ->
            out.writeStartObject()
                .write("a\n", "é😀\"\u0001")
                .write("b", new BigDecimal("1E+3"))
                .writeStartArray("c")
                .write(1)
                .write(0.25)
                .writeNull()
                .write(read(PARSSON, "{\"d\":[true]}"))
                .writeEnd()
                .writeKey("e")
                .write(BigInteger.TEN.pow(30))
                .writeEnd();
    for (Map<String, ?> config :
        List.of(Map.<String, Object>of(), Map.of(JsonGenerator.PRETTY_PRINTING, true))) {
      assertThat(generate(OURS, config, calls)).isEqualTo(generate(PARSSON, config, calls));
    }
  }

  @ParameterizedTest
  @ValueSource(
      doubles = {
        0,
        -0.0,
        1,
        -100,
        0.001,
        0.00099,
        9999999.5,
        1e7,
        1e21,
        1.5e-9,
        0.1,
        Double.MAX_VALUE
      })
  void spellsADoubleAsTheApiSays(double value) {
    assertThat(generate(OURS, Map.of(), out -> out.write(value)))
        .isEqualTo(BigDecimal.valueOf(value).toString());
  }

  @Test
  void goesOnAfterARefusedCall() {
    String text =
        generate(
            OURS,
            Map.of(),
            out -> {
              out.writeStartObject();
              assertThatThrownBy(() -> out.write("a", Double.NaN))
                  .isInstanceOf(NumberFormatException.class);
              assertThatThrownBy(() -> out.write("a", (String) null))
                  .isInstanceOf(NullPointerException.class);
              assertThatThrownBy(out::writeStartArray).isInstanceOf(JsonGenerationException.class);
              out.write("b", 1).writeEnd();
            });
    assertThat(text).isEqualTo("{\"b\":1}");
  }

  @Test
  void closesOnlyAFinishedDocumentsStream() {
    List<String> calls = new ArrayList<>();
    JsonGenerator generator =
        OURS.createGenerator(
            new ByteArrayOutputStream() {
              @Override
              public void close() {
                calls.add("close");
              }
            });
    assertThatThrownBy(generator::close).isInstanceOf(JsonGenerationException.class);
    generator.writeStartArray();
    assertThatThrownBy(generator::close).isInstanceOf(JsonGenerationException.class);
    assertThat(calls).isEmpty();
    JsonGenerator finished =
        OURS.createGenerator(
            new StringWriter() {
              @Override
              public void close() {
                calls.add("close");
              }
            });
    finished.write(1).close();
    finished.close();
    assertThat(calls).containsExactly("close");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-32LE", "ISO-8859-1", "US-ASCII"})
  void losesNoCharacterInAnyCharset(String name) {
    Charset charset = Charset.forName(name);
    JsonValue value = read("[\"é€😀\"]");
    ByteArrayOutputStream written = new ByteArrayOutputStream();
    OURS.createWriterFactory(null).createWriter(written, charset).write(value);
    ByteArrayOutputStream generated = new ByteArrayOutputStream();
    OURS.createGeneratorFactory(null).createGenerator(generated, charset).write(value).close();
    assertThat(read(PARSSON, written.toString(charset))).isEqualTo(value);
    assertThat(generated.toByteArray()).isEqualTo(written.toByteArray());
  }

  @Test
  void takesTheLibrarysOptions() {
    Map<String, ?> config =
        Map.of(
            SluiceJsonProvider.WRITE_OPTIONS,
            WriteOptions.defaults().sortKeys(true).htmlSafe(true));
    assertThat(generate(OURS, config, out -> out.write(read("{\"b\":\"<\",\"a\":1}"))))
        .isEqualToIgnoringCase("{\"a\":1,\"b\":\"\\u003c\"}");
  }
}
