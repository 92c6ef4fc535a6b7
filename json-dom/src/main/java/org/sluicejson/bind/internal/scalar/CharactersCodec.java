package org.sluicejson.bind.internal.scalar;

import java.nio.CharBuffer;
import java.util.function.Function;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.model.Settings;

/** A {@code CharSequence} other than {@code String}, which takes all that a string does. */
final class CharactersCodec extends TextCodec {
  private final StringCodec strings;
  private final Function<String, CharSequence> convert;

  CharactersCodec(Settings settings, Function<String, CharSequence> convert) {
    super("a string", false);
    strings = new StringCodec(settings);
    this.convert = convert;
  }

  @Override
  public Object read(Reading in) {
    return parse((String) strings.read(in));
  }

  @Override
  protected Object parse(String text) {
    return convert.apply(text);
  }

  /** The {@code toString} of a JsonString is its JSON, not its characters. */
  @Override
  protected String format(Object value) {
    return value instanceof String string
        ? string
        : CharBuffer.wrap((CharSequence) value).toString();
  }
}
