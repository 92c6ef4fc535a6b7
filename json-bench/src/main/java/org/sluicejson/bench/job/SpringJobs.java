package org.sluicejson.bench.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.sluicejson.bench.document.Document;
import org.sluicejson.bench.document.Messages;
import org.sluicejson.bench.job.Job.Answer;
import org.sluicejson.bench.library.JacksonLibrary;
import org.sluicejson.bench.library.SluiceLibrary;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.spring.SluiceDecoder;
import org.sluicejson.spring.SluiceEncoder;
import org.sluicejson.spring.SluiceHttpMessageConverter;
import org.springframework.core.ResolvableType;
import org.springframework.core.codec.Decoder;
import org.springframework.core.codec.Encoder;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferFactory;
import org.springframework.core.io.buffer.DefaultDataBufferFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.codec.json.JacksonJsonDecoder;
import org.springframework.http.codec.json.JacksonJsonEncoder;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.StreamWriteFeature;

/** The jobs of Spring's converter and codecs, in memory, called as Spring calls them. */
final class SpringJobs {
  private static final int BUFFER_BYTES = 8192;
  private static final MediaType JSON = MediaType.APPLICATION_JSON;
  private static final DataBufferFactory BUFFERS = DefaultDataBufferFactory.sharedInstance;

  private record Adapter(
      HttpMessageConverter<Object> converter, Decoder<Object> decoder, Encoder<Object> encoder) {}

  private interface Work {
    Operation setUp(Adapter adapter, List<String> messages, Class<?> type);
  }

  private SpringJobs() {}

  static List<Job> all() {
    return List.of(
        job("spring-read", "Read each message with Spring MVC's converter.", SpringJobs::read),
        job("spring-write", "Write each message with Spring MVC's converter.", SpringJobs::write),
        job("spring-decode", "Decode each message to a Mono, from one buffer.", SpringJobs::decode),
        job(
            "spring-decode-list",
            "Decode an array of the messages to a Mono of a List, from buffers of 8 KiB.",
            SpringJobs::decodeList),
        job(
            "spring-decode-array",
            "Decode an array of the messages to a Flux, from buffers of 8 KiB.",
            (adapter, messages, type) -> decodeFlux(adapter, arrayOf(messages), JSON, type)),
        job(
            "spring-decode-lines",
            "Decode the messages as NDJSON to a Flux, from buffers of 8 KiB.",
            (adapter, messages, type) ->
                decodeFlux(
                    adapter, String.join("\n", messages), MediaType.APPLICATION_NDJSON, type)),
        job(
            "spring-encode",
            "Encode each message from a Mono, to one buffer.",
            SpringJobs::encode));
  }

  private static Job job(String name, String description, Work work) {
    List<Lane> lanes =
        List.of(
            lane(SluiceLibrary.NAME, SpringJobs::sluice, work),
            lane(JacksonLibrary.NAME, SpringJobs::jackson, work));
    return new Job(name, description, Answer.RECORDS, lanes, Document::isMessages);
  }

  private static Lane lane(String name, Supplier<Adapter> adapter, Work work) {
    return new Lane(
        name,
        set ->
            work.setUp(adapter.get(), set.text().lines().toList(), Messages.TYPES.get(set.name())));
  }

  private static Adapter sluice() {
    JsonMapper mapper = JsonMapper.builder().likeJackson().build();
    SluiceDecoder decoder = new SluiceDecoder(mapper);
    decoder.setMaxInMemorySize(Integer.MAX_VALUE);
    return new Adapter(new SluiceHttpMessageConverter(mapper), decoder, new SluiceEncoder(mapper));
  }

  private static Adapter jackson() {
    var mapper =
        tools.jackson.databind.json.JsonMapper.builder()
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();
    JacksonJsonDecoder decoder = new JacksonJsonDecoder(mapper);
    decoder.setMaxInMemorySize(Integer.MAX_VALUE);
    return new Adapter(
        new JacksonJsonHttpMessageConverter(mapper), decoder, new JacksonJsonEncoder(mapper));
  }

  @SuppressWarnings("ArrayRecordComponent") // it is never compared
  private record Request(HttpHeaders getHeaders, byte[] bytes) implements HttpInputMessage {
    static Request of(String message) {
      Request request = new Request(new HttpHeaders(), message.getBytes(UTF_8));
      request.getHeaders.setContentType(JSON);
      request.getHeaders.setContentLength(request.bytes.length);
      return request;
    }

    @Override
    public InputStream getBody() {
      return new ByteArrayInputStream(bytes);
    }
  }

  private record Response(HttpHeaders getHeaders, ByteArrayOutputStream getBody)
      implements HttpOutputMessage {}

  private static Operation read(Adapter adapter, List<String> messages, Class<?> type) {
    return RecordJobs.each(messages, Request::of, request -> read(adapter, request, type));
  }

  private static Object read(Adapter adapter, Request request, Class<?> type) {
    try {
      return adapter.converter.read(type, request);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Operation write(Adapter adapter, List<String> messages, Class<?> type) {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    return RecordJobs.each(
        messages,
        message -> read(adapter, Request.of(message), type),
        value -> {
          body.reset();
          try {
            adapter.converter.write(value, JSON, new Response(new HttpHeaders(), body));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          return body.toByteArray();
        });
  }

  private static Operation decode(Adapter adapter, List<String> messages, Class<?> type) {
    ResolvableType target = ResolvableType.forClass(type);
    return RecordJobs.each(
        messages,
        SpringJobs::buffersOf,
        body -> adapter.decoder.decodeToMono(body, target, JSON, Map.of()).block());
  }

  private static Operation decodeList(Adapter adapter, List<String> messages, Class<?> type) {
    ResolvableType list = ResolvableType.forClassWithGenerics(List.class, type);
    Flux<DataBuffer> body = buffersOf(arrayOf(messages));
    return () ->
        ((List<?>) adapter.decoder.decodeToMono(body, list, JSON, Map.of()).block()).toArray();
  }

  private static Operation decodeFlux(
      Adapter adapter, String text, MediaType media, Class<?> type) {
    ResolvableType target = ResolvableType.forClass(type);
    Flux<DataBuffer> body = buffersOf(text);
    return () ->
        adapter.decoder.decode(body, target, media, Map.of()).collectList().block().toArray();
  }

  private static Operation encode(Adapter adapter, List<String> messages, Class<?> type) {
    ResolvableType target = ResolvableType.forClass(type);
    return RecordJobs.each(
        messages,
        message -> Mono.just(read(adapter, Request.of(message), type)),
        value -> {
          DataBuffer buffer =
              adapter.encoder.encode(value, BUFFERS, target, JSON, Map.of()).blockLast();
          byte[] bytes = new byte[buffer.readableByteCount()];
          buffer.read(bytes);
          return bytes;
        });
  }

  private static String arrayOf(List<String> messages) {
    return "[" + String.join(",", messages) + "]";
  }

  /** Like a connection's, the flux offers the operators no shortcut. */
  private static Flux<DataBuffer> buffersOf(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    List<byte[]> chunks = new ArrayList<>();
    for (int at = 0; at < bytes.length; at += BUFFER_BYTES) {
      chunks.add(Arrays.copyOfRange(bytes, at, Math.min(at + BUFFER_BYTES, bytes.length)));
    }
    return Flux.fromIterable(chunks).<DataBuffer>map(BUFFERS::wrap).hide();
  }
}
