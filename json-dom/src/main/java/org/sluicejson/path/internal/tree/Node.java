package org.sluicejson.path.internal.tree;

import org.sluicejson.core.internal.Trusted;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.dom.internal.access.SpareSerializer;

/** A value and its place in the document. */
public interface Node {
  static Node of(JsonValue value, Location location) {
    return new InTree(value, location);
  }

  JsonValue value();

  Location location();

  /** Returns the value's text, in an array that is the caller's. */
  byte[] toBytes();

  /** A node whose value is at hand. */
  record InTree(JsonValue value, Location location) implements Node {
    @Override
    public byte[] toBytes() {
      return SpareSerializer.toBytes(value, Trusted.WRITE);
    }
  }
}
