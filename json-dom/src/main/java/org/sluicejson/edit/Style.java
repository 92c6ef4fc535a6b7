package org.sluicejson.edit;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.WriteOptions;
import org.sluicejson.core.internal.Trusted;
import org.sluicejson.dom.JsonString;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.dom.Serializer;

/** The habits of a text around one container, and new text that follows them. */
final class Style {
  /** Indentation grows with the square of the depth, so a deeper value goes on one line. */
  private static final int DEEPEST_INDENTED = 64;

  private static final String USUAL_INDENT = "  ";

  private final Outline outline;
  private final Span container;
  private final WriteOptions compact;
  private final String colon;

  /** One level of indentation. */
  final String indent;

  final String lineBreak;

  /** What follows a comma within a line. */
  final String gap;

  /** What follows the last child in a container of several lines. */
  final String lastComma;

  Style(Outline outline, Span container, ParseOptions options) {
    this.outline = outline;
    this.container = container;
    compact = options.allowInfinityAndNan() ? Trusted.WRITE : WriteOptions.defaults();
    lineBreak = outline.lineBreakAt(container.valueStart);
    indent = habit(this::indentOf).orElse(USUAL_INDENT);
    Optional<String> seenColon = habit(this::colonOf);
    gap = habit(this::gapOf).orElse(seenColon.orElse(": ").endsWith(" ") ? " " : "");
    colon = seenColon.orElse(":" + gap);
    lastComma = habit(this::lastCommaOf).orElse("");
  }

  /** Asks the container first, and then the whole text from its start. */
  private Optional<String> habit(Function<Span, Optional<String>> evidence) {
    return Stream.concat(Stream.of(container), outline.spans().stream())
        .filter(span -> !span.children.isEmpty())
        .map(evidence)
        .filter(Optional::isPresent)
        .findFirst()
        .orElse(Optional.empty());
  }

  private Optional<String> indentOf(Span span) {
    Span first = span.children.get(0);
    if (!outline.isOnNewLine(first)) {
      return Optional.empty();
    }
    String outer = outline.indentAt(span.valueStart);
    return Optional.of(outline.indentAt(first.start))
        .filter(inner -> inner.length() > outer.length() && inner.startsWith(outer))
        .map(inner -> inner.substring(outer.length()));
  }

  private Optional<String> colonOf(Span span) {
    Span last = span.lastChild();
    if (last.key == null) {
      return Optional.empty();
    }
    // Runs of blanks line values up, and would not suit a key of another length.
    String between = outline.text().substring(last.keyEnd, last.valueStart);
    return Optional.of(between.replaceAll("[ \t]+", " "))
        .filter(text -> text.strip().equals(":") && !text.contains("\n") && !text.contains("\r"));
  }

  private Optional<String> gapOf(Span span) {
    Span first = span.children.get(0);
    if (span.children.size() < 2 || outline.isOnNewLine(span.children.get(1))) {
      return Optional.empty();
    }
    return Optional.of(outline.afterBlanks(first.comma + 1) > first.comma + 1 ? " " : "");
  }

  private Optional<String> lastCommaOf(Span span) {
    Span last = span.lastChild();
    return outline.isOnNewLine(last) ? Optional.of(last.hasComma() ? "," : "") : Optional.empty();
  }

  /** Returns what precedes a member's value. */
  String key(String key) {
    return new Serializer(compact).toText(JsonString.of(key)) + colon;
  }

  String onOneLine(JsonValue value) {
    return spaced(write(value, compact), false);
  }

  /** Writes a value that starts on a line indented by the margin. */
  String onLines(JsonValue value, String margin) {
    Outline flat = write(value, compact);
    if (flat.depth() > DEEPEST_INDENTED) {
      return spaced(flat, false);
    }
    // Strings hold their line breaks escaped, so each one here is layout.
    return spaced(write(value, compact.indent(indent)), true).replace("\n", lineBreak + margin);
  }

  private static Outline write(JsonValue value, WriteOptions options) {
    return Outliner.outline(new Serializer(options).toText(value), Trusted.PARSE);
  }

  /** Gives the serializer's text the colons and commas of this style. */
  private String spaced(Outline written, boolean onLines) {
    record Splice(int end, String text) {}
    Map<Integer, Splice> splices = new TreeMap<>();
    for (Span span : written.spans()) {
      if (span.key != null) {
        splices.put(span.keyEnd, new Splice(span.valueStart, colon));
      }
      if (span.hasComma() && !onLines) {
        splices.put(span.comma, new Splice(span.comma + 1, "," + gap));
      } else if (!span.hasComma() && onLines && span.parent != null) {
        splices.put(span.end, new Splice(span.end, lastComma));
      }
    }
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (Map.Entry<Integer, Splice> splice : splices.entrySet()) {
      result.append(written.text(), copied, splice.getKey()).append(splice.getValue().text());
      copied = splice.getValue().end();
    }
    return result.append(written.text(), copied, written.text().length()).toString();
  }
}
