package org.sluicejson.path.internal.query;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluicejson.path.internal.regex.Regex;

/** A part of a filter that is true or false. */
public sealed interface Condition {
  /** {@code ||} */
  record Any(List<Condition> conditions) implements Condition {}

  /** {@code &&} */
  record All(List<Condition> conditions) implements Condition {}

  /** {@code !} */
  record Not(Condition condition) implements Condition {}

  /** The query selects a node. */
  record Exists(Query query) implements Condition {}

  /** {@code ==} */
  record Equal(Operand left, Operand right) implements Condition {}

  /** {@code <} or {@code <=}; the other two swap their operands. */
  record Less(Operand left, Operand right, boolean orEqual) implements Condition {}

  /**
   * {@code match}, which is about the whole text, or {@code search}.
   *
   * @param compiled the pattern, if it is a literal
   */
  record Matches(Operand text, Operand pattern, boolean whole, @Nullable Regex compiled)
      implements Condition {}

  /** One that does not depend on {@code @}, so that it is worked out once for a document. */
  record Constant(Condition condition) implements Condition {}
}
