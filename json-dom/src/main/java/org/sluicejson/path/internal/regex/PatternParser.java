package org.sluicejson.path.internal.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.internal.Utf8;

/**
 * Parses the grammar of RFC 9485. That grammar has no anchors, but the RFC's mappings to other
 * dialects make {@code ^} and {@code $} act as such, and JSONPath's compliance suite expects it. So
 * they anchor at the start and the end of a branch, and are ordinary characters elsewhere.
 *
 * <p>No term merely wraps another, so compiling takes time in proportion to the states it makes.
 */
final class PatternParser {
  private static final int END = -1;
  private static final String METACHARACTERS = "()*+.?[\\]{|}";

  private final String pattern;
  private int at;

  private static final class Malformed extends Exception {
    private static final long serialVersionUID = 1;

    Malformed() {
      super(null, null, false, false);
    }
  }

  private PatternParser(String pattern) {
    this.pattern = pattern;
  }

  /** Returns the parsed pattern, or null if it is not I-Regexp. */
  static @Nullable Term parse(String pattern) {
    PatternParser parser = new PatternParser(pattern);
    try {
      Term term = parser.choice(0);
      return parser.peek() == END ? term : null;
    } catch (Malformed e) {
      return null;
    }
  }

  private Term choice(int depth) throws Malformed {
    if (depth > Regex.MAX_NESTING) {
      throw Regex.beyondLimit("nests groups more than " + Regex.MAX_NESTING + " deep");
    }
    List<Term> branches = new ArrayList<>();
    do {
      branches.add(branch(depth));
    } while (take('|'));
    return branches.size() == 1 ? branches.get(0) : new Term.Choice(branches);
  }

  private Term branch(int depth) throws Malformed {
    List<Term> terms = new ArrayList<>();
    if (peek() == '^' && !isAmong("*+?{", at + 1)) {
      at++;
      terms.add(new Term.Anchor(true));
    }
    while (!endsBranch(at)) {
      if (peek() == '$' && endsBranch(at + 1)) {
        at++;
        terms.add(new Term.Anchor(false));
      } else {
        terms.add(quantified(atom(depth)));
      }
    }
    return terms.size() == 1 ? terms.get(0) : new Term.Sequence(terms);
  }

  private boolean endsBranch(int index) {
    return index == pattern.length() || isAmong("|)", index);
  }

  private Term atom(int depth) throws Malformed {
    if (take('(')) {
      Term group = choice(depth + 1);
      require(take(')'));
      return group;
    } else if (take('.')) {
      return new Term.OneOf(c -> c != '\n' && c != '\r');
    } else if (take('[')) {
      return new Term.OneOf(characterClass());
    } else if (beginsCategory()) {
      int mask = category();
      return new Term.OneOf(c -> Categories.contains(mask, c));
    }
    int only = character(METACHARACTERS);
    return new Term.OneOf(c -> c == only);
  }

  private Term quantified(Term atom) throws Malformed {
    if (take('*')) {
      return new Term.Repeat(atom, 0, Term.Repeat.UNBOUNDED);
    } else if (take('+')) {
      return new Term.Repeat(atom, 1, Term.Repeat.UNBOUNDED);
    } else if (take('?')) {
      return new Term.Repeat(atom, 0, 1);
    } else if (!take('{')) {
      return atom;
    }
    int least = count();
    int most = !take(',') ? least : peek() == '}' ? Term.Repeat.UNBOUNDED : count();
    require(take('}') && least <= most);
    return least == 1 && most == 1 ? atom : new Term.Repeat(atom, least, most);
  }

  /** Reads a count. All that are too large to compile are alike. */
  private int count() throws Malformed {
    int start = at;
    int count = 0;
    for (; peek() >= '0' && peek() <= '9'; at++) {
      count = Math.min(10 * count + (peek() - '0'), Regex.MAX_SIZE + 1);
    }
    require(at > start);
    return count;
  }

  private IntPredicate characterClass() throws Malformed {
    boolean negated = take('^');
    CharacterSet set = new CharacterSet();
    int start = at;
    do {
      if (beginsCategory()) {
        set.addCategories(category());
      } else if (peek() == '-' && (at == start || isAmong("]", at + 1))) {
        at++;
        set.addRange('-', '-');
      } else {
        int first = character("-[]");
        int last = !isAmong("]", at + 1) && take('-') ? character("-[]") : first;
        require(first <= last);
        set.addRange(first, last);
      }
    } while (!take(']'));
    return negated ? set.negate() : set;
  }

  private boolean beginsCategory() {
    return peek() == '\\' && isAmong("pP", at + 1);
  }

  private int category() throws Malformed {
    boolean complement = pattern.charAt(at + 1) == 'P';
    at += 2;
    int close = pattern.indexOf('}', at);
    require(take('{') && close >= 0);
    int mask = Categories.named(pattern.substring(at, close));
    require(mask != 0);
    at = close + 1;
    return complement ? ~mask : mask;
  }

  /** Reads an escape, or a character that is not one of those given. */
  private int character(String reserved) throws Malformed {
    if (take('\\')) {
      require(isAmong(METACHARACTERS + "-^nrt", at));
      char letter = pattern.charAt(at++);
      return letter == 'n' ? '\n' : letter == 'r' ? '\r' : letter == 't' ? '\t' : letter;
    }
    int c = peek();
    require(c != END && !isAmong(reserved, at) && !Utf8.isSurrogate(c));
    at += Character.charCount(c);
    return c;
  }

  private int peek() {
    return at < pattern.length() ? pattern.codePointAt(at) : END;
  }

  private boolean take(char c) {
    boolean found = peek() == c;
    at += found ? 1 : 0;
    return found;
  }

  private boolean isAmong(String characters, int index) {
    return index < pattern.length() && characters.indexOf(pattern.charAt(index)) >= 0;
  }

  private static void require(boolean condition) throws Malformed {
    if (!condition) {
      throw new Malformed();
    }
  }
}
