package org.sluicejson.bench.job;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sluicejson.bench.document.Document;
import org.sluicejson.bench.library.Digest;
import org.sluicejson.bench.library.Library;
import org.sluicejson.bench.library.Token;

/** Looks up each member that is not null, since one peer cannot tell null from absent. */
final class Lookups<T> implements Operation {
  private record Lookup<T>(T object, String key) {}

  private final Library<T> library;
  private final List<Lookup<T>> lookups = new ArrayList<>();
  private final Map<String, String> constants = new HashMap<>();
  private final Digest digest = new Digest();

  Lookups(Library<T> library, Document document) {
    this.library = library;
    collect(document.plain(), library.parse(document.bytes()));
  }

  static boolean suits(Document document) {
    return Stream.of(Token.allOf(document.plain())).anyMatch(t -> t.kind() == Token.Kind.KEY);
  }

  private void collect(Object plain, T node) {
    if (plain instanceof Map<?, ?> members) {
      members.forEach(
          (name, value) -> {
            if (value != null) {
              String key = constant((String) name);
              lookups.add(new Lookup<>(node, key));
              collect(value, library.member(node, key));
            }
          });
    } else if (plain instanceof List<?> elements) {
      for (int i = 0; i < elements.size(); i++) {
        collect(elements.get(i), library.element(node, i));
      }
    }
  }

  /** Like a constant in a program: one instance for each key, and not the one in the tree. */
  private String constant(String key) {
    return constants.computeIfAbsent(key, same -> String.valueOf(same.toCharArray()));
  }

  @Override
  public Object run() {
    digest.reset();
    for (Lookup<T> lookup : lookups) {
      if (library.member(lookup.object(), lookup.key()) != null) {
        digest.token();
      }
    }
    return digest;
  }
}
