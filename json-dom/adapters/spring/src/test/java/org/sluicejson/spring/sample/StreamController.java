package org.sluicejson.spring.sample;

import java.util.List;
import java.util.Map;
import org.sluicejson.spring.sample.Shop.Item;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Sort;
import org.springframework.http.HttpStatus;
import org.springframework.http.codec.ServerSentEvent;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;

/**
 * Handlers that need Reactor, Spring Data or Jackson 3. Those that take a {@code Flux} need
 * WebFlux.
 */
@RestController
public class StreamController {
  @GetMapping("/items/{count}")
  Flux<Item> items(@PathVariable int count) {
    return Flux.range(1, count).map(Item::number);
  }

  @GetMapping("/events")
  Flux<ServerSentEvent<Item>> events() {
    return items(2).map(item -> ServerSentEvent.builder(item).id("n" + item.count()).build());
  }

  @GetMapping("/no-items")
  Flux<Item> noItems() {
    return Flux.error(new ResponseStatusException(HttpStatus.GONE));
  }

  @PostMapping("/total")
  Mono<Map<String, Long>> total(@RequestBody Flux<Item> items) {
    return items.reduce(0L, (sum, item) -> sum + item.count()).map(sum -> Map.of("total", sum));
  }

  @PostMapping("/first")
  Mono<Item> first(@RequestBody Flux<Item> items) {
    return items.next();
  }

  @PostMapping("/echo")
  Flux<Item> echo(@RequestBody Flux<Item> items) {
    return items;
  }

  @GetMapping("/data-page")
  Page<Item> dataPage() {
    return new PageImpl<>(List.of(Item.number(1)), PageRequest.of(2, 1, Sort.by("count")), 9);
  }

  @PostMapping("/nodes")
  List<JsonNode> nodes(@RequestBody List<JsonNode> nodes) {
    return nodes;
  }
}
