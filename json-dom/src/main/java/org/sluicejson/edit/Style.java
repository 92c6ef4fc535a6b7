package org.sluicejson.edit;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The habits of a text around one container. */
final class Style {
  private static final String USUAL_INDENT = "  ";

  private final Outline outline;
  private final Span container;

  /** What parts a key from its value. */
  final String colon;

  /** One level of indentation. */
  final String indent;

  final String lineBreak;

  /** What follows a comma within a line. */
  final String gap;

  /** What follows the last child in a container of several lines. */
  final String lastComma;

  Style(Outline outline, Span container) {
    this.outline = outline;
    this.container = container;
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

  private Optional<String> leadingCommaOf(Span span) {
    if (span.children.size() < 2) {
      return Optional.empty();
    }
    Span child = span.children.get(span.children.size() - 2);
    return Optional.of(
        outline.hasLeadingComma(child)
            ? outline.text().substring(child.comma, outline.afterBlanks(child.comma + 1))
            : "");
  }

  /**
   * Returns what begins a child's line if the container has its commas first, or else nothing. With
   * one child, the container must look the part, and the rest of the text decides.
   */
  String leadingComma() {
    Optional<String> own = leadingCommaOf(container);
    if (own.isPresent()) {
      Span child = container.children.get(container.children.size() - 2);
      return own.get().isEmpty() ? "" : outline.indentAt(child.comma) + own.get();
    }
    Span only = container.lastChild();
    int closer = container.end - 1;
    if (only.hasComma() || outline.isOnNewLine(only) || !outline.startsLine(closer)) {
      return "";
    }
    return habit(span -> leadingCommaOf(span).filter(comma -> !comma.isEmpty()))
        .map(comma -> outline.indentAt(closer) + comma)
        .orElse("");
  }
}
