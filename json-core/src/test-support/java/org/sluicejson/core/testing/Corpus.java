package org.sluicejson.core.testing;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The test documents kept outside the project, in the folder that the system property {@code
 * sluice.corpus} names. A relative path starts at the project's root.
 *
 * <p>The calling test is skipped when the property is unset or empty, and fails when the folder is
 * missing. Call from a test's body or a {@code @TestFactory}, where the skip is counted and shown.
 */
public final class Corpus {
  private Corpus() {}

  /** Returns one folder of the corpus, such as {@code "numbers"}. */
  public static Path folder(String name) {
    String corpus = System.getProperty("sluice.corpus", "");
    assumeFalse(corpus.isBlank(), "Needs the corpus: pass -Dsluice.corpus=FOLDER");
    Path folder = Path.of(System.getProperty("sluice.root", "")).resolve(corpus).resolve(name);
    if (!Files.isDirectory(folder)) {
      throw new AssertionError("sluice.corpus is set, but there is no folder " + folder);
    }
    return folder;
  }

  /** Returns the files directly in one folder of the corpus, sorted by name and never none. */
  public static List<Path> files(String name) {
    Path folder = folder(name);
    try (Stream<Path> entries = Files.list(folder)) {
      List<Path> files = entries.filter(Files::isRegularFile).sorted().toList();
      if (files.isEmpty()) {
        throw new AssertionError("The corpus has no files in " + folder);
      }
      return files;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
