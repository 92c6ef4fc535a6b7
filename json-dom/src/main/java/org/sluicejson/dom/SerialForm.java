package org.sluicejson.dom;

import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectStreamException;
import java.io.Serializable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.internal.Trusted;
import org.sluicejson.dom.internal.access.SpareSerializer;

/**
 * What stands for a value in Java's serialization. So no depth can overflow the stack, and a forged
 * stream gets no further than the parser. Stored streams hold the names of this record and its
 * component.
 *
 * @param json the value as compact JSON in UTF-8, with NaN and the infinities as literals
 */
@SuppressWarnings("ArrayRecordComponent") // it lives for one call, and is never compared
record SerialForm(byte[] json) implements Serializable {
  static SerialForm of(JsonValue value) throws ObjectStreamException {
    try {
      return new SerialForm(SpareSerializer.toBytes(value, Trusted.WRITE));
    } catch (JsonDataException e) {
      throw causedBy(e, new NotSerializableException(e.getMessage()));
    }
  }

  static InvalidObjectException bypassed() {
    return new InvalidObjectException("A JsonValue is read only from its JSON text");
  }

  private Object readResolve() throws ObjectStreamException {
    if (json == null) {
      throw bypassed();
    }
    try {
      return new StreamParser(Trusted.PARSE).parse(JsonSource.of(json));
    } catch (JsonParseException e) {
      throw causedBy(e, new InvalidObjectException(e.getMessage()));
    }
  }

  private static ObjectStreamException causedBy(Exception cause, ObjectStreamException failure) {
    failure.initCause(cause);
    return failure;
  }
}
