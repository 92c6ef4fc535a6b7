package org.sluicejson.bench.job;

import java.util.List;
import org.sluicejson.bench.document.Document;
import org.sluicejson.bench.job.Job.Answer;
import org.sluicejson.bench.library.Digest;
import org.sluicejson.bench.library.Libraries;
import org.sluicejson.bench.library.Library;

/** The jobs on distinct small messages that bind nothing. */
final class MessageJobs {
  private MessageJobs() {}

  static List<Job> all() {
    return List.of(
        new Job(
            "read-messages",
            "Parse each message into a tree, then read every key, string, number and boolean.",
            Answer.CONTENT,
            LibraryJobs.lanes(Libraries.FAST, MessageJobs::parseAndRead),
            Document::isMessages),
        new Job(
            "connections",
            "Events from 10,000 parsers that get 128-byte packets in turn. The peer is Jackson's non-blocking parser.",
            Answer.EVENTS,
            Connections.LANES.stream()
                .map(lane -> new Lane(lane, set -> new Connections(lane, set)))
                .toList(),
            Document::isMessages));
  }

  private static Operation parseAndRead(Library<?> library, Document set) {
    List<byte[]> messages = set.messages();
    Digest digest = new Digest();
    return () -> {
      digest.reset();
      for (byte[] message : messages) {
        library.parseAndRead(message, digest);
      }
      return digest;
    };
  }
}
