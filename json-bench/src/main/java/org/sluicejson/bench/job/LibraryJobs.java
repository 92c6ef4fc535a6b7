package org.sluicejson.bench.job;

import static org.sluicejson.bench.library.Libraries.ALL;
import static org.sluicejson.bench.library.Libraries.FAST;

import java.util.List;
import java.util.function.BiFunction;
import org.sluicejson.bench.document.Document;
import org.sluicejson.bench.job.Job.Answer;
import org.sluicejson.bench.library.Digest;
import org.sluicejson.bench.library.Libraries;
import org.sluicejson.bench.library.Library;
import org.sluicejson.bench.library.Token;

/** The jobs on whole documents, which every library does through the same code. */
final class LibraryJobs {
  private LibraryJobs() {}

  static List<Job> all() {
    return List.of(
        new Job(
            "parse",
            "Parse a byte array into a tree.",
            Answer.TREE,
            lanes(ALL, LibraryJobs::parse)),
        new Job(
            "parse-and-read",
            "Parse a byte array into a tree, then read every key, string, number and boolean.",
            Answer.CONTENT,
            lanes(ALL, LibraryJobs::parseAndRead)),
        new Job(
            "parse-string",
            "Parse a String into a tree.",
            Answer.TREE,
            lanes(FAST, LibraryJobs::parseString)),
        new Job(
            "serialize",
            "Serialize a parsed tree to a byte array.",
            Answer.TEXT,
            lanes(ALL, LibraryJobs::serialize)),
        new Job(
            "serialize-string",
            "Serialize a parsed tree to a String.",
            Answer.TEXT,
            lanes(FAST, LibraryJobs::serializeString)),
        new Job(
            "serialize-built",
            "Serialize a tree built in code, whose doubles must be formatted and strings encoded.",
            Answer.TEXT,
            lanes(FAST, LibraryJobs::serializeBuilt)),
        new Job(
            "reader",
            "Pull every key, string, number and boolean from a byte array, with no tree.",
            Answer.CONTENT,
            lanes(FAST, LibraryJobs::pull)),
        new Job(
            "writer",
            "Write every token to a byte array, with no tree.",
            Answer.TEXT,
            lanes(FAST, LibraryJobs::write)),
        new Job(
            "lookup",
            "Look up every member of a parsed tree by its key, again and again on one tree.",
            Answer.MEMBERS,
            lanes(FAST, Lookups::new),
            document -> !document.isMessages() && Lookups.suits(document)));
  }

  static List<Lane> lanes(List<String> names, BiFunction<Library<?>, Document, Operation> setUp) {
    return names.stream()
        .map(name -> new Lane(name, document -> setUp.apply(Libraries.create(name), document)))
        .toList();
  }

  static Operation parse(Library<?> library, Document document) {
    byte[] json = document.bytes();
    return () -> library.parse(json);
  }

  private static Operation parseString(Library<?> library, Document document) {
    String json = document.text();
    return () -> library.parse(json);
  }

  private static Operation parseAndRead(Library<?> library, Document document) {
    byte[] json = document.bytes();
    Digest digest = new Digest();
    return () -> {
      library.parseAndRead(json, digest.reset());
      return digest;
    };
  }

  private static <T> Operation serialize(Library<T> library, Document document) {
    T tree = library.parse(document.bytes());
    return () -> library.toBytes(tree);
  }

  private static <T> Operation serializeString(Library<T> library, Document document) {
    T tree = library.parse(document.bytes());
    return () -> library.toText(tree);
  }

  private static <T> Operation serializeBuilt(Library<T> library, Document document) {
    T tree = library.build(document.plain());
    return () -> library.toBytes(tree);
  }

  private static Operation pull(Library<?> library, Document document) {
    byte[] json = document.bytes();
    Digest digest = new Digest();
    return () -> {
      library.pull(json, digest.reset());
      return digest;
    };
  }

  private static Operation write(Library<?> library, Document document) {
    Token[] tokens = Token.allOf(document.plain());
    return () -> library.write(tokens);
  }
}
