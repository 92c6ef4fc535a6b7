package org.sluicejson.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.sluicejson.core.Outcome.LENIENT;
import static org.sluicejson.core.Outcome.STRICT;
import static org.sluicejson.core.Outcome.utf8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.sluicejson.core.internal.scan.Shapes;
import org.sluicejson.core.testing.Allocation;
import org.sluicejson.core.testing.Recorder;
import org.sluicejson.core.testing.SharedShapes;

/**
 * A parser that has learned the shapes of objects reads as one that has not. One whose limits could
 * refuse a shape uses none, so it is the reference.
 */
class KnownShapesTest {
  private static final List<ParseOptions> OPTIONS =
      List.of(
          STRICT,
          LENIENT,
          LENIENT.maxDepth(2),
          LENIENT.maxKeyLength(3),
          LENIENT.maxNumberLength(3),
          LENIENT.maxContainerSize(2));

  private static final List<JsonKeys> KEY_SETS =
      List.of(
          JsonKeys.of(IntStream.range(0, 400).mapToObj(n -> "k" + n).toList()),
          JsonKeys.of(IntStream.range(100, 500).mapToObj(n -> "k" + n).toList()));

  private static final List<String> DOCUMENTS =
      List.of(
          "{\"id\":1,\"name\":\"a\",\"tags\":[{\"id\":22},{\"id\":-3.5}],\"on\":true}",
          "{\"id\": 1, \"name\": \"é\", \"tags\": [{\"id\": 22}, {}], \"on\": null}",
          "{\"id\":  1 , \"name\" : \"\\n\" ,\"tags\":\n[],\"on\":\t0}",
          "{\n  \"id\": 10,\n\n  \"name\": \"é\", \"tags\": {\n    \"id\": [[1,2], [3]]\n  }\n}",
          "{\r\n\t\"id\": 1,\r\n\t\"name\": \"\",\r\t\"\": 2\r\n}",
          "{\"id\":1,\"id\":2,\"n\\u0061me\":3,\"é\":4,\"on\":5}",
          "{\"é\":1,\"名前\": [],\n \"🚀\": {\"é\":{}},\"on\":{ },\"name\":[ ]}",
          "[{\"id\":1,\"a\":2},{\"id\":1,\"b\":2},{\"b\":1},{\"id\":1,\"a\":2},{\"id\":1}]",
          "{\"id\":1/*x*/,\"name\":2,//y\n\"tags\":3,}",
          "{\"%s\": 1,\n%s\"%s\": 2,%s\"b\": 3, \"%s\": 4}"
              .formatted(
                  "k".repeat(28), " ".repeat(13), "l".repeat(45), " ".repeat(59), "m".repeat(46)));

  @BeforeEach
  void startWithRoomForShapes() throws Exception {
    SharedShapes.forget();
  }

  @Test
  void matchesAKnownKeyInWhicheverSetIsGiven() {
    Random random = new Random(1);
    // Enough keys to fill the table of shapes and empty it, so that its numbers are used again.
    for (int document = 0; document < 4000; document++) {
      List<String> keys = random.ints(0, 500).distinct().limit(6).mapToObj(n -> "k" + n).toList();
      String object = keys.stream().map(key -> '"' + key + "\":0").collect(joining(",", "{", "}"));
      JsonReader reader = JsonReader.of("[" + (object + ",").repeat(7) + object + "]");
      reader.beginArray();
      while (reader.hasNext()) {
        reader.beginObject();
        for (String key : keys) {
          JsonKeys set = KEY_SETS.get(random.nextInt(KEY_SETS.size()));
          assertThat(reader.nextKey(set)).isEqualTo(set.keys().indexOf(key));
          reader.skipValue();
        }
        reader.endObject();
      }
      reader.endArray();
      reader.endDocument();
    }
  }

  private record Trace(Outcome outcome, List<JsonLocation> places) {}

  private static final class Run {
    private final Recorder recorder = new Recorder();
    private final List<JsonLocation> places = new ArrayList<>();
    private final BasicParser parser;
    private boolean pausing;

    Run(ParseOptions options) {
      parser = new BasicParser(JsonHandler.joiningParts(recorder), options);
      recorder.afterCallback(
          () -> {
            places.add(parser.location());
            if (pausing) {
              parser.pause();
            }
          });
    }

    Trace trace(byte[] input, int cut, boolean pausing) {
      this.pausing = pausing;
      recorder.clear();
      places.clear();
      parser.reset();
      Outcome outcome =
          Outcome.of(
              recorder,
              () -> {
                parser.write(input, 0, cut);
                parser.write(input, cut, input.length - cut);
                parser.finish();
              });
      return new Trace(outcome, List.copyOf(places));
    }

    void learn(byte[] input) {
      trace(input, 0, false);
      trace(input, 0, false);
    }
  }

  private static void check(
      Run warm, byte[] input, int cut, boolean pausing, ParseOptions options) {
    Trace expected =
        new Run(options.maxContainerSize(Math.min(options.maxContainerSize(), Shapes.MOST_KEYS)))
            .trace(input, 0, false);
    Trace actual = warm.trace(input, cut, pausing);
    if (!actual.equals(expected)) {
      assertThat(actual).as("%s cut at %d", new String(input, UTF_8), cut).isEqualTo(expected);
    }
  }

