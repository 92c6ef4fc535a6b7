package org.sluicejson.path.internal.query;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.internal.Messages;
import org.sluicejson.dom.JsonBoolean;
import org.sluicejson.dom.JsonNull;
import org.sluicejson.dom.JsonString;
import org.sluicejson.path.internal.regex.Regex;

/** Parses one filter, and checks the types in it as section 2.4.3 of RFC 9535 says. */
final class FilterParser {
  private static final List<String> OPERATORS = List.of("==", "!=", "<=", ">=", "<", ">");

  private final QueryParser parser;
  private final QueryText text;
  private final List<Query.Use> uses = new ArrayList<>();

  /** A literal, a query or a call, before its place has said what it must be. One part is set. */
  private record Primary(
      int start, @Nullable Query query, @Nullable Operand operand, @Nullable Condition condition) {}

  FilterParser(QueryParser parser) {
    this.parser = parser;
    text = parser.text;
  }

  /** Reads what follows the question mark. */
  Selector.Filter filter() {
    Condition condition = nested(this::any);
    return new Selector.Filter(condition, List.copyOf(uses));
  }

  private <T> T nested(Supplier<T> inside) {
    parser.nest();
    text.skipSpace();
    T result = inside.get();
    parser.unnest();
    return result;
  }

  private Condition any() {
    List<Condition> conditions = separated("||", this::all);
    refuseWordAsOperator();
    return conditions.size() == 1 ? conditions.get(0) : new Condition.Any(conditions);
  }

  /** Other dialects have {@code and}, {@code or}, {@code in} and more. */
  private void refuseWordAsOperator() {
    int end = text.at;
    text.skipSpace();
    if (Character.isLetter(text.peek())) {
      throw text.expected("an operator", "JSONPath has only == != < <= > >= && || and !");
    }
    text.at = end;
  }

  private Condition all() {
    List<Condition> conditions = separated("&&", this::basic);
    return conditions.size() == 1 ? conditions.get(0) : new Condition.All(conditions);
  }

  private List<Condition> separated(String operator, Supplier<Condition> part) {
    List<Condition> parts = new ArrayList<>();
    do {
      parts.add(part.get());
    } while (text.takeSpaced(operator));
    return List.copyOf(parts);
  }

  private Condition basic() {
    int usesBefore = uses.size();
    boolean negated = text.takeSpaced("!");
    Condition condition;
    if (text.take("(")) {
      condition = nested(this::any);
      text.close(")", "an operator or ')'");
    } else {
      condition = comparisonOrTest(negated);
    }
    condition = negated ? new Condition.Not(condition) : condition;
    return uses.size() == usesBefore ? new Condition.Constant(condition) : condition;
  }

  private Condition comparisonOrTest(boolean negated) {
    int usesBefore = uses.size();
    Primary first = primary();
    for (String operator : OPERATORS) {
      if (text.takeSpaced(operator)) {
        if (negated) {
          throw text.invalid("A comparison after '!' needs parentheses", first.start(), null);
        }
        return comparison(asOperand(first, usesBefore), operator, operand());
      }
    }
    text.skipSpace();
    if (text.peek() == '=') {
      throw text.expected("an operator", "compare with '==', and use match() for a pattern");
    } else if (first.query() != null) {
      return new Condition.Exists(use(first.query(), false));
    } else if (first.condition() == null) {
      throw text.invalid("A value must be compared with another", first.start(), null);
    }
    return first.condition();
  }

  private static Condition comparison(Operand left, String operator, Operand right) {
    boolean orEqual = operator.length() == 2;
    return switch (operator.charAt(0)) {
      case '=' -> new Condition.Equal(left, right);
      case '!' -> new Condition.Not(new Condition.Equal(left, right));
      case '<' -> new Condition.Less(left, right, orEqual);
      default -> new Condition.Less(/* left= */ right, /* right= */ left, orEqual);
    };
  }

  private Operand operand() {
    int usesBefore = uses.size();
    return asOperand(primary(), usesBefore);
  }

  private Operand asOperand(Primary primary, int usesBefore) {
    Operand operand = primary.operand();
    if (primary.query() != null) {
      if (!primary.query().singular()) {
        throw text.invalid(
            "A query that stands for a value must be singular",
            primary.start(),
            "use only single names and indexes, with no white space inside brackets, or value()");
      }
      operand = new Operand.ValueOf(use(primary.query(), true));
    } else if (operand == null) {
      throw text.invalid("The result of match() or search() is not a value", primary.start(), null);
    }
    boolean varies = uses.size() > usesBefore;
    return varies || operand instanceof Operand.Literal ? operand : new Operand.Constant(operand);
  }

  private Query use(Query query, boolean needsValues) {
    (query.absolute() ? parser.rootUses : uses).add(new Query.Use(query, needsValues));
    return query;
  }

  private Primary primary() {
    int start = text.at;
    if (beginsQuery()) {
      return new Primary(start, parser.query(), null, null);
    } else if (text.beginsString()) {
      return new Primary(start, null, new Operand.Literal(JsonString.of(text.string())), null);
    } else if (text.beginsNumber()) {
      return new Primary(start, null, new Operand.Literal(text.number()), null);
    }
    String word = text.name();
    if (!word.isEmpty() && text.take("(")) {
      Primary call = nested(() -> call(word, start));
      text.close(")", "')' after the arguments of " + word + "()");
      return call;
    } else if (word.equals("null")) {
      return new Primary(start, null, new Operand.Literal(JsonNull.INSTANCE), null);
    } else if (word.equals("true") || word.equals("false")) {
      return new Primary(
          start, null, new Operand.Literal(JsonBoolean.of(word.equals("true"))), null);
    }
    text.at = start;
    throw text.expected(
        "a query, a literal or a function",
        word.isEmpty() ? null : "a string needs quotes, and a function '(' right after its name");
  }

  private boolean beginsQuery() {
    return text.peek() == '@' || text.peek() == '$';
  }

  private Primary call(String name, int start) {
    return switch (name) {
      case "length" -> new Primary(start, null, new Operand.Length(operand()), null);
      case "count" -> new Primary(start, null, new Operand.Count(nodes(name, false)), null);
      case "value" -> new Primary(start, null, new Operand.ValueOf(nodes(name, true)), null);
      case "match", "search" -> new Primary(start, null, null, matches(name));
      default ->
          throw text.invalid(
              "There is no function " + Messages.quote(name),
              start,
              "JSONPath has length, count, match, search and value");
    };
  }

  private Query nodes(String function, boolean needsValues) {
    if (!beginsQuery()) {
      throw text.expected("a query as the argument of " + function + "()");
    }
    return use(parser.query(), needsValues);
  }

  private Condition matches(String function) {
    Operand subject = operand();
    text.close(",", "',' and the pattern of " + function + "()");
    text.skipSpace();
    int start = text.at;
    Operand pattern = operand();
    Regex compiled = null;
    if (pattern instanceof Operand.Literal literal
        && literal.value() instanceof JsonString string) {
      try {
        compiled = Regex.of(string.asString());
      } catch (JsonDataException e) {
        throw text.beyondLimit(e.reason(), start);
      }
      parser.addWeight(compiled.size(), start);
    }
    return new Condition.Matches(subject, pattern, function.equals("match"), compiled);
  }
}
