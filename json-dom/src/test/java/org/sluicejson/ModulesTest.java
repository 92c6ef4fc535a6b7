package org.sluicejson;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sluicejson.core.JsonReader;

/** Pins what the two modules show and need, and which way their packages depend on each other. */
class ModulesTest {
  private static final String CORE = "org.sluicejson.core";
  private static final String FACADE = "org.sluicejson";

  /** A reference to one of the library's classes in a class file; group 1 is its layer, if any. */
  private static final Pattern REFERENCE = Pattern.compile("org/sluicejson/(?:([a-z]+)/)?");

  private static final Pattern INTERNAL =
      Pattern.compile("org/sluicejson/(?!core)[a-z]+/internal/([a-z]+/)*");

  /** The layers that each may use besides itself. The facade's is the empty name. */
  private static final Map<String, Set<String>> MAY_USE =
      Map.of(
          "core", Set.of(),
          "dom", Set.of("core"),
          "edit", Set.of("core", "dom"),
          "path", Set.of("core", "dom"),
          "bind", Set.of("core", "dom", "path"),
          "", Set.of("core", "dom", "path", "edit", "bind"));

  @Test
  void coreShowsOnePackageAndItsInternalsOnlyToItsSibling() throws Exception {
    ModuleDescriptor core = moduleOf(JsonReader.class).descriptor();
    assertThat(core.name()).isEqualTo(CORE);
    assertThat(core.exports())
        .filteredOn(export -> !export.isQualified())
        .map(ModuleDescriptor.Exports::source)
        .containsExactly(CORE);
    assertThat(core.exports())
        .filteredOn(ModuleDescriptor.Exports::isQualified)
        .allSatisfy(
            export -> {
              assertThat(export.source()).startsWith(CORE + ".internal");
              assertThat(export.targets()).containsExactly(FACADE);
            });
  }

  @Test
  void domShowsItsApiPackagesAndNoOther() throws Exception {
    ModuleDescriptor dom = moduleOf(Json.class).descriptor();
    assertThat(dom.name()).isEqualTo(FACADE);
    assertThat(dom.exports())
        .noneMatch(ModuleDescriptor.Exports::isQualified)
        .map(ModuleDescriptor.Exports::source)
        .containsExactlyInAnyOrder(
            FACADE, FACADE + ".dom", FACADE + ".edit", FACADE + ".bind", FACADE + ".path");
  }

  @Test
  void neitherIsOpenOrNeedsAnotherModuleAtRunTime() throws Exception {
    ModuleDescriptor core = moduleOf(JsonReader.class).descriptor();
    ModuleDescriptor dom = moduleOf(Json.class).descriptor();
    assertThat(List.of(core, dom)).allMatch(module -> !module.isOpen() && module.opens().isEmpty());
    assertThat(neededAtRunTime(core)).containsExactly("java.base");
    assertThat(neededAtRunTime(dom)).containsExactlyInAnyOrder("java.base", CORE);
  }

  @Test
  void aPackageUsesOnlyTheLayersBelowIt() throws Exception {
    Set<String> found = new TreeSet<>();
    for (Class<?> member : List.of(JsonReader.class, Json.class)) {
      try (ModuleReader reader = moduleOf(member).open();
          Stream<String> names = reader.list()) {
        for (String name : names.filter(n -> n.matches("org/.*\\.class")).toList()) {
          String layer = layersIn(name).iterator().next();
          found.add(layer);
          try (InputStream bytes = reader.open(name).orElseThrow()) {
            Set<String> used =
                layersIn(new String(bytes.readAllBytes(), StandardCharsets.ISO_8859_1));
            assertThat(used.remove(layer)).isTrue();
            assertThat(MAY_USE.get(layer)).as("what %s may use", name).containsAll(used);
          }
        }
      }
    }
    assertThat(found).isEqualTo(MAY_USE.keySet());
  }

  @Test
  void theInternalPackagesFormNoCircle() throws Exception {
    Map<String, Set<String>> uses = new TreeMap<>();
    try (ModuleReader reader = moduleOf(Json.class).open();
        Stream<String> names = reader.list()) {
      for (String name : names.filter(n -> n.matches("org/.*/internal/.*\\.class")).toList()) {
        try (InputStream bytes = reader.open(name).orElseThrow()) {
          String own = name.substring(0, name.lastIndexOf('/') + 1);
          INTERNAL
              .matcher(new String(bytes.readAllBytes(), StandardCharsets.ISO_8859_1))
              .results()
              .map(MatchResult::group)
              .filter(used -> !used.equals(own))
              .forEach(uses.computeIfAbsent(own, unused -> new TreeSet<>())::add);
        }
      }
    }
    assertThat(uses.get("org/sluicejson/bind/internal/model/"))
        .containsExactly("org/sluicejson/bind/internal/type/");
    // Take away those that use none of the rest, for as long as there are any.
    for (int round = uses.size(); round > 0; round--) {
      uses.values().removeIf(used -> Collections.disjoint(used, uses.keySet()));
    }
    assertThat(uses).isEmpty();
  }

