package org.sluicejson.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sluicejson.Json;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.WriteOptions;

/**
 * One input of the fuzzer: a text, and after the last backtick the choices that say what to do with
 * it. In the text, {@code (ab*2000)} stands for 2,000 times {@code ab}, so that a small input can
 * cross the edges of the parser's buffers.
 */
final class Input {
  private static final Pattern REPEAT = Pattern.compile("\\(([^()*]{1,40})\\*([0-9]{1,5})\\)");

  /** Where every sink's window has an edge. */
  private static final int WINDOW = 8 << 10;

  private static final int MANY = 256;

  /** Large texts are slow, so only inputs whose hash is a multiple of this may grow large. */
  private static final int RARELY = 64;

  private static final int USUAL_GROWTH = 9_000;
  private static final int RARE_GROWTH = 140_000;

  final byte[] text;
  private final byte[] choices;
  private final SplittableRandom laterChoices;
  private final int hash;
  private int used;

  Input(byte[] data) {
    String all = new String(data, ISO_8859_1);
    int mark = all.lastIndexOf('`');
    choices = Arrays.copyOfRange(data, mark < 0 ? data.length : mark + 1, data.length);
    laterChoices = new SplittableRandom(Arrays.hashCode(choices));
    hash = Arrays.hashCode(data);
    int growth = rarely(RARELY) ? RARE_GROWTH : USUAL_GROWTH;
    text = expand(mark < 0 ? all : all.substring(0, mark), growth).getBytes(ISO_8859_1);
  }

  private Input(byte[] text, SplittableRandom random) {
    this.text = text;
    choices = new byte[] {(byte) random.nextInt()};
    laterChoices = random;
    hash = random.nextInt();
  }

  private static String expand(String text, int growth) {
    StringBuilder out = new StringBuilder();
    Matcher repeat = REPEAT.matcher(text);
    int from = 0;
    while (repeat.find()) {
      out.append(text, from, repeat.start());
      int room = Math.max(growth - out.length(), 0) / repeat.group(1).length();
      out.append(repeat.group(1).repeat(Math.min(Integer.parseInt(repeat.group(2)), room)));
      from = repeat.end();
    }
    return out.append(text, from, text.length()).toString();
  }

  /** Chooses a number from 0 to under the bound. An input without choices always gets 0. */
  int below(int bound) {
    if (choices.length == 0) {
      return 0;
    } else if (used < choices.length && bound <= 256) {
      return (choices[used++] & 0xFF) % bound;
    }
    return laterChoices.nextInt(bound);
  }

  boolean oneIn(int cases) {
    return below(cases) == cases - 1;
  }

  /** Decides on something slow. The fuzzer cannot steer this, so it cannot come to prefer it. */
  boolean rarely(int cases) {
    return hash % cases == 0;
  }

  /** Returns choices that any change of the input draws anew, for checks that need many draws. */
  Input unsteered() {
    return new Input(text, new SplittableRandom(hash));
  }

  <T> T oneOf(List<T> candidates) {
    return candidates.get(below(candidates.size()));
  }

  long bits() {
    long bits = 0;
    for (int i = 0; i < Long.BYTES; i++) {
      bits = (bits << 8) | below(256);
    }
    return bits;
  }

  /**
   * Returns the text, at times placed so that a window ends inside it, or many tokens come first.
   */
  byte[] placedText() {
    String plain = new String(text, ISO_8859_1);
    String placed =
        switch (below(8)) {
          case 6 ->
              "[" + " ".repeat(WINDOW - 1 - below(Math.min(text.length + 1, 256))) + plain + "]";
          case 7 -> "[" + "0,    ".repeat(MANY - below(24)) + plain + "]";
          default -> plain;
        };
    return placed.getBytes(ISO_8859_1);
  }

  /** Chooses among all options that are not limits. */
  ParseOptions grammar() {
    int dialect = below(256);
    return ParseOptions.defaults()
        .allowComments(dialect % 2 == 1)
        .allowJson5(dialect >= 128)
        .allowControlCharacters(dialect % 128 >= 112)
        .allowTrailingCommas(oneIn(2))
        .allowInfinityAndNan(oneIn(2))
        .allowInvalidUtf8(oneIn(2))
        .allowInvalidUtf16(oneIn(2))
        .convertNumbers(!oneIn(2))
        .duplicateKeys(oneOf(List.of(DuplicateKeys.values())));
  }

