package org.sluicejson.bench.job;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.sluicejson.bench.document.Document;
import org.sluicejson.bench.job.Job.Answer;
import org.sluicejson.bench.library.Digest;
import org.sluicejson.bench.library.Fastjson2Library;
import org.sluicejson.bench.library.JacksonLibrary;
import org.sluicejson.bench.library.SluiceLibrary;

/** The jobs of the incremental parsers. */
final class ChunkJobs {
  private static final int BUFFER = 8192;
  private static final int PACKET = 1500;

  private ChunkJobs() {}

  static List<Job> all() {
    Function<Document, Operation> events = d -> EventParse.withOneHandler(Feed.chunks(d, BUFFER));
    Function<Document, Feed> packets = d -> Feed.chunks(d, PACKET);
    Lane jackson = new Lane(JacksonLibrary.NAME, ChunkJobs::jacksonEvents);
    return List.of(
        new Job(
            "pooled",
            "Parse 8 KiB chunks into a tree in a pooled arena. The peers parse one whole array.",
            Answer.TREE_OR_KIND,
            pooledLanes()),
        new Job(
            "events",
            "Parse 8 KiB chunks into events, converting numbers. The peer is Jackson's non-blocking parser.",
            Answer.EVENTS,
            List.of(new Lane(SluiceLibrary.NAME, events), jackson)),
        new Job(
            "events-many-handlers",
            "The same events in a JVM where four handler classes are hot.",
            Answer.EVENTS,
            List.of(
                new Lane(
                    SluiceLibrary.NAME,
                    d -> EventParse.withFourHandlerClasses(Feed.chunks(d, BUFFER))),
                new Lane("one handler class", events),
                jackson)),
        new Job(
            "events-packets",
            "Events from 1,500-byte chunks.",
            Answer.EVENTS,
            againstOneArray(packets, EventParse::withOneHandler)),
        new Job(
            "events-direct",
            "Events from one direct buffer.",
            Answer.EVENTS,
            againstOneArray(Feed::directBuffer, EventParse::withOneHandler)),
        new Job(
            "pooled-packets",
            "A pooled tree from 1,500-byte chunks.",
            Answer.TREE_OR_KIND,
            againstOneArray(packets, PooledParse::new)),
        new Job(
            "pooled-direct",
            "A pooled tree from one direct buffer.",
            Answer.TREE_OR_KIND,
            againstOneArray(Feed::directBuffer, PooledParse::new)));
  }

  private static List<Lane> pooledLanes() {
    List<Lane> lanes = new ArrayList<>();
    lanes.add(new Lane(SluiceLibrary.NAME, d -> new PooledParse(Feed.chunks(d, BUFFER))));
    lanes.addAll(
        LibraryJobs.lanes(List.of(JacksonLibrary.NAME, Fastjson2Library.NAME), LibraryJobs::parse));
    return List.copyOf(lanes);
  }

  private static List<Lane> againstOneArray(
      Function<Document, Feed> feed, Function<Feed, Operation> parse) {
    return List.of(
        new Lane(SluiceLibrary.NAME, feed.andThen(parse)),
        new Lane("one array", parse.compose(Feed::oneArray)));
  }

  private static Operation jacksonEvents(Document document) {
    JacksonLibrary jackson = new JacksonLibrary();
    byte[] json = document.bytes();
    Digest digest = new Digest();
    return () -> {
      jackson.events(json, BUFFER, digest.reset());
      return digest;
    };
  }
}
