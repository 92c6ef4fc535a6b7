package org.sluicejson.bind.internal.scalar;

import java.util.function.Function;

/** A type that two functions convert from and to a string. */
final class ConvertedText<T> extends TextCodec {
  private final Class<T> type;
  private final Function<String, T> parse;
  private final Function<T, String> format;

  ConvertedText(
      Class<T> type,
      String expected,
      boolean emptyIsNull,
      Function<String, T> parse,
      Function<T, String> format) {
    super(expected, emptyIsNull);
    this.type = type;
    this.parse = parse;
    this.format = format;
  }

  @Override
  protected Object parse(String text) {
    return parse.apply(text);
  }

  @Override
  protected String format(Object value) {
    return format.apply(type.cast(value));
  }
}