  /** Chooses among all options, with up to two limits that are small or near a buffer's edge. */
  ParseOptions parseOptions() {
    return limit(limit(grammar()));
  }

  private ParseOptions limit(ParseOptions options) {
    int limit = below(24) + (oneIn(8) ? oneOf(List.of(MANY, WINDOW, 64 << 10)) - 12 : 0);
    return switch (below(20)) {
      case 1 -> options.maxDepth(Math.min(limit, options.maxDepth()));
      case 2 -> options.maxNumberLength(1 + limit);
      case 3 -> options.maxKeyLength(limit);
      case 4 -> options.maxStringLength(limit);
      case 5 -> options.maxContainerSize(1L + limit);
      case 6 -> options.maxDocumentLength(1L + limit);
      default -> options;
    };
  }

  WriteOptions writeOptions() {
    return WriteOptions.defaults()
        .indent(oneOf(List.of("", "", "  ", "\t")))
        .lineSeparator(oneOf(List.of("\n", "\r\n", "\r")))
        .inlineArrayWidth(oneIn(2) ? below(100) : 0)
        .sortKeys(oneIn(3))
        .asciiOnly(oneIn(3))
        .htmlSafe(oneIn(3))
        .nonFinite(oneOf(List.of(WriteOptions.NonFinite.values())))
        .replaceLoneSurrogates(oneIn(2));
  }

  /** Chooses how to cut so many bytes into pieces: each call gives a size of at least one. */
  IntSupplier sizes(int total) {
    int most = Math.max(oneOf(List.of(1, 3, 16, 100, total, 2 * WINDOW)), 1 + total / 200);
    return () -> 1 + below(most);
  }

  /** Returns a heap, direct or read-only buffer of a copy of a slice, with quotes around it. */
  ByteBuffer buffer(byte[] bytes, int from, int length) {
    int capacity = length + 4;
    ByteBuffer buffer =
        oneIn(4) ? ByteBuffer.allocateDirect(capacity) : ByteBuffer.allocate(capacity);
    buffer.put(new byte[] {'"', '"'}).put(bytes, from, length).put(new byte[] {'"', '"'});
    buffer = buffer.position(1).slice().position(1).limit(1 + length);
    return oneIn(4) ? buffer.asReadOnlyBuffer() : buffer;
  }

  /** Returns the bytes as an array, a buffer, or a stream that gives few at a time. */
  JsonSource source(byte[] bytes) {
    return switch (below(3)) {
      case 0 -> JsonSource.of(bytes);
      case 1 -> JsonSource.of(buffer(bytes, 0, bytes.length));
      default -> JsonSource.of(trickle(bytes, sizes(bytes.length)));
    };
  }

  /** Returns the bytes as a stream that gives them in two reads. */
  JsonSource splitInTwo(byte[] bytes) {
    int at = below(bytes.length + 1);
    return JsonSource.of(
        new SequenceInputStream(
            new ByteArrayInputStream(bytes, 0, at),
            new ByteArrayInputStream(bytes, at, bytes.length - at)));
  }

  private static InputStream trickle(byte[] bytes, IntSupplier sizes) {
    return new FilterInputStream(new ByteArrayInputStream(bytes)) {
      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        return super.read(into, offset, Math.min(length, sizes.getAsInt()));
      }
    };
  }

  /** Returns what the JDK reads the bytes as, if they are UTF-8, without a byte-order mark. */
  static Optional<String> decode(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    return Arrays.equals(text.getBytes(UTF_8), bytes)
        ? Optional.of(text.startsWith("\uFEFF") ? text.substring(1) : text)
        : Optional.empty();
  }

  /** Returns whether an object in a valid text has a key twice. */
  static boolean repeatsKeys(byte[] text) {
    ParseOptions rejecting = ParseOptions.defaults().duplicateKeys(DuplicateKeys.REJECT);
    return Json.tryParse(JsonSource.of(text), rejecting).error().isPresent();
  }

  static boolean hasLoneSurrogate(String text) {
    return text.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE);
  }

  /** Returns whether a source of the text would be taken for UTF-8, as chunks always are. */
  static boolean isSurelyUtf8(byte[] text) {
    return text.length < 2 || (text[0] > 0 && text[1] != 0);
  }
}
