package org.sluicejson.dom;

import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonLocation;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.internal.RecordSeparator;
import org.sluicejson.core.internal.scan.Faults;
import org.sluicejson.core.internal.scan.Position;

/**
 * The records of a JSON text sequence (RFC 7464), each parsed on its own. A value is handed over at
 * the line feed after it, so that a live stream need not wait for the next record.
 */
final class RecordSpliterator extends DocumentSpliterator<ParseResult> {
  /** Counts all the input, also what a fault keeps from the tokenizer. */
  private final Position position = new Position();

  /** Where the text of the current record begins. At offset 0, no separator has come yet. */
  private JsonLocation start = position.at(0);

  private boolean delivered;
  private boolean damaged;
  private boolean endsInSpace;

  RecordSpliterator(JsonSource source, ParseOptions options) {
    super(source, options);
    cells.open();
  }

  @Override
  @Nullable ParseResult read() {
    while (true) {
      ParseResult result;
      try {
        if (!input.fill(tokenizer)) {
          return endRecord();
        }
        result = input.bytes[input.from] == RecordSeparator.BYTE ? nextRecord() : readPiece();
      } catch (JsonParseException e) {
        result = fault(e);
      }
      if (result != null) {
        return result;
      }
    }
  }

  private @Nullable ParseResult nextRecord() {
    ParseResult last = endRecord();
    input.from++;
    position.shift(1);
    start = position.at(0);
    delivered = false;
    damaged = false;
    tokenizer.restart(start.offset(), start.line());
    cells.open();
    return last;
  }

  /** Takes the record's bytes in this chunk, up to the first line feed. */
  private @Nullable ParseResult readPiece() {
    byte[] bytes = input.bytes;
    int from = input.from;
    int to = from;
    byte last = 0;
    while (to < input.to && last != '\n' && bytes[to] != RecordSeparator.BYTE) {
      last = bytes[to];
      position.pass(last, to++ - from);
      position.discount((last & 0xC0) == 0x80 ? 1 : 0);
    }
    position.shift(to - from);
    input.from = to;
    endsInSpace = Position.isSpace(last);
    if (damaged) {
      return null;
    }
    tokenizer.scan(bytes, from, to, true);
    return last == '\n' && !delivered && tokenizer.isDone() ? deliver() : null;
  }

  private @Nullable ParseResult endRecord() {
    try {
      if (!damaged) {
        tokenizer.finish(true);
      }
    } catch (JsonParseException e) {
      return fault(e);
    }
    return damaged || delivered || !tokenizer.isComplete() ? null : deliver();
  }

  private @Nullable ParseResult deliver() {
    delivered = true;
    JsonValue value = CellReader.rootOf(cells);
    boolean selfDelimited =
        value instanceof JsonObject || value instanceof JsonArray || value instanceof JsonString;
    return start.offset() > 0 && (selfDelimited || endsInSpace)
        ? ParseResult.of(value).from(start)
        : fault(Faults.unendedRecord(tokenizer.location()));
  }

  /** Returns the first fault of a record, whose rest is then passed over. */
  private @Nullable ParseResult fault(JsonParseException e) {
    if (damaged) {
      return null;
    }
    damaged = true;
    return ParseResult.of(start.offset() == 0 ? Faults.outsideRecord(start) : placed(e))
        .from(start);
  }

  /** The tokenizer counts the columns of a record's first line from the record's start. */
  private JsonParseException placed(JsonParseException e) {
    JsonLocation at = e.location();
    long column = at.column() + (at.line() == start.line() ? start.column() - 1 : 0);
    return new JsonParseException(
        e.error(),
        e.reason(),
        new JsonLocation(at.offset(), at.line(), column),
        e.hint().orElse(null));
  }
}
