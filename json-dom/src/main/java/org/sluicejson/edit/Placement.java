package org.sluicejson.edit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.dom.JsonValue;

/** Puts a value into a text, laid out like its neighbours. */
final class Placement {
  private final Outline outline;
  private final Span container;
  private final Style style;
  private final Layout layout;
  private final @Nullable Span model;
  private final String label;
  private final JsonValue value;
  private final StringBuilder text;

  private Placement(
      Outline outline,
      Span container,
      int index,
      @Nullable String key,
      JsonValue value,
      ParseOptions options) {
    this.outline = outline;
    this.container = container;
    this.value = value;
    style = new Style(outline, container);
    Span neighbour =
        container.children.isEmpty() ? container : container.children.get(Math.max(index - 1, 0));
    layout = new Layout(outline, style, quoting(outline, container, neighbour, options), options);
    model = layout.modelAmong(container.children, index, value);
    label = key == null ? "" : layout.label(key);
    text = new StringBuilder(outline.text());
  }

  /** Returns the text with another value in a span's place. */
  static String replace(Outline outline, Span old, JsonValue value, ParseOptions options) {
    Span container = old.parent == null ? old : old.parent;
    Style style = new Style(outline, container);
    Layout layout = new Layout(outline, style, quoting(outline, container, old, options), options);
    List<Span> siblings = old.parent == null ? List.of(old) : old.parent.children;
    Span model = layout.modelAmong(siblings, siblings.indexOf(old) + 1, value);
    boolean onLines =
        old.children.isEmpty() ? hasRoom(outline, old) : outline.hasBreak(old.valueStart, old.end);
    String written =
        onLines
            ? layout.onLines(value, model, outline.indentAt(old.valueStart))
            : layout.onOneLine(value, model);
    if (outline.isBlank()) {
      boolean lineIsFree =
          outline.startsLine(old.start) || outline.text().replace("\uFEFF", "").isBlank();
      written = (lineIsFree ? "" : style.lineBreak) + written + style.lineBreak;
    }
    return new StringBuilder(outline.text()).replace(old.valueStart, old.end, written).toString();
  }

  /** Returns the text with a new child at an index of a container. An element has no key. */
  static String insert(
      Outline outline,
      Span container,
      int index,
      @Nullable String key,
      JsonValue value,
      ParseOptions options) {
    Placement placement = new Placement(outline, container, index, key, value, options);
    if (container.children.isEmpty()) {
      placement.fillEmpty();
    } else if (!placement.style.leadingComma().isEmpty() && !container.lastChild().hasComma()) {
      placement.insertWithCommaFirst(index);
    } else if (index == container.children.size()) {
      placement.append(container.lastChild());
    } else {
      placement.insertBefore(index);
    }
    return placement.text.toString();
  }

  private static Quoting quoting(
      Outline outline, Span container, Span first, ParseOptions options) {
    return options.allowJson5() ? Quoting.around(outline, container, first) : Quoting.JSON;
  }

  /** Whether a value may spread over lines without breaking up a line that others share. */
  private static boolean hasRoom(Outline outline, Span span) {
    return span.parent == null || outline.isOnNewLine(span);
  }

  private void fillEmpty() {
    int closer = container.end - 1;
    String outer = outline.indentAt(container.valueStart);
    String inner = outer + style.indent;
    if (outline.startsLine(closer)) {
      text.insert(outline.beforeBlanks(closer), line(inner) + style.lastComma + style.lineBreak);
    } else if (hasRoom(outline, container)) {
      text.insert(
          closer, style.lineBreak + line(inner) + style.lastComma + style.lineBreak + outer);
    } else {
      text.insert(closer, inline() + (outline.beforeBlanks(closer) < closer ? " " : ""));
    }
  }

  private void append(Span last) {
    String comma = last.hasComma() ? "," : "";
    if (outline.isOnNewLine(last)) {
      int tail = outline.afterComments(last.endWithComma());
      int lineEnd = outline.afterBlanks(tail);
      String margin = outline.indentAt(last.start);
      text.insert(
          outline.isBreak(lineEnd) ? lineEnd : tail, style.lineBreak + line(margin) + comma);
      text.insert(last.end, last.hasComma() ? "" : ",");
    } else if (last.hasComma()) {
      text.insert(last.comma + 1, style.gap + inline() + comma);
    } else {
      // A comment that ends the line may be a line comment, which would swallow the new child.
      int tail = outline.afterComments(last.end);
      text.insert(outline.isBreak(tail) ? last.end : tail, "," + style.gap + inline());
    }
  }

  /** Goes straight after the previous child, so that comments above the next stay with it. */
  private void insertBefore(int index) {
    int after = index == 0 ? container.valueStart + 1 : container.children.get(index - 1).comma + 1;
    int lineEnd = outline.afterBlanks(outline.afterComments(after));
    if (outline.isBreak(lineEnd)) {
      String margin = outline.indentAt(container.children.get(index).start);
      text.insert(lineEnd, style.lineBreak + line(margin) + ",");
    } else {
      text.insert(outline.afterBlanks(after), inline() + "," + style.gap);
    }
  }

  private void insertWithCommaFirst(int index) {
    String lead = style.lineBreak + style.leadingComma();
    if (index == 0) {
      text.insert(container.children.get(0).start, inline() + lead);
    } else {
      text.insert(outline.afterComments(container.children.get(index - 1).end), lead + inline());
    }
  }

  private String line(String margin) {
    return margin + label + layout.onLines(value, model, margin);
  }

  private String inline() {
    return label + layout.onOneLine(value, model);
  }
}
