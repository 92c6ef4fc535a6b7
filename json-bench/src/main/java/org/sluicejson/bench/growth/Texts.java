package org.sluicejson.bench.growth;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Spells large documents. */
final class Texts {
  private Texts() {}

  static String array(int size, IntFunction<String> element) {
    return join("[", size, element, "]");
  }

  static String object(int size, IntFunction<String> member) {
    return join("{", size, member, "}");
  }

  private static String join(String open, int size, IntFunction<String> child, String close) {
    return IntStream.range(0, size).mapToObj(child).collect(Collectors.joining(",", open, close));
  }

  static String nested(int depth, String open, String innermost, String close) {
    return open.repeat(depth) + innermost + close.repeat(depth);
  }
}
