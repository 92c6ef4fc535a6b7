package org.sluicejson.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.sluicejson.Json;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.path.ChunkSelector;
import org.sluicejson.path.JsonPath;
import org.sluicejson.path.JsonPathMatch;

/**
 * A source and chunks give the matches of a tree, or the tree's error. The text is a query, a
 * semicolon and a document.
 */
class SelectingTest {
  /** What a run has delivered, and how it has ended. */
  private record Run(List<String> matches, JsonError error, String detail) {
    static Run of(Consumer<Consumer<JsonPathMatch>> action) {
      List<String> matches = new ArrayList<>();
      Outcome<Boolean> outcome =
          Outcome.of(
              () -> {
                action.accept(match -> matches.add(match.normalizedPath() + match.value()));
                return true;
              });
      return new Run(matches, outcome.error(), outcome.detail());
    }
  }

  @FuzzTest
  void fuzz(byte[] data) {
    Input input = new Input(data);
    String[] parts = new String(input.text, UTF_8).split(";", 2);
    JsonPath path = Outcome.of(() -> JsonPath.of(parts[0]).maxResults(200)).value();
    // Chunks are UTF-8, whereas a source takes a zero for a sign of UTF-16.
    if (path == null || parts.length < 2 || parts[1].contains("\0")) {
      return;
    }
    byte[] text = parts[1].getBytes(UTF_8);
    // Where the last of a repeated key wins, a stream may deliver more than a tree.
    ParseOptions options =
        input
            .parseOptions()
            .duplicateKeys(input.oneIn(2) ? DuplicateKeys.REJECT : DuplicateKeys.FIRST_WINS);

    Run source =
        Run.of(
            consumer -> {
              try (Stream<JsonPathMatch> matches =
                  path.streamMatches(input.source(text), options)) {
                matches.forEach(consumer);
              }
            });
    assertEquals(
        source, Run.of(consumer -> feed(path.chunkMatchSelector(consumer, options), text, input)));

    Outcome<JsonValue> tree = Outcome.of(() -> Json.parse(JsonSource.of(text), options));
    Run whole =
        tree.failed() ? null : Run.of(each -> path.selectMatches(tree.value()).forEach(each));
    if (source.error() == JsonError.QUERY_TOO_COSTLY
        || (whole != null && whole.error() == JsonError.QUERY_TOO_COSTLY)) {
      return; // a stream does not do the same work as a tree
    }
    assertEquals(tree.detail(), source.detail());
    if (whole != null) {
      assertEquals(sorted(whole), sorted(source));
    }
  }

  private static void feed(ChunkSelector selector, byte[] text, Input input) {
    IntSupplier sizes = input.sizes(text.length);
    for (int at = 0; at < text.length; ) {
      at += selector.write(input.buffer(text, at, Math.min(sizes.getAsInt(), text.length - at)));
    }
    selector.finish();
  }

  private static List<String> sorted(Run run) {
    return run.matches().stream().sorted().toList();
  }
}
