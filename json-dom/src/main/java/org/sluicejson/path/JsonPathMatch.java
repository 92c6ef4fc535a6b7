package org.sluicejson.path;

import org.sluicejson.core.JsonPointer;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.path.internal.tree.Node;

/**
 * A value that a {@link JsonPath} has selected, with its place in the document. One that came from
 * a stream holds none of the parser's memory, so it may be kept and passed to other threads.
 */
public final class JsonPathMatch {
  private final Node node;

  JsonPathMatch(Node node) {
    this.node = node;
  }

  /** {@return the value} A container from a stream becomes a tree when this is first called. */
  public JsonValue value() {
    return node.value();
  }

  /**
   * {@return the value as text in UTF-8, in a new array} A container that a stream could select
   * without a tree is as the input had it, with its white space and whatever else the parser's
   * options allowed. Any other value is compact JSON.
   */
  public byte[] toBytes() {
    return node.toBytes();
  }

  /** {@return the place as RFC 9535 spells it, such as <code>$['rows'][3]</code>} */
  public String normalizedPath() {
    return node.location().normalizedPath();
  }

  /** {@return the place as a pointer, such as <code>/rows/3</code>} */
  public JsonPointer pointer() {
    return node.location().pointer();
  }

  /** {@return the normalized path} */
  @Override
  public String toString() {
    return normalizedPath();
  }
}
