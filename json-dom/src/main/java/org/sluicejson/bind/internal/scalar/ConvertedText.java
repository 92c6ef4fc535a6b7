package org.sluicejson.bind.internal.scalar;

import java.nio.file.Path;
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

  /** Jackson writes a path as a URI, but not where it is a key. */
  @Override
  public String toKey(Object value) {
    return type == Path.class ? value.toString() : format(value);
  }
}
