package org.sluicejson.spring.sample;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonView;
import jakarta.validation.Valid;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.sluicejson.spring.sample.Shop.Customer;
import org.sluicejson.spring.sample.Shop.Item;
import org.sluicejson.spring.sample.Shop.Order;
import org.sluicejson.spring.sample.Shop.Page;
import org.sluicejson.spring.sample.Shop.Payment;
import org.sluicejson.spring.sample.Shop.Unbindable;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;

/** Handlers that serve under both Spring MVC and WebFlux. They know nothing of Sluice JSON. */
@RestController
public class ShopController extends Reverser<Item> {
  @PostMapping("/order")
  Order order(@RequestBody Order order) {
    return order;
  }

  @PostMapping("/item")
  Item item(@Valid @RequestBody Item item) {
    return item;
  }

  @PostMapping("/page")
  ResponseEntity<Page<Item>> page(HttpEntity<Page<Item>> page) {
    List<Item> items = page.getBody().content();
    return ResponseEntity.status(201)
        .body(new Page<>(items, items.stream().mapToInt(Item::count).sum()));
  }

  @PostMapping("/payments")
  List<Payment> payments(@RequestBody List<Payment> payments) {
    return payments;
  }

  @PostMapping("/customer")
  Customer customer(@RequestBody Customer customer) {
    return customer;
  }

  @GetMapping("/member")
  Customer member() {
    return new Shop.Member();
  }

  @GetMapping("/members")
  Map<String, Customer> members() {
    return Map.of("first", new Shop.Member());
  }

  @PostMapping("/anything")
  Object anything(@RequestBody Object anything) {
    return anything;
  }

  @PostMapping("/optional")
  Map<String, Boolean> optional(@RequestBody(required = false) Item item) {
    return Map.of("present", item != null);
  }

  @PostMapping("/part")
  Item part(@RequestPart Item item) {
    return item;
  }

  @PostMapping(path = "/text", produces = "application/json")
  String text(@RequestBody String text) {
    return text;
  }

  @PostMapping(path = "/bytes", produces = "application/json")
  byte[] bytes(@RequestBody byte[] bytes) {
    return bytes;
  }

  @PostMapping("/content-type")
  String contentType(@RequestHeader("Content-Type") String type) {
    return type;
  }

  @GetMapping(path = "/resource", produces = "application/json")
  Resource resource() {
    return new ByteArrayResource("{ \"as\" : \"it is\" }".getBytes(UTF_8));
  }

  @GetMapping("/problem")
  ProblemDetail problem() {
    ProblemDetail problem = ProblemDetail.forStatusAndDetail(HttpStatus.CONFLICT, "Sold out");
    problem.setType(URI.create("urn:shop:sold-out"));
    problem.setProperty("item", Item.number(3));
    return problem;
  }

  @GetMapping("/out-of-stock")
  ProblemDetail outOfStock() {
    Shop.OutOfStock problem = new Shop.OutOfStock();
    problem.setAvailable(2);
    problem.setProperty("retry", true);
    return problem;
  }

  @GetMapping("/problems")
  List<ProblemDetail> problems() {
    return List.of(problem());
  }

  @GetMapping("/failure")
  void failure() {
    throw new IllegalStateException("Out of order");
  }

  @PostMapping("/unbindable")
  void readUnbindable(@RequestBody Unbindable unbindable) {}

  @GetMapping("/unbindable")
  Unbindable writeUnbindable() {
    return new Unbindable(Thread.currentThread());
  }

  @PostMapping("/view")
  void readView(@RequestBody @JsonView(Shop.class) Item item) {}

  @GetMapping("/view")
  @JsonView(Shop.class)
  Item writeView() {
    return Item.number(1);
  }
}
