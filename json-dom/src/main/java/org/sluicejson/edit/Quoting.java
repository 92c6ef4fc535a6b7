package org.sluicejson.edit;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sluicejson.core.internal.Json5Characters;

/**
 * How a text quotes its keys and strings. Only JSON5 has a choice.
 *
 * @param bareKeys whether a key that needs no quotes has none
 */
record Quoting(boolean bareKeys, char keyQuote, char stringQuote) {
  static final Quoting JSON = new Quoting(false, '"', '"');

  /** Asks the given value first, then the container's children, and then the whole text. */
  static Quoting around(Outline outline, Span container, Span first) {
    Evidence evidence = new Evidence(outline, container, first);
    Optional<Character> keyQuote = evidence.find(evidence::keyQuoteOf);
    Optional<Character> stringQuote = evidence.find(evidence::stringQuoteOf);
    return new Quoting(
        evidence.find(evidence::barenessOf).orElse(false),
        keyQuote.or(() -> stringQuote).orElse('"'),
        stringQuote.or(() -> keyQuote).orElse('"'));
  }

  /** Returns a key, given also as JSON. */
  String key(String key, String json) {
    return bareKeys && Json5Characters.isBareKey(key) ? key : between(keyQuote, json);
  }

  /** Returns a scalar, given as JSON. */
  String scalar(String json) {
    return json.startsWith("\"") ? between(stringQuote, json) : json;
  }

  private static String between(char quote, String json) {
    if (quote == '"') {
      return json;
    }
    // Inside JSON, every double quote has just its own escape before it.
    String inside = json.substring(1, json.length() - 1);
    return "'" + inside.replace("\\\"", "\"").replace("'", "\\'") + "'";
  }

  private record Evidence(Outline outline, Span container, Span first) {
    <T> Optional<T> find(Function<Span, Optional<T>> habit) {
      return Stream.concat(
              Stream.concat(Stream.of(first), container.children.stream()),
              outline.spans().stream())
          .map(habit)
          .filter(Optional::isPresent)
          .findFirst()
          .orElse(Optional.empty());
    }

    /** A key that needs its quotes tells nothing. */
    Optional<Boolean> barenessOf(Span span) {
      return span.key != null && Json5Characters.isBareKey(span.key)
          ? Optional.of(quoteAt(span.start).isEmpty())
          : Optional.empty();
    }

    Optional<Character> keyQuoteOf(Span span) {
      return span.key == null ? Optional.empty() : chosenQuote(span.start, span.keyEnd);
    }

    Optional<Character> stringQuoteOf(Span span) {
      return outline.isBlank() ? Optional.empty() : chosenQuote(span.valueStart, span.end);
    }

    /** Nor does a quote that spares the text inside an escape. */
    private Optional<Character> chosenQuote(int from, int to) {
      return quoteAt(from)
          .filter(quote -> outline.text().substring(from, to).indexOf(other(quote)) < 0);
    }

    private static char other(char quote) {
      return quote == '"' ? '\'' : '"';
    }

    private Optional<Character> quoteAt(int at) {
      return Optional.of(outline.text().charAt(at)).filter(c -> c == '"' || c == '\'');
    }
  }
}
