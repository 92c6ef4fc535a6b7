package org.sluicejson.dom;

import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.internal.read.Input;
import org.sluicejson.core.internal.scan.Tokenizer;
import org.sluicejson.dom.internal.build.TreeBuilder;

/**
 * A lazy stream of what a source holds. An item is handed over as soon as it is complete, without
 * waiting for more input. After a timeout the next call goes on; any other failure sticks.
 */
abstract class DocumentSpliterator<T> extends Spliterators.AbstractSpliterator<T> {
  final TreeBuilder cells;
  final Tokenizer tokenizer;
  final Input input;
  private boolean ended;
  private @Nullable RuntimeException failure;

  private DocumentSpliterator(JsonSource source, ParseOptions options) {
    super(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL);
    cells = new TreeBuilder(options.duplicateKeys());
    tokenizer = cells.tokenizer(options);
    input = Input.open(source, options);
  }

  /** Returns the next item, or null at the end. */
  abstract @Nullable T read();

  final Stream<T> stream() {
    return StreamSupport.stream(this, false).onClose(this::end);
  }

  @Override
  public final boolean tryAdvance(Consumer<? super T> action) {
    if (failure != null) {
      throw failure;
    }
    T item;
    try {
      item = ended ? null : read();
    } catch (RuntimeException e) {
      if (!Input.isTimeout(e)) {
        failure = e;
        end();
      }
      throw e;
    }
    if (item == null) {
      end();
      return false;
    }
    action.accept(item);
    return true;
  }

  private void end() {
    ended = true;
    cells.abandon();
    input.close();
  }

  /** Documents that follow each other, with or without white space between. */
  static final class Documents extends DocumentSpliterator<JsonValue> {
    /** A fault in the white space or comments after a document, which is handed over first. */
    private @Nullable JsonParseException following;

    Documents(JsonSource source, ParseOptions options) {
      super(source, options);
    }

    @Override
    @Nullable JsonValue read() {
      if (following != null) {
        throw following;
      } else if (tokenizer.isComplete() && !skipToNextDocument()) {
        return null;
      } else if (!cells.isOpen()) {
        cells.open();
      }
      try {
        while (!tokenizer.isComplete() && input.fill(tokenizer)) {
          scan();
        }
      } catch (JsonParseException e) {
        if (!tokenizer.isComplete() || !cells.holdsValue()) {
          throw e;
        }
        following = e;
      }
      if (!tokenizer.isComplete()) {
        tokenizer.finish(true);
      }
      return tokenizer.isComplete() ? CellReader.rootOf(cells) : null;
    }

    private boolean skipToNextDocument() {
      while (input.fill(tokenizer)) {
        scan();
        if (input.from < input.to) {
          tokenizer.nextDocument();
          return true;
        }
      }
      tokenizer.finish(true);
      return false;
    }

    private void scan() {
      input.from = tokenizer.scan(input.bytes, input.from, input.to, false);
    }
  }

  /** One document on each line, each parsed on its own. */
  static final class Lines extends DocumentSpliterator<ParseResult> {
    private long offset;
    private long line;
    private boolean afterReturn;
    private boolean inLine;
    private boolean exhausted;
    private @Nullable JsonParseException error;

    Lines(JsonSource source, ParseOptions options) {
      super(source, options);
    }

    @Override
    @Nullable ParseResult read() {
      while (!exhausted) {
        readLine();
        if (error != null) {
          return ParseResult.of(error);
        } else if (tokenizer.isComplete()) {
          return ParseResult.of(CellReader.rootOf(cells));
        }
      }
      return null;
    }

    private void readLine() {
      if (!inLine) {
        error = null;
        tokenizer.restart(offset, ++line);
        cells.open();
        inLine = true;
      }
      for (boolean ended = false; !ended; ) {
        try {
          ended = readPiece();
        } catch (JsonParseException e) {
          error = error == null ? e : error;
        }
      }
      inLine = false;
      try {
        if (error == null) {
          tokenizer.finish(true);
        }
      } catch (JsonParseException e) {
        error = e;
      }
    }

    /** Takes the line's bytes in this chunk, or else its end; returns whether it has ended. */
    private boolean readPiece() {
      exhausted = !input.fill(tokenizer);
      if (exhausted) {
        return true;
      }
      int from = input.from;
      byte first = input.bytes[from];
      boolean completesBreak = afterReturn && first == '\n';
      afterReturn = first == '\r';
      int to = isBreak(first) ? from + 1 : endOfLine(input.bytes, from, input.to);
      input.from = to;
      offset += to - from;
      if (completesBreak) {
        tokenizer.restart(offset, line);
      } else if (!isBreak(first) && error == null) {
        tokenizer.scan(input.bytes, from, to, true);
      }
      return isBreak(first) && !completesBreak;
    }

    private static int endOfLine(byte[] bytes, int from, int end) {
      int at = from;
      while (at < end && !isBreak(bytes[at])) {
        at++;
      }
      return at;
    }

    private static boolean isBreak(byte b) {
      return b == '\n' || b == '\r';
    }
  }
}
