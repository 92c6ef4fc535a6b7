package org.sluicejson.edit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.BasicParser;
import org.sluicejson.core.JsonHandler;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.JsonText;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.internal.Json5Characters;

/**
 * Makes an {@link Outline} from the parser's events. The parser says where each token ends; the
 * token starts after the white space and punctuation that follow the one before.
 */
final class Outliner implements JsonHandler {
  private static final String JSON_SPACE = " \t\r\n";

  private final String text;

  /** The outline's spacing, once that differs from the text. */
  private @Nullable StringBuilder spacing;

  private final BasicParser parser;
  private final List<Span> spans = new ArrayList<>();
  private final Map<Integer, Integer> commentEnds = new HashMap<>();
  private final Deque<Span> open = new ArrayDeque<>();
  private @Nullable Span awaitingValue;
  private int depth;

  // The end of the last token, in chars and in the parser's bytes of UTF-8.
  private int position;
  private long offset;

  private Outliner(String text, ParseOptions options) {
    this.text = text;
    parser = new BasicParser(JsonHandler.joiningParts(this), options.convertNumbers(false));
  }

  static Outline outline(String text, ParseOptions options) {
    Outliner outliner = new Outliner(text, options);
    outliner.parser.parse(JsonSource.of(text));
    outliner.passGap();
    String spacing = outliner.spacing == null ? text : outliner.spacing.toString();
    return new Outline(text, spacing, outliner.spans, outliner.commentEnds, outliner.depth);
  }

  /** Returns the end of the white space and punctuation after the last token. */
  private int passGap() {
    int at = position == 0 && text.startsWith("\uFEFF") ? 1 : position;
    for (; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == ',') {
        open.element().lastChild().comma = at;
      } else if (c != ':' && !Json5Characters.isSpace(c)) {
        break;
      } else if (c != ':' && JSON_SPACE.indexOf(c) < 0) {
        spacing = spacing == null ? new StringBuilder(text) : spacing;
        spacing.setCharAt(at, Json5Characters.isSeparator(c) ? '\n' : ' ');
      }
    }
    return at;
  }

  /** Moves to the end of the current token, and returns its start. */
  private int takeToken() {
    int start = passGap();
    for (long end = parser.location().offset(); offset < end; ) {
      int c = text.codePointAt(position);
      position += Character.charCount(c);
      offset += c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;
    }
    return start;
  }

  private Span add(@Nullable String key, int start) {
    Span span = new Span(open.peek(), key, start);
    if (span.parent != null) {
      span.parent.children.add(span);
    }
    spans.add(span);
    return span;
  }

  private Span takeValue() {
    int start = takeToken();
    Span span = awaitingValue != null ? awaitingValue : add(null, start);
    awaitingValue = null;
    span.valueStart = start;
    span.end = position;
    return span;
  }

  private void begin() {
    open.push(takeValue());
    depth = Math.max(depth, open.size());
  }

  private void end() {
    takeToken();
    open.pop().end = position;
  }

  @Override
  public void onObjectBegin() {
    begin();
  }

  @Override
  public void onObjectEnd(long size) {
    end();
  }

  @Override
  public void onArrayBegin() {
    begin();
  }

  @Override
  public void onArrayEnd(long size) {
    end();
  }

  @Override
  public void onKey(JsonText key) {
    Span span = add(key.toString(), takeToken());
    span.keyEnd = position;
    awaitingValue = span;
  }

  @Override
  public void onString(JsonText string) {
    takeValue();
  }

  @Override
  public void onNumber(JsonText number) {
    takeValue();
  }

  @Override
  public void onBoolean(boolean value) {
    takeValue();
  }

  @Override
  public void onNull() {
    takeValue();
  }

  @Override
  public void onComment(JsonText comment) {
    int start = takeToken();
    commentEnds.put(start, position);
  }
}
