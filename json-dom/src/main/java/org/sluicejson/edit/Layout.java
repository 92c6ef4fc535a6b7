package org.sluicejson.edit;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.WriteOptions;
import org.sluicejson.core.internal.Trusted;
import org.sluicejson.dom.JsonArray;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonString;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.dom.Serializer;

/**
 * Writes new values for a text. A container follows its model, which is a container of its kind
 * that the text has nearby; without one, it follows the style of the place.
 */
final class Layout {
  /** Indentation grows with the square of the depth, so a deeper value goes on one line. */
  private static final int DEEPEST_INDENTED = 64;

  private final Outline outline;
  private final Style style;
  private final Quoting quoting;
  private final WriteOptions compact;

  Layout(Outline outline, Style style, Quoting quoting, ParseOptions options) {
    this.quoting = quoting;
    this.outline = outline;
    this.style = style;
    compact = options.allowInfinityAndNan() ? Trusted.WRITE : WriteOptions.defaults();
  }

  /** Returns what precedes a member's value. */
  String label(String key) {
    return quoting.key(key, new Serializer(compact).toText(JsonString.of(key))) + style.colon;
  }

  /** Returns the model for a value: the nearest before an index, or else the nearest after. */
  @Nullable Span modelAmong(List<Span> siblings, int index, JsonValue value) {
    for (int step = 0; step < siblings.size(); step++) {
      Span sibling = siblings.get(step < index ? index - 1 - step : step);
      if (isModel(sibling, value)) {
        return sibling;
      }
    }
    return null;
  }

  boolean isModel(Span span, JsonValue value) {
    return !span.children.isEmpty()
        && (outline.isObject(span) ? value instanceof JsonObject : value instanceof JsonArray);
  }

  /** Writes a value that starts on a line indented by the margin, and may take more lines. */
  String onLines(JsonValue value, @Nullable Span model, String margin) {
    return compacted(value).depth() > DEEPEST_INDENTED
        ? onOneLine(value, model)
        : spread(value, model, margin);
  }

  private String spread(JsonValue value, @Nullable Span model, String margin) {
    if (model != null && !outline.hasBreak(model.valueStart, model.end)) {
      return onOneLine(value, model);
    }
    String inner = margin + style.indent;
    String opening = style.lineBreak + inner;
    String closing = style.lastComma + style.lineBreak + margin;
    StringJoiner lines = new StringJoiner("," + opening, opening, closing);
    if (value instanceof JsonObject object && !object.isEmpty()) {
      object.forEach(
          (key, child) -> lines.add(label(key) + spread(child, within(model, key, child), inner)));
      return "{" + lines + "}";
    } else if (value instanceof JsonArray array && !array.isEmpty()) {
      array.forEach(child -> lines.add(spread(child, within(model, null, child), inner)));
      return "[" + lines + "]";
    }
    return quoting.scalar(new Serializer(compact).toText(value));
  }

  /** Returns the model for a child: the member of the same key, or the first element like it. */
  private @Nullable Span within(@Nullable Span model, @Nullable String key, JsonValue child) {
    if (model == null || !(child instanceof JsonObject || child instanceof JsonArray)) {
      return null;
    }
    return model.children.stream()
        .filter(span -> (key == null || key.equals(span.key)) && isModel(span, child))
        .findFirst()
        .orElse(null);
  }

  /** Gives the serializer's text the colons, commas and padding of the model. */
  String onOneLine(JsonValue value, @Nullable Span model) {
    record Splice(int end, String text) {}
    Style spacing = model == null ? style : new Style(outline, model);
    String objectPadding = padding(model, true);
    String arrayPadding = padding(model, false);
    Outline written = requoted(compacted(value));
    Map<Integer, Splice> splices = new TreeMap<>();
    for (Span span : written.spans()) {
      if (span.key != null) {
        splices.put(span.keyEnd, new Splice(span.valueStart, spacing.colon));
      }
      if (span.hasComma()) {
        splices.put(span.comma, new Splice(span.comma + 1, "," + spacing.gap));
      }
      if (!span.children.isEmpty()) {
        String padding = written.isObject(span) ? objectPadding : arrayPadding;
        splices.put(span.valueStart + 1, new Splice(span.valueStart + 1, padding));
        splices.put(span.end - 1, new Splice(span.end - 1, padding));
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

  /** Returns what lies inside the brackets of the model's first object, or its first array. */
  private String padding(@Nullable Span model, boolean ofObjects) {
    return outline.spans().stream()
        .filter(span -> model != null && span.start >= model.start && span.end <= model.end)
        .filter(span -> !span.children.isEmpty() && outline.isObject(span) == ofObjects)
        .findFirst()
        .map(span -> outline.text().charAt(span.valueStart + 1) == ' ' ? " " : "")
        .orElse("");
  }

  private Outline requoted(Outline json) {
    if (quoting.equals(Quoting.JSON)) {
      return json;
    }
    String text = json.text();
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (Span span : json.spans()) {
      if (span.key != null) {
        result.append(text, copied, span.start);
        result.append(quoting.key(span.key, text.substring(span.start, span.keyEnd)));
        copied = span.keyEnd;
      }
      if (span.children.isEmpty()) {
        result.append(text, copied, span.valueStart);
        result.append(quoting.scalar(text.substring(span.valueStart, span.end)));
        copied = span.end;
      }
    }
    result.append(text, copied, text.length());
    return Outliner.outline(result.toString(), Trusted.PARSE.allowJson5(true));
  }

  private Outline compacted(JsonValue value) {
    return Outliner.outline(new Serializer(compact).toText(value), Trusted.PARSE);
  }
}
