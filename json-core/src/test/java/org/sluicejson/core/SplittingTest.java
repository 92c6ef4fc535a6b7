package org.sluicejson.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.sluicejson.core.Outcome.latin1;
import static org.sluicejson.core.Outcome.utf8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.sluicejson.core.testing.Recorder;
import org.sluicejson.core.testing.Streams;

/** However input is cut, buffered or paused, the events, the error and its place are the same. */
class SplittingTest {
  private static final ParseOptions STRICT = Outcome.STRICT;
  private static final ParseOptions LENIENT = Outcome.LENIENT;
  private static final ParseOptions JSON5 = Outcome.JSON5;
  private static final List<ParseOptions> OPTIONS =
      List.of(
          STRICT,
          LENIENT,
          STRICT.allowComments(true),
          STRICT.allowTrailingCommas(true),
          STRICT.allowInfinityAndNan(true),
          STRICT.allowInvalidUtf8(true),
          STRICT.allowInvalidUtf16(true),
          LENIENT.convertNumbers(false),
          LENIENT.maxDepth(1),
          LENIENT.maxNumberLength(3),
          LENIENT.maxKeyLength(2),
          LENIENT.maxStringLength(4),
          LENIENT.maxContainerSize(2),
          LENIENT.maxDocumentLength(8),
          STRICT.allowControlCharacters(true),
          JSON5,
          LENIENT.allowJson5(true).allowControlCharacters(true),
          JSON5.convertNumbers(false).maxNumberLength(4),
          JSON5.maxKeyLength(3).maxStringLength(4),
          JSON5.maxContainerSize(1),
          JSON5.maxDocumentLength(8));

  private static final List<byte[]> INPUTS = inputs();

  private static List<byte[]> inputs() {
    List<byte[]> inputs = new ArrayList<>();
    """
    [-7e-2]
    {"k":2}
    { "a" : [ 1 , 2.5E+3 , -0 ] , "" : { } }
    [true,false,null,[[]]]
    -12.5e10
    [18446744073709551615,-9223372036854775809]
    "é€🚀 plain text of some length"
    {"\\ud83d\\ude80":"\\ud83d\\ude80"}
    {"é€\\n":"\\"\\\\\\/\\b\\f\\n\\r\\t\\u0000\\u00e9"}
    ["\\ud800","\\udc00\\ud800\\n\\ud800\\u0041\\ud800\\ud800\\udc00"]
    "\\ud800\\u12G"
    "\\é"
    [1//ab¶]
    [1/* x **/]
    [0,/*x*/]
    /*é¶*🚀*/{/**/"a"/**/:/**/1/**/,}//€
    1//c¶ /x
    [1,2,3,4,5]
    [NaN,-Infinity,Infinity]
    [-Inf]
    [None]
    \uFEFF[1,?]
    [¶\t"€",¶        “b”]
    [1] 🚀
    64null
    [01]
    [1.e3]
    {"a":1,"b"}
    [tru]
    ["a¶b"]
    {"a":[1}
    {a:1,$_é9:'x',é:2,𐐀‿:3,}
    {a:1,\u2003é\u00a0:§-0x1F\ufeff,\f\\u0061\\u0030:0}
    {é€:1}
    {a\\u0020:1}
    {'"\\'':'é"\\x41\\0\\v\\é\\¶\\§\t',"\\01":1}
    ['\\ud83d\\ude80\\ud800\\x4']
    [+1,.5,-5.,5.e3,0XaB,+.0e+1,-NaN,+Infinity]
    -0xFFFFFFFFFFFFFFFFF\u3000+1
    [0x,+,.]
    [1//é§,2]//§é
    '¶\t'?
    """
        .lines()
        .forEach(line -> inputs.add(utf8(line.replace("¶", "\r\n").replace("§", "\u2028"))));
    for (String bytes :
        List.of(
            "",
            " ",
            "[\"caf\u00e9\"]",
            "\"\u00f0\u009f\u009a\"",
            "\"\u00ed\u00a0\u0080\"",
            "1//\u00e2\u0082",
            "[/*\u00c3*/]",
            "\u00ef\u00bb",
            "[]\u00e2\u0082")) {
      inputs.add(latin1(bytes));
    }
    return inputs;
  }

  private static void check(Outcome actual, Outcome expected, byte[] input, ParseOptions options) {
    if (!actual.equals(expected)) {
      assertThat(actual).as("%s under %s", new String(input, UTF_8), options).isEqualTo(expected);
    }
  }

