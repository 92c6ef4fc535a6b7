package org.sluicejson.bind.internal.scalar;

import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.bind.internal.model.Settings;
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
    out.copyChecked((String) value, options);
  }
}