  @Test
  void eventsAndPlacesStayTheSameAfterAnyOtherLayout() {
    for (ParseOptions options : OPTIONS) {
      Run warm = new Run(options);
      for (String earlier : DOCUMENTS) {
        for (String later : DOCUMENTS) {
          warm.learn(utf8(earlier));
          check(warm, utf8(later), 0, false, options);
        }
      }
    }
  }

  @Test
  void aKnownMemberMayBeCutOrPausedAnywhere() {
    Run warm = new Run(LENIENT);
    for (String document : DOCUMENTS) {
      byte[] input = utf8(document);
      for (int cut = 0; cut <= input.length; cut++) {
        warm.learn(input);
        check(warm, input, cut, cut % 2 == 0, LENIENT);
        check(warm, Arrays.copyOf(input, cut), 0, false, LENIENT);
      }
    }
  }

  @Test
  void theEdgeOfAWindowMayFallAnywhere() {
    Run warm = new Run(LENIENT);
    for (String document : DOCUMENTS) {
      Outcome pulled = Outcome.pulled(JsonSource.of("[" + document + "]"), LENIENT);
      List<String> events = Outcome.of(utf8("[" + document + "]"), LENIENT).events();
      for (int before = 0; before <= utf8(document).length; before++) {
        byte[] input = utf8("[" + " ".repeat((8 << 10) - 1 - before) + document + "]");
        warm.learn(input);
        assertThat(warm.trace(input, 0, false).outcome().events()).isEqualTo(events);
        assertThat(Outcome.pulled(JsonSource.of(input), LENIENT)).isEqualTo(pulled);
      }
    }
  }

  @Test
  void aChangeToAnyByteOfAKnownDocumentIsNoticed() {
    Run warm = new Run(STRICT);
    for (String document : DOCUMENTS) {
      byte[] input = utf8(document);
      for (int at = 0; at < input.length; at++) {
        for (byte other : utf8("x \n\",:}\0")) {
          byte[] changed = input.clone();
          changed[at] = other;
          warm.learn(input);
          check(warm, changed, 0, false, STRICT);
        }
      }
    }
  }

  @Test
  void aShapeWithoutALeadInMatchesNoBytes() {
    for (String lesson : List.of("{\"abcde\":\n1}", "{\"abcde\": \n1}")) {
      for (int filler = 0; filler < 256; filler++) {
        Run warm = new Run(STRICT);
        if (lesson.contains(" ")) {
          warm.learn(utf8("{\"abcde\":1}")); // so that a lead-in is learned and then forgotten
        }
        warm.learn(utf8(lesson));
        byte[] input = utf8("{........1}");
        Arrays.fill(input, 1, 9, (byte) filler);
        check(warm, input, 0, false, STRICT);
      }
    }
  }

  @Test
  void aPauseAtAKnownKeyStopsAfterItsQuote() {
    byte[] input = utf8("{ \"id\": 1}");
    BasicParser[] parser = new BasicParser[1];
    parser[0] =
        new BasicParser(
            new JsonHandler() {
              @Override
              public void onKey(JsonText text) {
                parser[0].pause();
              }
            });
    for (int round = 0; round < 4; round++) {
      parser[0].reset();
      assertThat(parser[0].writeSome(input, 0, input.length)).isEqualTo(6);
      assertThat(parser[0].writeSome(input, 6, 4)).isEqualTo(4);
    }
  }

  @Test
  void aReaderGivesEachKeyAsWrittenWhileShapesComeAndGo() {
    List<String> keys = new ArrayList<>();
    byte[] input = everNewShapes(new SplittableRandom(1), keys);
    List<String> read = new ArrayList<>();
    try (JsonReader reader = JsonReader.of(input)) {
      reader.beginArray();
      while (reader.hasNext()) {
        reader.beginObject();
        while (reader.hasNext()) {
          read.add(reader.nextKey());
          reader.skipValue();
        }
        reader.endObject();
      }
    }
    assertThat(read.equals(keys)).isTrue();
  }

  @Test
  @Tag("costly")
  void aWarmParserAllocatesNothingWhateverKeysCome() {
    BasicParser parser = new BasicParser(new JsonHandler() {});
    byte[] input = everNewShapes(new SplittableRandom(2), new ArrayList<>());
    long perRun =
        Allocation.perRun(
            () -> {
              parser.reset();
              parser.write(input, 0, input.length);
            });
    assertThat(perRun).isZero();
  }

  /** Makes enough shapes, each repeated, to fill a parser's table and empty it several times. */
  private static byte[] everNewShapes(SplittableRandom random, List<String> keys) {
    StringBuilder text = new StringBuilder("[");
    for (int shape = 0; shape < 8_000; shape++) {
      List<String> own = random.ints(4, 0, 1_000_000).mapToObj(n -> "k" + n).toList();
      for (int repeat = 0; repeat < 3; repeat++) {
        text.append("{\"").append(String.join("\":0,\"", own)).append("\":0},");
        keys.addAll(own);
      }
    }
    return utf8(text.append("{}]").toString());
  }
}
