package org.sluicejson.path.internal.stream;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sluicejson.path.internal.query.Query;
import org.sluicejson.path.internal.query.Selector;

/** What some queries read of a value: all of it, or only its kind and some of its members. */
final class Need {
  private final Map<String, Need> members = new LinkedHashMap<>();
  private @Nullable Names names;
  private boolean whole;

  void add(List<Query.Use> uses) {
    for (Query.Use use : uses) {
      add(use.query().segments(), use.needsValues());
    }
  }

  void add(List<Query.Segment> segments, boolean needsValues) {
    Need need = this;
    for (Query.Segment segment : segments) {
      List<Selector> selectors = segment.selectors();
      if (segment.descendant() || !selectors.stream().allMatch(Selector.Name.class::isInstance)) {
        need.whole = true;
        return;
      } else if (selectors.size() > 1) {
        for (Selector selector : selectors) {
          need.member(((Selector.Name) selector).key()).whole = true;
        }
        return;
      }
      need = need.member(((Selector.Name) selectors.get(0)).key());
    }
    need.whole |= needsValues;
  }

  boolean isWhole() {
    return whole;
  }

  /** Returns the keys of the members. Nothing may be added afterwards, and threads may race. */
  Names names() {
    Names known = names;
    if (known == null) {
      known = new Names(members.keySet());
      names = known;
    }
    return known;
  }

  Need member(String key) {
    Need member = members.get(key);
    return member != null ? member : members.computeIfAbsent(key, absent -> new Need());
  }
}
