package org.sluicejson;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openjdk.jol.info.GraphLayout;
import org.sluicejson.bind.ChunkBinder;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.core.BasicParser;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.JsonHandler;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.dom.StreamParser;
import org.sluicejson.path.ChunkSelector;
import org.sluicejson.path.JsonPath;

/** A parser for each connection must be small between calls, whatever it has read. */
class IdleParsersTest {
  private static final int LIMIT = 8 << 10;
  private static final ParseOptions OPTIONS =
      ParseOptions.defaults().allowComments(true).maxDepth(10_000).maxNumberLength(20_000);

  /** Documents that each make another buffer grow. */
  private static final List<String> LARGE =
      List.of(
          IntStream.range(0, 3000)
              .mapToObj(i -> "{\"a" + i + "\":1,\"b" + i + "\":2}")
              .toList()
              .toString(),
          IntStream.range(0, 3000)
              .mapToObj(i -> "\"k" + i + "\":0")
              .collect(Collectors.joining(",", "{", "}")),
          "[\"" + "\\u00e9\\/".repeat(20_000) + "\"]",
          "[".repeat(5000) + "]".repeat(5000),
          "[0." + "1".repeat(19_000) + "]",
          "[/*" + "x".repeat(50_000) + "*/" + " ".repeat(50_000) + "]");

  private static final String HALF = "{\"list\":[1,2,3],\"text\":\"" + "x".repeat(900);

  static {
    // JOL reads the fields of records only this way, and needs no agent to add up sizes.
    List.of("magicFieldOffset", "skipDynamicAttach", "skipHotspotSAAttach")
        .forEach(option -> System.setProperty("jol." + option, "true"));
  }

  private static ByteBuffer direct(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return ByteBuffer.allocateDirect(bytes.length).put(bytes).flip();
  }

  /** Returns the heap that a parser holds, less what it shares with the given objects. */
  private static long retained(Object parser, Object... shared) {
    return GraphLayout.parseInstance(parser, List.of(shared)).totalSize()
        - GraphLayout.parseInstance(List.of(shared)).totalSize();
  }

  @Test
  void aBasicParserKeepsNothingThatItHasRead() {
    BasicParser parser = new BasicParser(new JsonHandler() {}, OPTIONS);
    for (String document : LARGE) {
      parser.reset();
      parser.write(direct("[" + document + "," + HALF));

      assertThat(retained(parser)).isLessThan(LIMIT);
    }
  }

  @Test
  void aStreamParserKeepsOnlyTheUnfinishedDocument() {
    StreamParser parser = new StreamParser(OPTIONS);
    for (String document : LARGE) {
      parser.reset();
      parser.write(direct(document));
      JsonValue tree = parser.release();
      assertThat(retained(parser)).isLessThan(LIMIT);
      parser.reset();
      parser.write(direct(HALF));

      assertThat(retained(parser)).isLessThan(LIMIT);
      assertThat(tree).isEqualTo(Json.parse(document, OPTIONS));
    }
  }

  @Test
  void aParserThatRefusesRepeatsKeepsNoKeysOfAFinishedDocument() {
    StreamParser parser = new StreamParser(OPTIONS.duplicateKeys(DuplicateKeys.REJECT));
    String longKey = "{\"" + "k".repeat(50_000) + "\":1}";
    String deep = "{\"a\":".repeat(5000) + "1" + "}".repeat(5000);
    for (String document : List.of(LARGE.get(1), longKey, deep)) {
      parser.write(direct(document));
      assertThat(parser.release().asObject()).isNotEmpty();
      assertThat(retained(parser)).isLessThan(LIMIT);
      parser.reset();
    }
  }

  @Test
  void closingALargeObjectLeavesNoScratchSpace() {
    String members = LARGE.get(1).substring(0, LARGE.get(1).length() - 1);
    StreamParser parser = new StreamParser();
    parser.write(direct("[" + members));
    parser.write(direct(",\"last\":0,\"end\":0")); // takes the spare room for text and cells
    long before = retained(parser);
    parser.write(direct("}"));
    assertThat(retained(parser)).isLessThan(before + LIMIT);
  }

  @Test
  void aChunkBinderKeepsOnlyTheUnfinishedDocument() {
    JsonMapper mapper = JsonMapper.builder().build();
    ChunkBinder<Object> binder = mapper.chunkBinder(Object.class);
    for (String document : LARGE.subList(0, 3)) {
      binder.writeSome(direct(document));
      assertThat(binder.release()).isNotNull();
      binder.writeSome(direct(HALF));

      assertThat(retained(binder, mapper)).isLessThan(LIMIT);
      binder.reset();
    }
  }

  @Test
  void aChunkSelectorKeepsTwoBuffersAtMost() {
    JsonPath path = JsonPath.of("$[*]");
    ChunkSelector selector = path.chunkSelector(value -> {}, OPTIONS);
    for (int length : new int[] {60_000, 600_000}) {
      String text = '"' + "x".repeat(length) + '"';
      selector.reset();
      selector.write(direct("[" + text + ",[" + text));
      selector.write(direct("],"));
      assertThat(retained(selector, path)).isLessThan(LIMIT + 2 * (64 << 10));
    }
  }

  @Test
  void parsersThatTakeTurnsDoNotDisturbEachOther() {
    Random random = new Random(8);
    List<String> texts =
        IntStream.range(0, 40).mapToObj(client -> records(random, client)).toList();
    List<StreamParser> parsers = texts.stream().map(text -> new StreamParser()).toList();
    List<ByteBuffer> inputs = texts.stream().map(IdleParsersTest::direct).toList();
    while (inputs.stream().anyMatch(ByteBuffer::hasRemaining)) {
      int client = random.nextInt(texts.size());
      ByteBuffer input = inputs.get(client);
      int length = Math.min(input.remaining(), 1 + random.nextInt(60));
      parsers.get(client).write(input.slice(input.position(), length));
      input.position(input.position() + length);
    }

    for (int client = 0; client < texts.size(); client++) {
      JsonValue tree = parsers.get(client).release();
      assertThat(tree.toString()).isEqualTo(texts.get(client));
      for (JsonValue record : tree.asArray()) {
        assertThat(record.asObject().entrySet())
            .allMatch(member -> member.getValue().asString().equals(member.getKey()));
      }
    }
  }

  /** Half of the clients repeat their keys, and the others fill the table of shapes many times. */
  private static String records(Random random, int client) {
    StringJoiner records = new StringJoiner(",", "[", "]");
    for (int i = 0; i < 1500; i++) {
      String key = "\"k" + (client % 2 == 0 ? client : random.nextInt()) + '"';
      records.add("{\"id\":\"id\"," + key + ":" + key + ",\"z\":\"z\"}");
    }
    return records.toString();
  }
}
