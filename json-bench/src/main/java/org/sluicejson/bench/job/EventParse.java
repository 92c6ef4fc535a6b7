package org.sluicejson.bench.job;

import java.util.stream.Stream;
import org.sluicejson.bench.library.Digest;
import org.sluicejson.core.BasicParser;
import org.sluicejson.core.JsonHandler;
import org.sluicejson.core.JsonText;

/** Parses into a handler that takes each number's value and counts keys and strings. */
final class EventParse implements Operation {
  private final Feed feed;
  private final Digest digest;
  private final BasicParser[] parsers;
  private int turn;

  private EventParse(Feed feed, Digest digest, JsonHandler... handlers) {
    this.feed = feed;
    this.digest = digest;
    this.parsers = Stream.of(handlers).map(BasicParser::new).toArray(BasicParser[]::new);
  }

  static EventParse withOneHandler(Feed feed) {
    Digest digest = new Digest();
    return new EventParse(feed, digest, new Digesting(digest));
  }

  /**
   * Takes turns among handlers that do the same work but differ in class. HotSpot inlines at most
   * two classes at a call site, so with these the parser makes real interface calls.
   */
  static EventParse withFourHandlerClasses(Feed feed) {
    Digest digest = new Digest();
    return new EventParse(
        feed,
        digest,
        new Digesting(digest),
        new Digesting(digest) {},
        new Digesting(digest) {},
        new Digesting(digest) {});
  }

  @Override
  public Object run() {
    turn = turn + 1 == parsers.length ? 0 : turn + 1;
    BasicParser parser = parsers[turn];
    digest.reset();
    parser.reset();
    feed.into(parser);
    parser.finish();
    return digest;
  }

  static class Digesting implements JsonHandler {
    private final Digest digest;

    Digesting(Digest digest) {
      this.digest = digest;
    }

    @Override
    public void onKey(JsonText text) {
      digest.token();
    }

    @Override
    public void onString(JsonText text) {
      digest.token();
    }

    @Override
    public void onInt64(long value, JsonText text) {
      digest.number((double) value);
    }

    @Override
    public void onUint64(long value, JsonText text) {
      // Halving keeps the lowest bit, so that the conversion still rounds correctly.
      digest.number(2 * (double) ((value >>> 1) | (value & 1)));
    }

    @Override
    public void onDouble(double value, JsonText text) {
      digest.number(value);
    }

    @Override
    public void onBoolean(boolean value) {
      digest.bool(value);
    }
  }
}
