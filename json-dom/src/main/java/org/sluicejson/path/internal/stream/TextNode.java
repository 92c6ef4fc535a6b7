package org.sluicejson.path.internal.stream;

import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.internal.Spare;
import org.sluicejson.core.internal.Spares;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.dom.StreamParser;
import org.sluicejson.path.internal.tree.Location;
import org.sluicejson.path.internal.tree.Node;

/** A container as its validated text. It becomes a tree only if its value is asked for. */
final class TextNode implements Node {
  /** A node may outlive its stream and go to another thread, so it borrows a parser. */
  private static final Spares<Parser> IDLE = Spares.forEachProcessor();

  private final byte[] text;
  private final ParseOptions options;
  private final Location location;
  private @Nullable JsonValue value;

  private static final class Parser {
    final Spare<Parser> self = new Spare<>(this);
    final ParseOptions options;
    final StreamParser trees;

    Parser(ParseOptions options) {
      this.options = options;
      trees = new StreamParser(options);
    }
  }

  TextNode(byte[] text, ParseOptions options, Location location) {
    this.text = text;
    this.options = options;
    this.location = location;
  }

  static JsonValue parse(byte[] text, ParseOptions options) {
    Parser parser = IDLE.take();
    if (parser == null || !parser.options.equals(options)) {
      parser = new Parser(options);
    }
    try {
      return parser.trees.parse(JsonSource.of(text));
    } finally {
      IDLE.offer(parser.self);
    }
  }

  int length() {
    return text.length;
  }

  @Override
  public synchronized JsonValue value() {
    if (value == null) {
      value = parse(text, options);
    }
    return value;
  }

  @Override
  public Location location() {
    return location;
  }

  @Override
  public byte[] toBytes() {
    return text.clone();
  }
}
