package org.sluicejson.path;

import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonException;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.path.internal.query.ParsedQuery;
import org.sluicejson.path.internal.query.QueryParser;
import org.sluicejson.path.internal.stream.Routes;
import org.sluicejson.path.internal.stream.SelectingParser;
import org.sluicejson.path.internal.stream.SourceNodes;
import org.sluicejson.path.internal.stream.StreamedQuery;
import org.sluicejson.path.internal.tree.Budget;
import org.sluicejson.path.internal.tree.Evaluator;
import org.sluicejson.path.internal.tree.Node;

/**
 * A JSONPath query, as RFC 9535 defines it. Immutable and thread-safe, and serialized as its text.
 *
 * <pre>{@code
 * JsonPath path = JsonPath.of("$.rows[?@.n > 1].tag");
 * List<JsonValue> found = path.select(tree);
 * try (Stream<JsonValue> tags = path.stream(JsonSource.of(file))) {
 *   tags.forEach(System.out::println);
 * }
 * }</pre>
 *
 * <p>A tree, a source and chunks give the same nodes. A tree gives them in the RFC's order. The
 * other two give each as soon as it is known, which is mostly when its last byte has come: so in
 * the order of the document, and a node before one that contains it. They hold one match or one
 * candidate of a filter at a time, unless the query {@linkplain #looksBack() looks back}, and they
 * validate all that they skip. Since they cannot take a match back, they see each of the members
 * that repeat a key, unless the options say that the first wins or that a repeat is an error.
 *
 * <p>Queries may come from users: see {@link #of} and {@link #maxResults}.
 */
public final class JsonPath implements Serializable {
  private static final long serialVersionUID = 1;

  /** The query as it was given. */
  private final String text;

  /** The limit on results, or a negative number for the default. */
  private final long maxResults;

  private final transient ParsedQuery query;

  private final transient Routes routes;

  private JsonPath(String text, ParsedQuery query, long maxResults) {
    routes = new Routes(query);
    this.text = text;
    this.query = query;
    this.maxResults = maxResults;
  }

  /**
   * {@return the query that the text spells}
   *
   * @param text at most 16,384 characters, nested at most 64 deep
   * @throws JsonParseException with the place in the text, and {@link JsonError#INVALID_QUERY} or
   *     {@link JsonError#QUERY_TOO_COSTLY}
   */
  public static JsonPath of(String text) {
    return new JsonPath(text, QueryParser.parse(text), Budget.PROPORTIONAL);
  }

  /**
   * Limits the nodes that the query may select from one document; more are {@link
   * JsonError#QUERY_TOO_COSTLY}. The default is a million and four for each value, which only a
   * query that selects the same nodes over and over can reach. Work is bounded in the same way, and
   * a limit of more than a million raises that bound too.
   *
   * @param nodes the limit
   * @return a copy with that setting
   */
  public JsonPath maxResults(long nodes) {
    if (nodes < 0) {
      throw new IllegalArgumentException("maxResults must be at least 0, not " + nodes);
    }
    return new JsonPath(text, query, nodes);
  }

  /**
   * {@return whether a stream may have to hold more than one match or one candidate at a time} That
   * is so if a filter uses {@code $}, or if outside the filters an index or a slice counts from the
   * end of its array.
   */
  public boolean looksBack() {
    return query.looksBack();
  }

  /**
   * {@return the selected values in the RFC's order, in a new list} They are the tree's own.
   *
   * @param tree the document
   */
  public List<JsonValue> select(JsonValue tree) {
    return Evaluator.select(query, maxResults, Objects.requireNonNull(tree, "tree"), Node::value);
  }

  /**
   * {@return what {@link #select} gives, with the place of each value}
   *
   * @param tree the document
   */
  public List<JsonPathMatch> selectMatches(JsonValue tree) {
    Objects.requireNonNull(tree, "tree");
    return Evaluator.select(query, maxResults, tree, JsonPathMatch::new);
  }

  /**
   * {@return the selected values of strict JSON, lazily}
   *
   * @param source holds one document; close the stream if it is a file
   */
  public Stream<JsonValue> stream(JsonSource source) {
    return stream(source, ParseOptions.defaults());
  }

  /**
   * {@return the selected values, lazily} A fault in the text is thrown after the values before it.
   *
   * @param source holds one document; close the stream if it is a file
   * @param options what to accept
   */
  public Stream<JsonValue> stream(JsonSource source, ParseOptions options) {
    return new SourceNodes(streamed(options, false), source).stream().map(Node::value);
  }

  /**
   * {@return what {@link #stream(JsonSource, ParseOptions)} gives, with the place of each value}
   *
   * @param source holds one document; close the stream if it is a file
   * @param options what to accept
   */
  public Stream<JsonPathMatch> streamMatches(JsonSource source, ParseOptions options) {
    return new SourceNodes(streamed(options, true), source).stream().map(JsonPathMatch::new);
  }

  /**
   * {@return a new selector for strict JSON that arrives in chunks}
   *
   * @param consumer takes each selected value, and may keep it
   */
  public ChunkSelector chunkSelector(Consumer<? super JsonValue> consumer) {
    return chunkSelector(consumer, ParseOptions.defaults());
  }

  /**
   * {@return a new selector for text that arrives in chunks}
   *
   * @param consumer takes each selected value, and may keep it
   * @param options what to accept
   */
  public ChunkSelector chunkSelector(Consumer<? super JsonValue> consumer, ParseOptions options) {
    Objects.requireNonNull(consumer, "consumer");
    return selector(streamed(options, false), node -> consumer.accept(node.value()));
  }

  /**
   * {@return a new selector that gives the place of each value too}
   *
   * @param consumer takes each match, and may keep it
   * @param options what to accept
   */
  public ChunkSelector chunkMatchSelector(
      Consumer<? super JsonPathMatch> consumer, ParseOptions options) {
    Objects.requireNonNull(consumer, "consumer");
    return selector(streamed(options, true), node -> consumer.accept(new JsonPathMatch(node)));
  }

  private static ChunkSelector selector(StreamedQuery query, Consumer<Node> consumer) {
    return new ChunkSelector(SelectingParser.delivering(query, consumer));
  }

  private StreamedQuery streamed(ParseOptions options, boolean locates) {
    return new StreamedQuery(
        routes, maxResults, Objects.requireNonNull(options, "options"), locates);
  }

  /**
   * Parses the text again.
   *
   * @return the query
   * @throws InvalidObjectException if the text is not a query
   */
  private Object readResolve() throws InvalidObjectException {
    try {
      JsonPath path = of(Objects.requireNonNullElse(text, ""));
      return maxResults < 0 ? path : path.maxResults(maxResults);
    } catch (JsonException e) {
      InvalidObjectException failure = new InvalidObjectException(e.getMessage());
      failure.initCause(e);
      throw failure;
    }
  }

  /**
   * {@return whether the other has the same text and the same limit}
   *
   * @param other any object
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JsonPath path
        && text.equals(path.text)
        && maxResults == path.maxResults;
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  /** {@return the query's text} */
  @Override
  public String toString() {
    return text;
  }
}
