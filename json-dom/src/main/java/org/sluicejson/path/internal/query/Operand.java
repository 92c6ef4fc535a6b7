package org.sluicejson.path.internal.query;

import org.sluicejson.dom.JsonValue;

/** A part of a filter that gives a value, or nothing. */
public sealed interface Operand {
  /** A scalar that the query spells. */
  record Literal(JsonValue value) implements Operand {}

  /** The function {@code value}, or a singular query, which means the same. */
  record ValueOf(Query query) implements Operand {}

  /** The function {@code length}. */
  record Length(Operand operand) implements Operand {}

  /** The function {@code count}. */
  record Count(Query query) implements Operand {}

  /** One that does not depend on {@code @}, so that it is worked out once for a document. */
  record Constant(Operand operand) implements Operand {}
}
