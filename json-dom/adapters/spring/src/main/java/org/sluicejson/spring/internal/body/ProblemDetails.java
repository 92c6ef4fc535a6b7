package org.sluicejson.spring.internal.body;

import java.net.URI;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.JsonCodec;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.dom.JsonNull;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonValue;
import org.springframework.http.ProblemDetail;

/**
 * Gives a {@link ProblemDetail} the form of RFC 9457, whatever the mapper's naming: its properties
 * stand beside the standard members, and a standard member that is not set is left out.
 */
public final class ProblemDetails {
  /** Serves one that lies within another value, in a mapper that has this factory. */
  public static final JsonCodec.Factory NESTED =
      (type, mapper) ->
          type.rawType() == ProblemDetail.class
              ? JsonCodec.<ProblemDetail>ofValue(
                  tree -> fromObject(tree, ProblemDetail.class, mapper),
                  problem -> toTree(problem, mapper))
              : null;

  private static final JsonMapper PLAIN = JsonMapper.builder().allowQuotedNumbers(true).build();
  private static final Set<String> STANDARD =
      Set.of("type", "title", "status", "detail", "instance");

  private record Standard(
      @Nullable URI type,
      @Nullable String title,
      @Nullable Integer status,
      @Nullable String detail,
      @Nullable URI instance) {}

  private ProblemDetails() {}

  static JsonValue toTree(ProblemDetail problem, JsonMapper mapper) {
    // Sorted, as Jackson writes them.
    Map<String, @Nullable Object> members = new TreeMap<>(ownMembers(problem, mapper));
    members.put("type", problem.getType());
    members.put("title", problem.getTitle());
    members.put("status", problem.getStatus());
    members.put("detail", problem.getDetail());
    members.put("instance", problem.getInstance());
    members
        .values()
        .removeIf(value -> value == null || value instanceof JsonNull || value.equals(""));
    JsonObject tree = PLAIN.valueFrom(members).asObject();
    Map<String, Object> properties = problem.getProperties();
    if (properties != null) {
      properties.forEach((key, value) -> tree.put(key, mapper.valueFrom(value)));
    }
    return tree;
  }

  static @Nullable ProblemDetail fromTree(JsonValue tree, Class<?> type, JsonMapper mapper) {
    return tree.isNull() ? null : fromObject(tree, type, mapper);
  }

  private static ProblemDetail fromObject(JsonValue tree, Class<?> type, JsonMapper mapper) {
    Standard standard = Objects.requireNonNull(PLAIN.valueTo(tree, Standard.class));
    ProblemDetail problem =
        type == ProblemDetail.class
            ? ProblemDetail.forStatus(0)
            : (ProblemDetail) Objects.requireNonNull(mapper.valueTo(tree, type));
    if (standard.type() != null) {
      problem.setType(standard.type());
    }
    problem.setTitle(standard.title());
    problem.setStatus(Objects.requireNonNullElse(standard.status(), 0));
    problem.setDetail(standard.detail());
    problem.setInstance(standard.instance());
    Set<String> bound = ownMembers(problem, mapper).keySet();
    tree.asObject()
        .forEach(
            (key, value) -> {
              if (!STANDARD.contains(key) && !bound.contains(key)) {
                problem.setProperty(key, mapper.valueTo(value, Object.class));
              }
            });
    return problem;
  }

  /** Returns the members that a subclass adds. */
  private static Map<String, JsonValue> ownMembers(ProblemDetail problem, JsonMapper mapper) {
    if (problem.getClass() == ProblemDetail.class) {
      return Map.of();
    }
    JsonObject members = mapper.valueFrom(problem).asObject();
    members
        .keySet()
        .removeIf(
            key ->
                STANDARD.contains(key.toLowerCase(Locale.ROOT))
                    || key.equalsIgnoreCase("properties"));
    return members;
  }
}
