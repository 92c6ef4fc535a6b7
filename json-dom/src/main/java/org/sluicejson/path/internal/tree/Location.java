package org.sluicejson.path.internal.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonPointer;

/** The keys and indexes that lead to a node. Siblings share what leads to their parent. */
public final class Location {
  public static final Location ROOT = new Location(null, null, 0);

  private static final String ESCAPED = "\b\f\n\r\t'\\";
  private static final String ESCAPE_LETTERS = "bfnrt'\\";

  private final @Nullable Location parent;
  private final @Nullable String key;
  private final long index;

  private Location(@Nullable Location parent, @Nullable String key, long index) {
    this.parent = parent;
    this.key = key;
    this.index = index;
  }

  public Location member(String key) {
    return new Location(this, key, 0);
  }

  public Location element(long index) {
    return new Location(this, null, index);
  }

  public JsonPointer pointer() {
    List<String> tokens = new ArrayList<>();
    for (Location step : steps()) {
      tokens.add(step.key != null ? step.key : Long.toString(step.index));
    }
    return JsonPointer.of(tokens);
  }

  /** Returns the path in the one spelling of section 2.7 of RFC 9535. */
  public String normalizedPath() {
    StringBuilder path = new StringBuilder("$");
    for (Location step : steps()) {
      if (step.key == null) {
        path.append('[').append(step.index).append(']');
      } else {
        path.append("['");
        step.key.chars().forEach(c -> appendEscaped(path, (char) c));
        path.append("']");
      }
    }
    return path.toString();
  }

  private static void appendEscaped(StringBuilder path, char c) {
    int escape = ESCAPED.indexOf(c);
    if (escape >= 0) {
      path.append('\\').append(ESCAPE_LETTERS.charAt(escape));
    } else if (c < ' ') {
      path.append("\\u").append(HexFormat.of().toHexDigits(c));
    } else {
      path.append(c);
    }
  }

  private Deque<Location> steps() {
    Deque<Location> steps = new ArrayDeque<>();
    for (Location step = this; step.parent != null; step = step.parent) {
      steps.push(step);
    }
    return steps;
  }
}
