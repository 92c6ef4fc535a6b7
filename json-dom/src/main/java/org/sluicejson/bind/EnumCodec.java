package org.sluicejson.bind;

import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.internal.Messages;

/** An enum, by the names of its constants. */
final class EnumCodec extends Codec {
  private final Map<String, Object> constants = new LinkedHashMap<>();
  private final String[] names;

  @SuppressWarnings("EnumOrdinal") // a table within one run
  EnumCodec(Class<?> type, Settings settings) {
    Map<String, Field> fields = new HashMap<>();
    for (Field field : type.getFields()) {
      if (field.isEnumConstant()) {
        fields.put(field.getName(), field);
      }
    }
    Object[] values = type.getEnumConstants();
    names = new String[values.length];
    for (Object value : values) {
      Enum<?> constant = (Enum<?>) value;
      Field field = fields.get(constant.name());
      String custom = field == null ? null : settings.optionsOf(type, constant.name(), field).name;
      String name = custom != null ? custom : constant.name();
      if (constants.put(name, constant) != null) {
        throw Failures.unsupported(
            type.getName() + " has two constants named " + Messages.quote(name));
      }
      names[constant.ordinal()] = name;
    }
  }

  @Override
  Object read(Reading in) {
    return fromKey(in.reader.nextString(), in);
  }

  @Override
  Object fromKey(String name, Reading in) {
    Object constant = constants.get(name);
    if (constant == null) {
      throw in.refuse(
          JsonError.INVALID_VALUE,
          "Expected " + Failures.oneOf(constants.keySet()) + " but found another string");
    }
    return constant;
  }

  @Override
  void write(Writing out, Object value) {
    out.writer.value(toKey(value));
  }

  @Override
  @SuppressWarnings("EnumOrdinal") // a table within one run
  String toKey(Object value) {
    return names[((Enum<?>) value).ordinal()];
  }
}
