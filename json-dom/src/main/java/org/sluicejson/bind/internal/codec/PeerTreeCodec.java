package org.sluicejson.bind.internal.codec;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.bind.internal.model.Refusals;
import org.sluicejson.core.internal.Trusted;

/** A node of Jackson's or Gson's tree, which gives its JSON as its string. */
final class PeerTreeCodec extends Codec {
  private static final Set<String> ROOTS =
      Set.of(
          "tools.jackson.databind.JsonNode",
          "com.fasterxml.jackson.databind.JsonNode",
          "com.google.gson.JsonElement");

  private final Class<?> type;

  private PeerTreeCodec(Class<?> type) {
    this.type = type;
  }

  static @Nullable Codec find(Class<?> type) {
    for (Class<?> ancestor = type; ancestor != null; ancestor = ancestor.getSuperclass()) {
      if (ROOTS.contains(ancestor.getName())) {
        return new PeerTreeCodec(type);
      }
    }
    return null;
  }

  @Override
  public Object read(Reading in) {
    throw Refusals.of(
        type.getName() + " can only be written; declare a JsonValue, or register a JsonCodec");
  }

  @Override
  public void write(Writing out, Object value) {
    out.copyChecked(value.toString(), Trusted.PARSE);
  }
}
