package org.sluicejson.path.internal.stream;

import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.dom.StreamParser;
import org.sluicejson.path.internal.tree.Location;
import org.sluicejson.path.internal.tree.Node;

/** A container as its validated text. It becomes a tree only if its value is asked for. */
final class TextNode implements Node {
  private final byte[] text;
  private final ParseOptions options;
  private final Location location;
  private @Nullable JsonValue value;

  TextNode(byte[] text, ParseOptions options, Location location) {
    this.text = text;
    this.options = options;
    this.location = location;
  }

  static JsonValue parse(byte[] text, ParseOptions options) {
    return new StreamParser(options).parse(JsonSource.of(text));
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
