package org.sluicejson.bench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.openjdk.jol.info.GraphStats;
import org.sluicejson.bench.document.Document;
import org.sluicejson.bench.job.Connections;
import org.sluicejson.bench.library.Digest;
import org.sluicejson.bench.library.Libraries;
import org.sluicejson.bench.library.Library;
import org.sluicejson.bench.library.Receiver;
import org.sluicejson.bench.report.Comparison.Row;

/** Measures with JOL how much heap a tree keeps alive. */
final class RetainedHeap {
  static final String FRESH = "heap";
  static final String READ = "heap-after-reading";
  static final String CONNECTION = "heap-of-a-connection";

  static {
    // JOL needs the first to look into records, and gets exact sizes without attaching an agent.
    System.setProperty("jol.magicFieldOffset", "true");
    System.setProperty("jol.skipDynamicAttach", "true");
    System.setProperty("jol.skipHotspotSAAttach", "true");
  }

  private RetainedHeap() {}

  static Comparison fresh(List<Document> documents) {
    return measure(
        FRESH,
        "Heap that a parsed tree retains, by JOL, less what it shares with other trees.",
        documents,
        Library::parse);
  }

  static Comparison afterReading(List<Document> documents) {
    return measure(
        READ,
        "Heap that the tree retains once every key and value has been read.",
        documents,
        (library, json) -> library.parseAndRead(json, new Digest()));
  }

  static Comparison ofConnections(List<Document> documents) {
    List<Row> rows =
        documents.stream()
            .filter(Document::isMessages)
            .map(
                set ->
                    new Row(
                        set,
                        Connections.LANES.stream().map(lane -> ofConnection(lane, set)).toList()))
            .toList();
    return new Comparison(
        CONNECTION,
        "Heap that one more parser of events retains, after all of the messages and half of another.",
        Unit.SIZE,
        Connections.LANES,
        rows);
  }

  private static Figure ofConnection(String lane, Document set) {
    Supplier<Receiver> opener = Connections.opener(lane, new Digest());
    List<byte[]> messages = set.messages();
    return Figure.exact(
        bytesOf(
            () -> {
              Receiver receiver = opener.get();
              messages.forEach(message -> receiver.receive(message, 0, message.length));
              receiver.receive(messages.get(0), 0, messages.get(0).length / 2);
              return receiver;
            }));
  }

  private static Comparison measure(
      String name,
      String description,
      List<Document> documents,
      BiFunction<Library<?>, byte[], Object> parse) {
    List<Row> rows = new ArrayList<>();
    for (Document document : documents) {
      List<Figure> figures = new ArrayList<>();
      for (String lane : Libraries.FAST) {
        Library<?> library = Libraries.create(lane);
        // Each tree gets its own input, so that one which keeps the input is charged for it.
        figures.add(Figure.exact(bytesOf(() -> parse.apply(library, document.bytes().clone()))));
      }
      rows.add(new Row(document, figures));
    }
    return new Comparison(name, description, Unit.SIZE, Libraries.FAST, rows);
  }

  /** Returns what a second instance adds to the first, which leaves out caches and singletons. */
  static double bytesOf(Supplier<Object> instance) {
    Object first = instance.get();
    Object second = instance.get();
    return (double)
        (GraphStats.parseInstance(first, second).totalSize()
            - GraphStats.parseInstance(new Object[] {first}).totalSize());
  }
}
