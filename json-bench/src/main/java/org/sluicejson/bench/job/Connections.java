package org.sluicejson.bench.job;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sluicejson.bench.document.Document;
import org.sluicejson.bench.library.Digest;
import org.sluicejson.bench.library.JacksonLibrary;
import org.sluicejson.bench.library.Receiver;
import org.sluicejson.bench.library.SluiceLibrary;
import org.sluicejson.core.BasicParser;
import org.sluicejson.core.JsonHandler;

/**
 * A server with a parser for each of its connections. A run sends each message of a set over
 * another connection, in packets that take turns, and the next run goes on with other connections.
 */
public final class Connections implements Operation {
  /** The libraries that parse without blocking. */
  public static final List<String> LANES = List.of(SluiceLibrary.NAME, JacksonLibrary.NAME);

  static final int COUNT = 10_000;
  static final int PACKET = 128;

  private final Digest digest = new Digest();
  private final List<byte[]> messages;
  private final List<Receiver> receivers;
  private final int longest;
  private int first;

  Connections(String lane, Document set) {
    messages = set.messages();
    longest = messages.stream().mapToInt(message -> message.length).max().orElseThrow();
    receivers = Stream.generate(opener(lane, digest)).limit(COUNT).toList();
  }

  /** Returns what opens a library's connections, which share all that the library lets them. */
  public static Supplier<Receiver> opener(String lane, Digest digest) {
    if (lane.equals(JacksonLibrary.NAME)) {
      JacksonLibrary jackson = new JacksonLibrary();
      return () -> jackson.nonBlocking(digest);
    }
    JsonHandler handler = new EventParse.Digesting(digest);
    return () -> {
      BasicParser parser = new BasicParser(handler);
      return (message, from, to) -> {
        parser.write(message, from, to - from);
        if (parser.done()) {
          parser.reset();
        }
      };
    };
  }

  @Override
  public Object run() {
    digest.reset();
    for (int from = 0; from < longest; from += PACKET) {
      for (int i = 0; i < messages.size(); i++) {
        byte[] message = messages.get(i);
        if (from < message.length) {
          receivers
              .get((first + i) % COUNT)
              .receive(message, from, Math.min(from + PACKET, message.length));
        }
      }
    }
    first = (first + messages.size()) % COUNT;
    return digest;
  }
}