  private static Set<String> layersIn(String text) {
    return REFERENCE
        .matcher(text)
        .results()
        .map(match -> Objects.requireNonNullElse(match.group(1), ""))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static Stream<String> neededAtRunTime(ModuleDescriptor module) {
    return module.requires().stream()
        .filter(needed -> !needed.modifiers().contains(ModuleDescriptor.Requires.Modifier.STATIC))
        .map(ModuleDescriptor.Requires::name);
  }

  private static ModuleReference moduleOf(Class<?> member) throws URISyntaxException {
    Path classes = Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
    return ModuleFinder.of(classes).findAll().iterator().next();
  }

  @Test
  void theStoreAndTheBuilderKnowNoValue() throws Exception {
    List<String> classes = classesOf(Json.class, "org/sluicejson/dom/internal/(store|build)/.*");
    assertThat(classes)
        .hasSizeGreaterThan(5)
        .noneMatch(Pattern.compile("org/sluicejson/dom/[A-Z]").asPredicate());
  }

  /** Returns the bytes of each class of a module whose path matches, as Latin-1. */
  private static List<String> classesOf(Class<?> member, String paths) throws Exception {
    List<String> classes = new ArrayList<>();
    try (ModuleReader reader = moduleOf(member).open();
        Stream<String> names = reader.list()) {
      for (String name : names.filter(n -> n.matches(paths + "\\.class")).toList()) {
        try (InputStream bytes = reader.open(name).orElseThrow()) {
          classes.add(new String(bytes.readAllBytes(), StandardCharsets.ISO_8859_1));
        }
      }
    }
    return classes;
  }

  @Test
  void eachLayerReachesCoreOnlyThroughItsSeams() throws Exception {
    Set<String> sinks =
        Set.of(
            "TokenSink", "TextForm", "Tokenizer", "Locator", "Feed", "Input", "Faults", "Position");
    Set<String> shapes = Set.of("Shape", "Shapes", "ShapeCache");
    Set<String> cursor =
        Set.of(
            "Cursor",
            "ShortInput",
            "ReaderAccess",
            "LazySequence",
            "Marks",
            "Place",
            "KeyIndex",
            "KeyWords");
    Set<String> emitter =
        Set.of("Emitter", "Output", "WriterAccess", "TokenWriter", "KeySorter", "PlainKey");
    Set<String> numbers = Set.of("Decimal", "Digits", "DoubleParser", "NumberWriter");
    Map<String, List<Set<String>>> seams =
        Map.of(
            "dom/internal/.*", List.of(sinks, shapes, numbers),
            "dom/[^/]*", List.of(sinks, shapes, cursor, emitter, numbers),
            "path/.*",
                List.of(Set.of("SelectingHandler", "Input", "Locator", "LazySequence"), numbers),
            "bind/.*", List.of(cursor, emitter, numbers),
            "edit/.*", List.of(),
            "[^/]*", List.of(emitter));
    Pattern machinery = Pattern.compile("org/sluicejson/core/internal/[a-z]+/([A-Za-z0-9]+)");

    for (var layer : seams.entrySet()) {
      List<String> classes = classesOf(Json.class, "org/sluicejson/" + layer.getKey());
      assertThat(classes).isNotEmpty();
      assertThat(
              classes.stream()
                  .flatMap(bytes -> machinery.matcher(bytes).results())
                  .map(match -> match.group(1))
                  .distinct())
          .as("what %s uses", layer.getKey())
          .allMatch(used -> layer.getValue().stream().anyMatch(seam -> seam.contains(used)));
    }
  }

  @Test
  void noClassUsesThreadLocalsOrUnsafe() throws Exception {
    for (Class<?> member : List.of(JsonReader.class, Json.class)) {
      assertThat(classesOf(member, "org/sluicejson/.*"))
          .isNotEmpty()
          .noneMatch(bytes -> bytes.matches("(?s).*(java/lang/\\w*ThreadLocal|misc/Unsafe).*"));
    }
  }
}
