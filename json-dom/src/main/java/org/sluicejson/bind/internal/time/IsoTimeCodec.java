package org.sluicejson.bind.internal.time;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.bind.internal.scalar.TextCodec;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonToken;
import org.sluicejson.core.internal.read.Cursor;

/** A time as ISO 8601 text. */
class IsoTimeCodec extends TextCodec {
  final TimeKind kind;

  IsoTimeCodec(TimeKind kind, boolean emptyIsNull) {
    super(kind.expected(), emptyIsNull);
    this.kind = kind;
  }

  @Override
  public final @Nullable Object read(Reading in) {
    Cursor cursor = in.cursor;
    if (cursor.glance() != JsonToken.STRING
        && cursor.peek() == JsonToken.NUMBER
        && kind.takesUnit()) {
      throw new JsonDataException(
          JsonError.WRONG_KIND,
          "Expected a string but found a number; state its unit with @JsonMapping(unit = ...) or"
              + " JsonMapperBuilder.timeUnit",
          cursor.path());
    }
    return super.read(in);
  }

  @Override
  protected final @Nullable Object parse(byte[] bytes, int from, int to) {
    return IsoScanner.scan(kind, bytes, from, to);
  }

  @Override
  protected Object parse(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    Object value = parse(bytes, 0, bytes.length);
    return value != null ? value : kind.parse(text);
  }

  @Override
  protected final String advice() {
    return kind.takesPattern() ? "; state another spelling with @JsonMapping(pattern = ...)" : "";
  }

  @Override
  protected String format(Object value) {
    return kind.format(value);
  }

  @Override
  public final void write(Writing out, Object value) {
    if (!IsoPrinter.print(value, out.emitter)) {
      super.write(out, value);
    }
  }
}
