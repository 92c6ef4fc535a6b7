package org.sluicejson.spring.sample;

import org.sluicejson.bind.JsonMapper;
import org.sluicejson.bind.Naming;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** An application's own mapper. Its keys show that it bound a body, and not Jackson. */
@Configuration(proxyBeanMethods = false)
public class SnakeCase {
  public static final String ITEM = "{\"article_name\":\"valve\",\"count\":1,\"price\":1.10}";

  @Bean
  JsonMapper mapper() {
    return JsonMapper.builder().naming(Naming.SNAKE_CASE).build();
  }
}
