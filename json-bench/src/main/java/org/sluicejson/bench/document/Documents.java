package org.sluicejson.bench.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds the documents to measure. */
public final class Documents {
  private Documents() {}

  /** Returns the {@code .json} files of a folder, sorted by name. */
  public static List<Document> inFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new IllegalArgumentException("There is no folder " + folder);
    }
    List<Document> documents = new ArrayList<>();
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path file : entries.filter(Files::isRegularFile).sorted().toList()) {
        String name = file.getFileName().toString();
        if (name.endsWith(".json")) {
          documents.add(new Document(name, Files.readAllBytes(file), false));
        }
      }
    }
    if (documents.isEmpty()) {
      throw new IllegalArgumentException("There is no .json file in " + folder);
    }
    return documents;
  }

  /** Returns one document of each kind of input, the same in every run. */
  public static List<Document> generated() {
    return new Generator().documents();
  }

  /** Returns the sets of messages for binding, the same in every run. */
  public static List<Document> messages() {
    return Messages.documents();
  }

  /** Returns the documents with the given names, in that order. */
  public static List<Document> named(List<String> names, List<Document> documents) {
    return names.stream().map(name -> named(name, documents)).toList();
  }

  /** Returns the document with the given name. */
  public static Document named(String name, List<Document> documents) {
    return documents.stream()
        .filter(document -> document.name().equals(name))
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException("No document " + name + " among " + documents));
  }
}
