package org.sluicejson.dom;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonLocation;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.internal.read.Input;
import org.sluicejson.core.internal.read.LazySequence;
import org.sluicejson.core.internal.scan.Tokenizer;
import org.sluicejson.dom.internal.build.TreeBuilder;

/**
 * The trees of a source. Each is handed over once it is complete, without waiting for more input.
 */
abstract class DocumentSpliterator<T> extends LazySequence<T> {
  final TreeBuilder cells;
  final Tokenizer tokenizer;
  final Input input;

  DocumentSpliterator(JsonSource source, ParseOptions options) {
    cells = new TreeBuilder(options.duplicateKeys());
    tokenizer = cells.tokenizer(options);
    input = Input.open(source, options);
  }

  /** Returns the next item, or null at the end. */
  abstract @Nullable T read();

  @Override
  protected final boolean readNext() {
    T next = read();
    return next != null && found(next);
  }

  @Override
  protected final long offset() {
    return tokenizer.location().offset();
  }

  @Override
  protected final void close() {
    cells.abandon();
    input.close();
  }

  /** Returns the tree or the error of each line, or of each record if the options say so. */
  static Stream<ParseResult> lines(JsonSource source, ParseOptions options) {
    return options.recordSeparators()
        ? new RecordSpliterator(source, options).stream()
        : new Lines(source, options).stream();
  }

  /** Documents that follow each other, with or without white space between. */
  static final class Documents extends DocumentSpliterator<JsonValue> {
    /** A fault in the white space or comments after a document, which is handed over first. */
    private @Nullable JsonParseException following;

    Documents(JsonSource source, ParseOptions options) {
      super(source, options);
      tokenizer.expectSequence();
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
    private JsonLocation start = new JsonLocation(0, 1, 1);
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
          return ParseResult.of(error).from(start);
        } else if (tokenizer.isComplete()) {
          return ParseResult.of(CellReader.rootOf(cells)).from(start);
        }
      }
      return null;
    }

    private void readLine() {
      if (!inLine) {
        error = null;
        line++;
        startLine();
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

    private void startLine() {
      start = new JsonLocation(offset, line, 1);
      tokenizer.restart(offset, line);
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
        startLine();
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
