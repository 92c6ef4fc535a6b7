package org.sluicejson.bind;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A record or a plain class, whichever shape it has. Its members are linked on first use. */
final class Struct {
  final Class<?> type;
  final List<Property> properties;
  final Codecs codecs;

  private @Nullable Layout layout;

  Struct(TypeRef<?> type, Codecs codecs) {
    this.type = type.rawType();
    this.codecs = codecs;
    properties = Property.allOf(type, codecs.settings);
  }

  Layout layout() {
    // Threads may race; a layout's fields are final, so any that is seen is whole.
    Layout linked = layout;
    if (linked == null) {
      linked = new Layout(type, properties, codecs);
      layout = linked;
    }
    return linked;
  }

  /** Writes an instance of a subclass as its own class says, and returns whether it was one. */
  boolean wroteSubclass(Writing out, Object value) {
    if (value.getClass() == type) {
      return false;
    }
    codecs.ofInstance(value).write(out, value);
    return true;
  }

  /** Refuses a member that collects unknown keys, for a shape that has no keys. */
  void refuseCollector() {
    for (Property property : properties) {
      if (property.options().collectUnknown) {
        throw property.unsupported("only an object has unknown members to collect");
      }
    }
  }
}