  @Test
  void aSplitAtAnyOffsetChangesNothing() {
    for (ParseOptions options : OPTIONS) {
      for (byte[] input : INPUTS) {
        Outcome whole = Outcome.of(input, options);
        check(Outcome.byteByByte(input, options), whole, input, options);
        for (int cut = 0; cut <= input.length; cut++) {
          check(Outcome.of(input, options, cut), whole, input, options);
        }
      }
    }
  }

  @Test
  void everyKindOfBufferGivesTheSame() {
    for (byte[] input : INPUTS) {
      for (ByteBuffer buffer : Sources.buffers(input)) {
        Recorder recorder = new Recorder();
        BasicParser parser = new BasicParser(recorder, LENIENT);
        Outcome outcome =
            Outcome.of(
                recorder,
                () -> {
                  assertThat(parser.write(buffer)).isEqualTo(input.length);
                  assertThat(buffer.remaining()).isZero();
                  parser.finish();
                });
        check(outcome, Outcome.of(input, LENIENT), input, LENIENT);
      }
    }
  }

  @Test
  void pausingAtEveryEventGivesOneEventACall() {
    for (ParseOptions options : OPTIONS) {
      for (byte[] input : INPUTS) {
        for (int size : new int[] {1, 3, 100}) {
          check(paused(input, options, size), Outcome.of(input, options), input, options);
        }
      }
    }
  }

  private static Outcome paused(byte[] input, ParseOptions options, int size) {
    Recorder recorder = new Recorder();
    BasicParser parser = new BasicParser(recorder, options);
    recorder.afterCallback(parser::pause);
    return Outcome.of(
        recorder,
        () -> {
          int at = 0;
          while (at < input.length && !parser.done()) {
            int before = recorder.callbacks();
            int used = parser.writeSome(input, at, Math.min(size, input.length - at));
            int events = recorder.callbacks() - before;
            if (events > 1 || used + events == 0) {
              throw new AssertionError(events + " events from " + used + " bytes");
            }
            at += used;
          }
          parser.write(input, at, input.length - at);
          parser.finish();
        });
  }

  @Test
  void bytesAroundASliceAreNeitherReadNorChanged() {
    for (byte[] input : INPUTS) {
      for (int length = 0; length <= input.length; length++) {
        byte[] start = Arrays.copyOf(input, length);
        Outcome expected = Outcome.of(start, LENIENT);
        for (byte filler : latin1("7\" e\u0080")) {
          byte[] padded = new byte[length + 32];
          Arrays.fill(padded, filler);
          System.arraycopy(start, 0, padded, 16, length);
          byte[] before = padded.clone();
          check(Outcome.of(JsonSource.of(padded, 16, length), LENIENT), expected, start, LENIENT);
          assertThat(Arrays.mismatch(padded, before)).isNegative();
        }
      }
    }
  }

  @Test
  void mutatedInputReadsTheSameWholeSplitPausedAndPulled() {
    SplittableRandom random = new SplittableRandom(7);
    for (int round = 0; round < Integer.getInteger("sluice.mutations", 8_000); round++) {
      byte[] input = mutate(random);
      ParseOptions options = OPTIONS.get(random.nextInt(OPTIONS.size()));
      int size = random.nextInt(1, 12);
      Outcome whole = Outcome.of(input, options);
      check(Outcome.of(input, options, random.nextInt(input.length + 1)), whole, input, options);
      check(paused(input, options, size), whole, input, options);
      Outcome pulled = Outcome.pulled(JsonSource.of(input), options);
      check(
          Outcome.pulled(JsonSource.of(Streams.inChunks(input, size)), options),
          pulled,
          input,
          options);
      assertThat(pulled.message()).isEqualTo(whole.message());
    }
  }

  /** Overwrites a run of one input with a run of another. */
  private static byte[] mutate(SplittableRandom random) {
    byte[] input = INPUTS.get(random.nextInt(INPUTS.size())).clone();
    byte[] donor = INPUTS.get(random.nextInt(INPUTS.size()));
    int length = Math.min(random.nextInt(5), Math.min(input.length, donor.length));
    System.arraycopy(
        donor,
        random.nextInt(donor.length - length + 1),
        input,
        random.nextInt(input.length - length + 1),
        length);
    return input;
  }
}
