package org.sluicejson.examples.rpc;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.sluicejson.Json;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.bind.JsonShape;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.dom.JsonArray;
import org.sluicejson.dom.JsonBoolean;
import org.sluicejson.dom.JsonNull;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonValue;

/**
 * Answers <a href="https://www.jsonrpc.org/specification">JSON-RPC 2.0</a> requests, whatever
 * carries them. A method declares its parameters as one record, which callers may give by name or
 * by position.
 */
public final class Dispatcher {
  private static final System.Logger LOG = System.getLogger(Dispatcher.class.getName());
  private static final String VERSION = "2.0";

  private static final Failure PARSE_ERROR = new Failure(-32700, "Parse error", null);
  private static final Failure INVALID_REQUEST = new Failure(-32600, "Invalid Request", null);
  private static final Failure METHOD_NOT_FOUND = new Failure(-32601, "Method not found", null);
  private static final Failure INTERNAL_ERROR = new Failure(-32603, "Internal error", null);
  private static final int INVALID_PARAMS = -32602;

  /** Leaves room for the response and the batch around a result. */
  private static final ParseOptions RESULTS = ParseOptions.defaults().maxDepth(900);

  private static final JsonMapper BY_NAME = JsonMapper.builder().rejectUnknownKeys(true).build();
  private static final JsonMapper WITHOUT_NULLS = JsonMapper.builder().omitNulls(true).build();

  /** A missing tree is Java's null, so a notification differs from a request whose id is null. */
  record Request(String jsonrpc, String method, JsonValue params, JsonValue id) {
    Request {
      if (!VERSION.equals(jsonrpc)
          || method == null
          || !(params == null || isContainer(params))
          || isContainer(id)
          || id instanceof JsonBoolean) {
        throw new IllegalArgumentException("This is no JSON-RPC 2.0 request");
      }
    }

    private static boolean isContainer(JsonValue value) {
      return value instanceof JsonObject || value instanceof JsonArray;
    }
  }

  private record Response(String jsonrpc, JsonValue result, Failure error, JsonValue id) {
    static Response of(Failure error, JsonValue id) {
      return new Response(VERSION, null, error, id);
    }
  }

  private record Failure(int code, String message, String data) {}

  private record Procedure<P>(Class<P> parameters, JsonMapper byPosition, Function<P, ?> body) {
    Response call(JsonValue given, JsonValue id) {
      P arguments;
      try {
        JsonValue params = given != null ? given : Json.array();
        arguments =
            (params instanceof JsonArray ? byPosition : BY_NAME).valueTo(params, parameters);
      } catch (JsonDataException e) {
        return Response.of(new Failure(INVALID_PARAMS, "Invalid params", e.getMessage()), id);
      }
      try {
        // A tree can hold what JSON cannot, such as NaN, so the result goes through its text.
        JsonValue result = Json.parse(Json.serialize(body.apply(arguments)), RESULTS);
        return new Response(VERSION, result, null, id);
      } catch (RuntimeException e) {
        LOG.log(System.Logger.Level.DEBUG, "A method failed", e);
        return Response.of(INTERNAL_ERROR, id);
      }
    }
  }

  private final Map<String, Procedure<?>> procedures = new ConcurrentHashMap<>();

  /** Adds a method whose parameters are a record, or an array if there may be any number. */
  public <P> Dispatcher register(String method, Class<P> parameters, Function<P, ?> body) {
    // Two mappers give one record two formats. Records within it stay objects.
    JsonMapper byPosition =
        JsonMapper.builder()
            .rejectUnknownKeys(true)
            .shape(parameters, JsonShape.Kind.TUPLE)
            .build();
    procedures.put(method, new Procedure<>(parameters, byPosition, body));
    return this;
  }

  /** Returns the answer to a request or a batch; notifications have none. */
  public Optional<String> handle(String text) {
    JsonValue message;
    try {
      message = Json.parse(text);
    } catch (JsonParseException e) {
      return Optional.of(WITHOUT_NULLS.serialize(Response.of(PARSE_ERROR, JsonNull.INSTANCE)));
    }
    if (message instanceof JsonArray batch && !batch.isEmpty()) {
      List<Response> responses =
          batch.stream().map(this::answer).flatMap(Optional::stream).toList();
      return responses.isEmpty()
          ? Optional.empty()
          : Optional.of(WITHOUT_NULLS.serialize(responses));
    }
    return answer(message).map(WITHOUT_NULLS::serialize);
  }

  private Optional<Response> answer(JsonValue message) {
    Request request;
    try {
      request = Json.valueTo(message.asObject(), Request.class);
    } catch (JsonDataException e) {
      return Optional.of(Response.of(INVALID_REQUEST, JsonNull.INSTANCE));
    }
    Procedure<?> procedure = procedures.get(request.method());
    Response response =
        procedure == null
            ? Response.of(METHOD_NOT_FOUND, request.id())
            : procedure.call(request.params(), request.id());
    return request.id() == null ? Optional.empty() : Optional.of(response);
  }
}
