package org.sluicejson.bind.internal.object;

import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.call.Optionals;
import org.sluicejson.bind.internal.model.Access;
import org.sluicejson.bind.internal.model.ClassModel;
import org.sluicejson.bind.internal.model.Property;
import org.sluicejson.bind.internal.type.JavaType;

/** Points the children of a new instance back to it, as Jackson's managed references ask. */
final class BackReferences {
  private final List<Property> managed;
  private final CodecSource codecs;

  private BackReferences(List<Property> managed, CodecSource codecs) {
    this.managed = managed;
    this.codecs = codecs;
  }

  static @Nullable BackReferences of(ClassModel model, CodecSource codecs) {
    List<Property> managed = new ArrayList<>();
    for (Property property : model.properties) {
      if (property.rules.managedReference != null && property.getter != null) {
        managed.add(property);
      }
    }
    return managed.isEmpty() ? null : new BackReferences(managed, codecs);
  }

  void link(Object owner) {
    for (Property property : managed) {
      Object held =
          Optionals.content(
              Access.get(Access.openAccessor(Objects.requireNonNull(property.getter)), owner));
      for (Object child : childrenIn(held)) {
        if (child != null) {
          Access.set(setterIn(child, property), child, owner);
        }
      }
    }
  }

  private static Collection<?> childrenIn(@Nullable Object held) {
    if (held instanceof Map<?, ?> map) {
      return map.values();
    } else if (held instanceof Object[] array) {
      return Arrays.asList(array);
    }
    return held instanceof Collection<?> collection ? collection : Collections.singleton(held);
  }

  private Member setterIn(Object child, Property forward) {
    if (codecs.withoutTag(JavaType.of(child.getClass())) instanceof ObjectCodec object) {
      for (Property back : object.model.properties) {
        if (back.updater != null
            && Objects.equals(back.rules.backReference, forward.rules.managedReference)) {
          return Access.openAccessor(back.updater);
        }
      }
    }
    throw forward.unsupported(
        "its @JsonManagedReference has no @JsonBackReference that can be set in "
            + child.getClass().getName());
  }
}
