package org.sluicejson.edit;

import java.util.List;
import java.util.Map;
import org.sluicejson.dom.JsonValue;

/** A value whose label, given by a {@link Labeller}, is shared by exactly the values it equals. */
final class Labelled {
  final JsonValue value;
  final int label;

  /** Roughly the length of the value's text. */
  final long weight;

  /** Empty unless the value is an array. */
  final List<Labelled> elements;

  /** In the object's order; empty unless the value is an object. */
  final Map<String, Labelled> members;

  Labelled(
      JsonValue value,
      int label,
      long weight,
      List<Labelled> elements,
      Map<String, Labelled> members) {
    this.value = value;
    this.label = label;
    this.weight = weight;
    this.elements = elements;
    this.members = members;
  }
}
