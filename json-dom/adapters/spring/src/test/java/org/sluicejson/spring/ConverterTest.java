package org.sluicejson.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluicejson.bind.JsonCodec;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.bind.TypeRef;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.WriteOptions;
import org.sluicejson.spring.sample.Shop;
import org.sluicejson.spring.sample.Shop.Page;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.support.ResourceRegion;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.http.converter.HttpMessageNotWritableException;
import org.springframework.mock.http.MockHttpInputMessage;
import org.springframework.mock.http.MockHttpOutputMessage;
import org.springframework.util.unit.DataSize;
import org.springframework.web.server.ResponseStatusException;

/** The converter by itself. This also runs on Spring Boot 3. */
class ConverterTest {
  private static final JsonMapper MAPPER = JsonMapper.builder().likeJackson().build();
  private static final Type PAGE_OF_TEXT =
      new ParameterizedTypeReference<Page<String>>() {}.getType();

  private final SluiceHttpMessageConverter converter =
      new SluiceHttpMessageConverter(MAPPER, DataSize.ofBytes(100));

  private static String written(JsonMapper mapper, Object value, Type declared, MediaType media)
      throws IOException {
    MockHttpOutputMessage message = new MockHttpOutputMessage();
    new SluiceHttpMessageConverter(mapper).write(value, declared, media, message);
    return message.getBodyAsString();
  }

  private static MockHttpInputMessage message(String json) {
    return new MockHttpInputMessage(json.getBytes(UTF_8));
  }

  @ParameterizedTest
  @ValueSource(
      classes = {String.class, byte[].class, ByteArrayResource.class, ResourceRegion.class})
  void leavesRawBodiesToOthers(Class<?> type) {
    assertThat(converter.canRead(type, null, MediaType.APPLICATION_JSON)).isFalse();
    assertThat(converter.canWrite(Object.class, type, MediaType.APPLICATION_JSON)).isFalse();
  }

  @Test
  void takesTheStringsWithinAValueButNotTheRegions() {
    assertThat(converter.canWrite(PAGE_OF_TEXT, Page.class, null)).isTrue();
    Type regions = new ParameterizedTypeReference<List<? extends ResourceRegion>>() {}.getType();
    assertThat(converter.canWrite(regions, ArrayList.class, null)).isFalse();
  }

  @Test
  void aCodecForAGenericTypeIsUsedUnlessAdviceReplacedTheValue() throws IOException {
    JsonCodec<Page<String>> joined =
        JsonCodec.ofString(
            text -> new Page<>(List.of(text), 1), page -> String.join("+", page.content()));
    JsonMapper mapper = JsonMapper.builder().codec(new TypeRef<Page<String>>() {}, joined).build();
    assertThat(written(mapper, new Page<>(List.of("a", "b"), 2), PAGE_OF_TEXT, null))
        .isEqualTo("\"a+b\"");
    assertThat(written(mapper, List.of(1), PAGE_OF_TEXT, null)).isEqualTo("[1]");
  }

  @Test
  void anEventKeepsToItsLineUnderAnIndentingMapper() throws IOException {
    JsonMapper mapper = JsonMapper.builder().writeOptions(WriteOptions.pretty()).build();
    assertThat(written(mapper, Map.of("a", 1), null, MediaType.TEXT_EVENT_STREAM))
        .isEqualTo("{\"a\": 1}");
    assertThat(written(mapper, Map.of("a", 1), null, MediaType.APPLICATION_JSON)).contains("\n");
  }

  @Test
  void aValueThatJsonCannotHoldIsNotWritable() {
    assertThatThrownBy(() -> written(JsonMapper.builder().build(), List.of(Double.NaN), null, null))
        .isInstanceOf(HttpMessageNotWritableException.class);
  }

  @Test
  void readsASubclassOfProblemWithItsMembersAndProperties() throws IOException {
    Shop.OutOfStock problem =
        (Shop.OutOfStock)
            converter.read(
                Shop.OutOfStock.class, message("{\"status\":410,\"available\":2,\"retry\":true}"));
    assertThat(problem.getStatus()).isEqualTo(410);
    assertThat(problem.getAvailable()).isEqualTo(2);
    assertThat(problem.getProperties()).isEqualTo(Map.of("retry", true));
  }

  @Test
  void anEndlessBodyIsReadOneBytePastTheLimit() {
    AtomicInteger taken = new AtomicInteger();
    InputStream endless =
        stream(
            () -> {
              taken.incrementAndGet();
              return (int) ' ';
            });
    assertThatThrownBy(() -> converter.read(Object.class, new MockHttpInputMessage(endless)))
        .isInstanceOf(ResponseStatusException.class);
    assertThat(taken).hasValue(101);
  }

  @Test
  void theMappersOwnLimitIsA413Too() {
    JsonMapper mapper =
        JsonMapper.builder().parseOptions(ParseOptions.defaults().maxDocumentLength(3)).build();
    assertThatThrownBy(
            () ->
                new SluiceHttpMessageConverter(mapper, DataSize.ofBytes(-1))
                    .read(Object.class, message("[1,2]")))
        .isInstanceOfSatisfying(
            ResponseStatusException.class,
            e -> assertThat(e.getStatusCode().value()).isEqualTo(413));
  }

  @Test
  void bytesThatAreNotOfTheCharsetAreRefused() {
    MockHttpInputMessage message = new MockHttpInputMessage(new byte[] {'"', (byte) 0x81, '"'});
    message.getHeaders().set("Content-Type", "application/json;charset=windows-1252");
    assertThatThrownBy(() -> converter.read(Object.class, message))
        .isInstanceOf(HttpMessageNotReadableException.class)
        .hasMessageContaining("windows-1252");
  }

  @Test
  void aFailureOfTheConnectionPassesThrough() {
    IOException failure = new IOException();
    InputStream broken =
        stream(
            () -> {
              throw failure;
            });
    assertThatThrownBy(() -> converter.read(Object.class, new MockHttpInputMessage(broken)))
        .isSameAs(failure);
  }

  private interface Bytes {
    int next() throws IOException;
  }

  @SuppressWarnings("InputStreamSlowMultibyteRead")
  private static InputStream stream(Bytes bytes) {
    return new InputStream() {
      @Override
      public int read() throws IOException {
        return bytes.next();
      }
    };
  }
}
