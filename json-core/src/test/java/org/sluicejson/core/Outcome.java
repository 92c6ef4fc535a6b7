package org.sluicejson.core;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.testing.Recorder;

/** All that a parse shows: its joined events, and its error if it has one. */
record Outcome(
    List<String> events,
    @Nullable JsonError error,
    String message,
    @Nullable JsonLocation location) {
  static final ParseOptions STRICT = ParseOptions.defaults();
  static final ParseOptions LENIENT =
      STRICT
          .allowComments(true)
          .allowTrailingCommas(true)
          .allowInfinityAndNan(true)
          .allowInvalidUtf8(true)
          .allowInvalidUtf16(true);

  static final ParseOptions JSON5 = STRICT.allowJson5(true);

  static byte[] utf8(String text) {
    return text.getBytes(UTF_8);
  }

  /** Gives one byte for each character, which is how to spell bytes that are not UTF-8. */
  static byte[] latin1(String text) {
    return text.getBytes(ISO_8859_1);
  }

  static Outcome of(Recorder recorder, Runnable parse) {
    try {
      parse.run();
      return new Outcome(recorder.events(), null, "", null);
    } catch (JsonParseException e) {
      return new Outcome(recorder.events(), e.error(), e.getMessage(), e.location());
    }
  }

  static Outcome of(String text) {
    return of(utf8(text), STRICT);
  }

  /** Feeds the bytes, cut at the given offsets, each chunk in an array that is then overwritten. */
  static Outcome of(byte[] bytes, ParseOptions options, int... cuts) {
    Recorder recorder = new Recorder();
    BasicParser parser = new BasicParser(recorder, options);
    return of(
        recorder,
        () -> {
          int from = 0;
          for (int i = 0; i <= cuts.length; i++) {
            int to = i < cuts.length ? cuts[i] : bytes.length;
            byte[] chunk = Arrays.copyOfRange(bytes, from, to);
            parser.write(chunk, 0, chunk.length);
            Arrays.fill(chunk, (byte) '!');
            from = to;
          }
          parser.finish();
        });
  }

  static Outcome byteByByte(byte[] bytes, ParseOptions options) {
    int[] cuts = new int[bytes.length];
    Arrays.setAll(cuts, i -> i);
    return of(bytes, options, cuts);
  }

  static Outcome of(JsonSource source, ParseOptions options) {
    Recorder recorder = new Recorder();
    return of(recorder, () -> new BasicParser(recorder, options).parse(source));
  }

  /** Pulls the source through a reader; the one event is the compact text, if there is no error. */
  static Outcome pulled(JsonSource source, ParseOptions options) {
    JsonWriter writer =
        JsonWriter.inMemory(WriteOptions.defaults().nonFinite(WriteOptions.NonFinite.LITERAL));
    try (JsonReader reader = JsonReader.of(source, options)) {
      writer.copyValue(reader);
      reader.endDocument();
      return new Outcome(List.of(writer.toText()), null, "", null);
    } catch (JsonParseException e) {
      return new Outcome(List.of(), e.error(), e.getMessage(), e.location());
    }
  }

  /** Returns the events between the beginning and the end of a good document. */
  List<String> values() {
    assertThat(message).isEmpty();
    assertThat(events).startsWith("begin").endsWith("end");
    return events.subList(1, events.size() - 1);
  }
}
