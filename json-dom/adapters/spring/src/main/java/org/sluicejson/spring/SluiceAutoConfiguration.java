package org.sluicejson.spring;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.logging.LogFactory;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.spring.internal.body.ProblemDetails;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.bind.BindResult;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.http.codec.CodecCustomizer;
import org.springframework.boot.http.converter.autoconfigure.ClientHttpMessageConvertersCustomizer;
import org.springframework.boot.http.converter.autoconfigure.ServerHttpMessageConvertersCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.Environment;
import org.springframework.http.MediaType;
import org.springframework.http.codec.ClientCodecConfigurer;
import org.springframework.http.codec.ServerCodecConfigurer;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.util.unit.DataSize;
import org.springframework.web.servlet.HandlerExceptionResolver;
import reactor.core.publisher.Flux;

/**
 * Switches a Spring Boot application over. Bodies are bound by the application's {@link JsonMapper}
 * bean, or else by one that is built with {@code likeJackson()}. The property {@code
 * sluice.json.max-body-size} limits what is read. To switch back, name this class in {@code
 * spring.autoconfigure.exclude}.
 */
@AutoConfiguration
public final class SluiceAutoConfiguration {
  private static final String MAX_BODY_SIZE = "sluice.json.max-body-size";
  private static final String BOOT_4_CONVERTERS =
      "org.springframework.boot.http.converter.autoconfigure.ServerHttpMessageConvertersCustomizer";

  /** After Boot's own customizers, which have the order 0, and before those without an order. */
  private static final int AFTER_BOOT = 10;

  SluiceAutoConfiguration() {}

  @Bean
  @ConditionalOnMissingBean
  JsonMapper sluiceJsonMapper(Environment environment) {
    Set<String> passedOver =
        Binder.get(environment)
            .bind("spring.jackson", Bindable.mapOf(String.class, String.class))
            .orElseGet(Map::of)
            .keySet();
    if (!passedOver.isEmpty()) {
      LogFactory.getLog(SluiceAutoConfiguration.class)
          .warn(
              "Sluice JSON passes over these properties of spring.jackson: "
                  + passedOver
                  + ". Define an "
                  + JsonMapper.class.getName()
                  + " bean with the same settings.");
    }
    return JsonMapper.builder().likeJackson().factory(ProblemDetails.NESTED).build();
  }

  private static Optional<DataSize> maxBodySize(Environment environment) {
    BindResult<DataSize> size = Binder.get(environment).bind(MAX_BODY_SIZE, DataSize.class);
    return size.isBound() ? Optional.of(size.get()) : Optional.empty();
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(name = BOOT_4_CONVERTERS)
  @ConditionalOnMissingBean(SluiceHttpMessageConverter.class)
  static class Converters {
    private final SluiceHttpMessageConverter converter;

    Converters(JsonMapper mapper, Environment environment) {
      converter = ConverterBean.create(mapper, environment);
    }

    @Bean
    @Order(AFTER_BOOT)
    ServerHttpMessageConvertersCustomizer sluiceServerConverter() {
      return builder ->
          builder.addCustomConverter(converter).configureMessageConvertersList(this::moveBack);
    }

    @Bean
    @Order(AFTER_BOOT)
    ClientHttpMessageConvertersCustomizer sluiceClientConverter() {
      return builder ->
          builder.addCustomConverter(converter).configureMessageConvertersList(this::moveBack);
    }

    /**
     * A custom converter also serves the parts of a multipart body, but stands first. Its place is
     * just before the JSON converter, which stays for what this one leaves.
     */
    private void moveBack(List<HttpMessageConverter<?>> converters) {
      int place = converters.indexOf(converter);
      if (place >= 0) {
        converters.remove(place);
        while (place < converters.size()
            && !converters.get(place).canWrite(Object.class, MediaType.APPLICATION_JSON)) {
          place++;
        }
        converters.add(place, converter);
      }
    }
  }

  /** Boot 3 has no customizers, and gathers converter beans. */
  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(HttpMessageConverter.class)
  @ConditionalOnMissingClass(BOOT_4_CONVERTERS)
  static class ConverterBean {
    @Bean
    @ConditionalOnMissingBean
    SluiceHttpMessageConverter sluiceHttpMessageConverter(
        JsonMapper mapper, Environment environment) {
      return create(mapper, environment);
    }

    static SluiceHttpMessageConverter create(JsonMapper mapper, Environment environment) {
      return maxBodySize(environment)
          .map(size -> new SluiceHttpMessageConverter(mapper, size))
          .orElseGet(() -> new SluiceHttpMessageConverter(mapper));
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass({CodecCustomizer.class, Flux.class})
  static class Codecs {
    @Bean
    @Order(AFTER_BOOT)
    CodecCustomizer sluiceCodecs(JsonMapper mapper, Environment environment) {
      Optional<DataSize> limit = maxBodySize(environment);
      return codecs -> {
        // Spring sets a decoder's limit, so each server and client gets a decoder of its own.
        SluiceDecoder decoder = new SluiceDecoder(mapper);
        limit.ifPresent(
            size ->
                decoder.setMaxInMemorySize(
                    (int) Math.max(-1, Math.min(size.toBytes(), Integer.MAX_VALUE))));
        SluiceEncoder encoder = new SluiceEncoder(mapper);
        codecs.customCodecs().registerWithDefaultConfig(decoder);
        codecs.customCodecs().registerWithDefaultConfig(encoder);
        if (codecs instanceof ServerCodecConfigurer server) {
          server.defaultCodecs().serverSentEventEncoder(encoder);
        } else if (codecs instanceof ClientCodecConfigurer client) {
          client.defaultCodecs().serverSentEventDecoder(decoder);
        }
      };
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(HandlerExceptionResolver.class)
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
  @Import({MvcAdvice.class, MvcAdvice.FailureRecorder.class, MvcViewGuard.class})
  static class Mvc {}

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
  @Import(WebFluxAdvice.class)
  static class WebFlux {}
}
