package org.sluicejson.bind.internal.scalar;

import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.bind.internal.model.Settings;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;

/** A string that holds JSON, and is written as that JSON once it has been checked. */
final class RawJsonCodec extends StringCodec {
  private final ParseOptions options;

  RawJsonCodec(Settings settings) {
    super(settings);
    options = settings.parseOptions;
  }

  @Override
  public boolean writesPlainly() {
    return false;
  }

  @Override
  public void write(Writing out, Object value) {
    try (JsonReader reader = JsonReader.of(JsonSource.of((String) value), options)) {
      out.copy(reader);
      reader.endDocument();
    } catch (JsonParseException e) {
      throw new JsonDataException(JsonError.INVALID_VALUE, "The raw value is not JSON", null, e);
    }
  }
}
