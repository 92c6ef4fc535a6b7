package org.sluicejson.examples.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The pages quote compiled code, and their links lead somewhere. */
class PagesTest {
  private static final Pattern QUOTE = Pattern.compile("<!-- quote: (\\w+\\.java)#([\\w-]+) -->");
  private static final Pattern JAVA_FENCE = Pattern.compile("(?i)\\s*(```+|~~~+)\\s*java\\b.*");
  private static final Pattern CODE = Pattern.compile("(?s)```.*?```|`[^`\n]*`");
  private static final Pattern LINK = Pattern.compile("\\]\\((?!\\w+:)([^)#\\s]*)#?([^)\\s]*)");

  private static final Pattern TEST =
      Pattern.compile("`([A-Z]\\w*(?:Test|Contract|Stress))(?:\\.(\\w+))?`");

  static List<Path> pages() throws IOException {
    return Pages.all();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyJavaBlockIsAnExactQuotation(Path page) throws IOException {
    List<String> lines = Pages.text(page).lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      String place = page + ":" + (i + 1);
      Matcher quote = QUOTE.matcher(lines.get(i));
      if (quote.matches()) {
        assertThat(lines.get(i + 1)).as("the line after %s", place).isEqualTo("```java");
        String block =
            lines.stream()
                .skip(i + 2L)
                .takeWhile(line -> !line.equals("```"))
                .collect(Collectors.joining("\n"));
        assertThat(block).as(place).isEqualTo(region(quote.group(1), quote.group(2)));
      } else if (JAVA_FENCE.matcher(lines.get(i)).matches()) {
        assertThat(i == 0 ? "" : lines.get(i - 1)).as("the line before %s", place).matches(QUOTE);
      }
    }
  }

  /** Returns the marked lines, less their common indentation and the formatter's last blank. */
  private static String region(String fileName, String name) throws IOException {
    List<Path> files;
    try (Stream<Path> sources = Files.walk(Pages.ROOT.resolve("doc/examples"))) {
      files = sources.filter(file -> file.endsWith(fileName)).toList();
    }
    assertThat(files).as("examples named %s", fileName).hasSize(1);
    List<String> lines = Pages.text(files.get(0)).lines().toList();
    List<String> stripped = lines.stream().map(String::strip).toList();
    String start = "// start: " + name;
    String end = "// end: " + name;
    assertThat(stripped).as(fileName).containsOnlyOnce(start, end);
    return String.join("\n", lines.subList(stripped.indexOf(start) + 1, stripped.indexOf(end)))
        .stripTrailing()
        .stripIndent();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyRelativeLinkLeadsToAFileAndItsHeading(Path page) throws IOException {
    List<String> broken = new ArrayList<>();
    for (Matcher link = LINK.matcher(prose(page)); link.find(); ) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      String anchor = link.group(2);
      if (!Files.exists(target) || !(anchor.isEmpty() || anchors(target).contains(anchor))) {
        broken.add(link.group().substring(2));
      }
    }
    assertThat(broken).as("broken links in %s", page).isEmpty();
  }

  private static String prose(Path page) throws IOException {
    return CODE.matcher(Pages.text(page)).replaceAll("");
  }

  private static List<String> anchors(Path page) throws IOException {
    return Pages.text(page)
        .lines()
        .filter(line -> line.matches("#+ .*"))
        .map(line -> line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip())
        .map(heading -> heading.replace(' ', '-'))
        .toList();
  }

  @Test
  void everyTestThatAPageNamesExists() throws IOException {
    List<Path> sources = Pages.sources();
    List<String> missing = new ArrayList<>();
    for (Path page : Pages.all()) {
      for (Matcher test = TEST.matcher(Pages.text(page)); test.find(); ) {
        if (!isAmong(sources, test.group(1), test.group(2))) {
          missing.add(page.getFileName() + ": " + test.group());
        }
      }
    }
    assertThat(missing).isEmpty();
  }

  /** Modules may have test classes of one name. */
  private static boolean isAmong(List<Path> sources, String type, @Nullable String method)
      throws IOException {
    for (Path source : sources) {
      if (source.endsWith(type + ".java")
          && (method == null || Pages.text(source).contains(" void " + method + "("))) {
        return true;
      }
    }
    return false;
  }

  @ParameterizedTest
  @ValueSource(strings = {"Promises", "Costs", "Threads"})
  void everyPromiseOfSafetyNamesItsTest(String heading) throws IOException {
    assertThat(Pages.table("doc/safety.md", heading))
        .allMatch(row -> TEST.matcher("`" + row.get(2).split(",", 2)[0] + "`").matches());
  }

  @Test
  void theReadmeListsEveryPageOfTheManual() throws IOException {
    String readme = prose(Pages.ROOT.resolve("README.md"));
    for (Path page : Pages.all()) {
      if (page.getParent().endsWith("doc")) {
        assertThat(readme).contains("](doc/" + page.getFileName() + ")");
      }
    }
  }
}
