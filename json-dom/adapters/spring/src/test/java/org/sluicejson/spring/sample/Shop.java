package org.sluicejson.spring.sample;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import jakarta.validation.constraints.Min;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.springframework.http.ProblemDetail;

/** The sample application's classes, as they would be written for Jackson. */
public final class Shop {
  public static final String ORDER =
      """
      {"id":"0b7e4c1a-9d3f-4e55-8a21-6f0c2d9b7e10","placed":"2026-01-31T10:15:30Z","status":"PAID",\
      "items":[{"articleName":"шлюз","count":2,"price":1.10}],"ship_to":"Ghent"}""";

  public enum Status {
    PLACED,
    PAID
  }

  public record Item(String articleName, @Min(1) int count, BigDecimal price) {
    public static Item number(int count) {
      return new Item("valve", count, new BigDecimal("1.10"));
    }
  }

  public record Order(
      UUID id,
      Instant placed,
      Status status,
      List<Item> items,
      @JsonProperty("ship_to") String city) {}

  public record Page<T>(List<T> content, int total) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Card.class, name = "card"),
    @JsonSubTypes.Type(value = Cash.class, name = "cash")
  })
  public interface Payment {}

  public record Card(String holder, LocalDate expires) implements Payment {}

  public record Cash(double amount) implements Payment {}

  @JsonInclude(JsonInclude.Include.NON_NULL)
  public static class Customer {
    private String name;
    private String nickname;
    private String password = "secret";

    public String getName() {
      return name;
    }

    public void setName(String name) {
      this.name = name;
    }

    public String getNickname() {
      return nickname;
    }

    public void setNickname(String nickname) {
      this.nickname = nickname;
    }

    @JsonIgnore
    public String getPassword() {
      return password;
    }
  }

  public static class Member extends Customer {
    public int getPoints() {
      return 7;
    }
  }

  /** A thread has no form in JSON. */
  public record Unbindable(Thread worker) {}

  public static class OutOfStock extends ProblemDetail {
    private static final long serialVersionUID = 1;

    private int available;

    public OutOfStock() {
      super(409);
    }

    public int getAvailable() {
      return available;
    }

    public void setAvailable(int available) {
      this.available = available;
    }
  }

  private Shop() {}
}
