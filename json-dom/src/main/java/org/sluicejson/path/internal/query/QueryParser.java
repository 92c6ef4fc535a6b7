package org.sluicejson.path.internal.query;

import java.util.ArrayList;
import java.util.List;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.path.internal.query.Query.Segment;

/** Parses the segments and selectors of RFC 9535, and leaves filters to a {@link FilterParser}. */
public final class QueryParser {
  private static final int MAX_LENGTH = 16_384;
  private static final int MAX_NESTING = 64;
  private static final int MAX_WEIGHT = 100_000;
  private static final String QUOTE_IT = "other names go in brackets and quotes, as in ['a-b']";
  private static final String IS_POINTER = "the JSON Pointer /a/0 is $.a[0] in JSONPath";
  private static final String IS_CALL = "a function stands in a filter, as in $[?length(@) > 1]";

  final QueryText text;
  final List<Query.Use> rootUses = new ArrayList<>();
  private long weight;
  private int nesting;

  /** Whether the query being read is singular so far. */
  private boolean singular;

  private QueryParser(String query) {
    text = new QueryText(query);
    weight = query.length();
  }

  /**
   * Parses a whole query.
   *
   * @throws JsonParseException if it is not valid, or is beyond a limit
   */
  public static ParsedQuery parse(String query) {
    QueryParser parser = new QueryParser(query);
    QueryText text = parser.text;
    if (query.length() > MAX_LENGTH) {
      throw text.beyondLimit("The query is longer than " + MAX_LENGTH + " characters", MAX_LENGTH);
    } else if (text.peek() != '$') {
      throw text.expected("'$' to begin the query", text.peek() == '/' ? IS_POINTER : null);
    }
    List<Segment> segments = parser.query().segments();
    if (text.peek() != QueryText.END) {
      boolean afterName = Character.isLetterOrDigit(query.charAt(text.at - 1));
      String hint = text.peek() == '(' ? IS_CALL : QUOTE_IT;
      throw text.expected("'.', '[' or the end of the query", afterName ? hint : null);
    }
    return new ParsedQuery(segments, List.copyOf(parser.rootUses), parser.weight);
  }

  /** Enters a filter, parentheses or a function's arguments. */
  void nest() {
    if (++nesting > MAX_NESTING) {
      throw text.beyondLimit("The query nests more than " + MAX_NESTING + " deep", text.at - 1);
    }
  }

  void unnest() {
    nesting--;
  }

  /** Counts the states of a pattern that begins at an index. */
  void addWeight(int states, int index) {
    weight += states;
    if (weight > MAX_WEIGHT) {
      throw text.beyondLimit(
          "The query and its regular expressions have more than " + MAX_WEIGHT + " parts", index);
    }
  }

  /** Reads a query from its {@code $} or {@code @}, and no white space after it. */
  Query query() {
    boolean absolute = text.peek() == '$';
    text.at++;
    List<Segment> segments = new ArrayList<>();
    singular = true;
    while (true) {
      int end = text.at;
      text.skipSpace();
      if (text.take("..")) {
        segments.add(new Segment(true, text.take("[") ? bracketed() : shorthand()));
        singular = false;
      } else if (text.take(".")) {
        segments.add(new Segment(false, shorthand()));
      } else if (text.take("[")) {
        segments.add(new Segment(false, bracketed()));
      } else {
        text.at = end;
        return new Query(absolute, List.copyOf(segments), singular);
      }
    }
  }

  private List<Selector> shorthand() {
    if (text.take("*")) {
      singular = false;
      return List.of(new Selector.Wildcard());
    }
    String name = text.name();
    if (name.isEmpty()) {
      throw text.expected("a name or '*'", text.peek() == QueryText.END ? null : QUOTE_IT);
    }
    return List.of(new Selector.Name(name));
  }

  private List<Selector> bracketed() {
    int start = text.at;
    List<Selector> selectors = new ArrayList<>();
    text.skipSpace();
    do {
      selectors.add(selector());
    } while (text.takeSpaced(","));
    text.close("]", "',' or ']'");
    singular &= selectors.size() == 1 && !text.isSpaceAt(start) && !text.isSpaceAt(text.at - 2);
    return List.copyOf(selectors);
  }

  private Selector selector() {
    if (text.beginsString()) {
      return new Selector.Name(text.string());
    } else if (text.beginsNumber() || text.peek() == ':') {
      return indexOrSlice();
    }
    Selector selector;
    if (text.take("*")) {
      selector = new Selector.Wildcard();
    } else if (text.take("?")) {
      selector = new FilterParser(this).filter();
    } else {
      throw text.expected("a name in quotes, an index, a slice, '*' or '?'");
    }
    singular = false;
    return selector;
  }

  private Slice indexOrSlice() {
    boolean hasStart = text.beginsNumber();
    long start = hasStart ? text.integer() : 0;
    if (!text.takeSpaced(":")) {
      return Slice.ofIndex(start);
    }
    singular = false;
    boolean hasEnd = text.beginsNumber();
    long end = hasEnd ? text.integer() : 0;
    long step = text.takeSpaced(":") && text.beginsNumber() ? text.integer() : 1;
    long far = step < 0 ? -Slice.BEYOND : Slice.BEYOND;
    return new Slice(hasStart ? start : -far, hasEnd ? end : far, step);
  }
}
