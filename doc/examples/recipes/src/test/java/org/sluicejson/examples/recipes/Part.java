package org.sluicejson.examples.recipes;

import java.math.BigDecimal;
import java.util.List;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.bind.Naming;
import org.sluicejson.core.ParseOptions;

/** What the tests send. Its keys show which mapper wrote it. */
public record Part(String partName, BigDecimal price) {
  static final JsonMapper MAPPER =
      JsonMapper.builder()
          .naming(Naming.SNAKE_CASE)
          .parseOptions(ParseOptions.defaults().maxDocumentLength(1000))
          .build();

  static final List<Part> SOME = List.of(new Part("шлюз", new BigDecimal("1.10")));
  static final String SOME_AS_JSON = "[{\"part_name\":\"шлюз\",\"price\":1.10}]";
}
