package org.sluicejson.core.internal.scan;

import static org.sluicejson.core.internal.scan.Nesting.COLON;
import static org.sluicejson.core.internal.scan.Nesting.DOCUMENT_BEGIN;
import static org.sluicejson.core.internal.scan.Nesting.DOCUMENT_END;
import static org.sluicejson.core.internal.scan.Nesting.NOTHING;
import static org.sluicejson.core.internal.scan.Nesting.ONLY_CLOSER;
import static org.sluicejson.core.internal.scan.Nesting.VALUE;

import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonLocation;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.ParseOptions;

/**
 * Turns chunks into tokens, resumable at any byte. The {@link Grammar}'s loop takes the usual
 * tokens. Any other goes to a scanner of its kind, which keeps its state between chunks and words
 * the errors, so that they do not depend on where the input was split.
 */
public final class Tokenizer implements Locator {
  private final TokenSink sink;
  private final boolean building;
  private final Scan scan;
  private final Position position;
  private final Grammar grammar;
  private boolean sequence;

  /**
   * Creates a tokenizer.
   *
   * @param building whether the sink is the library's own and builds values, so that the rule for
   *     repeated keys applies, rather than a user's handler, whose exceptions pass as they are
   */
  public Tokenizer(TokenSink sink, ParseOptions options, boolean building) {
    this(sink, options, building, building);
  }

  /**
   * Creates a tokenizer, for a handler to which the rule for repeated keys may apply after all.
   *
   * @param checksKeys whether it does
   */
  public Tokenizer(TokenSink sink, ParseOptions options, boolean building, boolean checksKeys) {
    boolean reject = checksKeys && options.duplicateKeys() == DuplicateKeys.REJECT;
    this.sink = sink;
    this.building = building;
    position = new Position();
    scan = new Scan(sink, options, position, reject);
    grammar = new Grammar(scan, sink);
    restart(0, 1);
  }

  /** Starts a document at the beginning of the given line. */
  public void restart(long offset, long line) {
    position.restart(offset, line);
    nextDocument();
  }

  /** Notes that documents follow each other, so that an error between them asks for a value. */
  public void expectSequence() {
    sequence = true;
  }

  /** Starts a document where the last one stopped. */
  public void nextDocument() {
    scan.reset(position.offset(0));
    grammar.reset();
    sink.reached = 0;
  }

  /** Returns whether the document is complete, and no comment after it is open. */
  public boolean isDone() {
    return grammar.state == NOTHING && scan.open == null;
  }

  /** Returns whether the sink ended the last scan. */
  public boolean wasStopped() {
    return sink.stop;
  }

  /** Returns whether the sink has had the whole root value. */
  public boolean isComplete() {
    return grammar.state == NOTHING || (grammar.state == DOCUMENT_END && scan.open == null);
  }

  /** Returns whether nothing but white space and whole comments has been seen. */
  public boolean isBlank() {
    return (grammar.state == DOCUMENT_BEGIN || (grammar.state == VALUE && grammar.depth == 0))
        && scan.open == null;
  }

  /** Returns whether a key or a string in quotes is unfinished. */
  public boolean isInText() {
    return scan.open instanceof StringScanner;
  }

  /** Returns the location after the token that the sink is taking, or else after the last scan. */
  @Override
  public JsonLocation location() {
    grammar.settleLines();
    return position.at(sink.reached);
  }

  /**
   * Scans until the chunk ends or the sink stops, and returns the index reached.
   *
   * @param alone whether another byte after the document is an error, rather than a place to stop
   */
  public int scan(byte[] bytes, int from, int to, boolean alone) {
    long room = scan.options.maxDocumentLength() - (position.offset(0) - scan.documentStart);
    int end = from + (int) Math.min(to - from, room);
    sink.stop = false;
    position.shift(-from);
    grammar.beginScan();
    int pos;
    try {
      pos = advance(bytes, from, end, alone);
    } catch (JsonDataException e) {
      throw locate(e);
    } finally {
      grammar.endScan();
    }
    if (pos == end && end < to && !sink.stop) {
      passLengthLimit(bytes, pos, alone);
    }
    position.shift(pos);
    sink.reached = 0;
    return pos;
  }

  /** Throws unless the first byte past the limit belongs to the next document. */
  private void passLengthLimit(byte[] bytes, int pos, boolean alone) {
    if (!alone && isDone() && !Position.isSpace(bytes[pos]) && !scan.beginsGap(bytes[pos])) {
      return;
    }
    throw Faults.documentTooLarge(scan.options.maxDocumentLength(), position.at(pos));
  }

  /**
   * Ends the input: completes a root number or a line comment, and the document, or throws.
   *
   * @param mayBeBlank whether it is no error if there has been nothing but white space and comments
   */
  public void finish(boolean mayBeBlank) {
    Scan.Resumable open = scan.open;
    try {
      if (open != null) {
        open.finish();
      }
      if (grammar.state == DOCUMENT_END) {
        endDocument(0);
      }
    } catch (JsonDataException e) {
      throw locate(e);
    }
    if (grammar.state != NOTHING && !isBlank()) {
      throw Faults.truncated(grammar.expected().words, location());
    } else if (grammar.state != NOTHING && !mayBeBlank) {
      throw Faults.empty(location());
    }
  }

  /** A sink that has no more room has met a limit, but cannot know where. */
  private RuntimeException locate(JsonDataException failure) {
    return building
        ? new JsonParseException(failure.error(), failure.reason(), location(), null)
        : failure;
  }

  private int advance(byte[] bytes, int from, int end, boolean alone) {
    int pos = from;
    while (!sink.stop) {
      Scan.Resumable open = scan.open;
      if (open == null && grammar.state == DOCUMENT_END) {
        endDocument(pos);
      } else if (pos == end) {
        break;
      } else if (open != null) {
        int start = pos;
        pos = open.resume(bytes, start, end);
        grammar.noteScanned(bytes, start, pos);
        followGap(pos);
      } else if (grammar.state < DOCUMENT_BEGIN && !position.completesReturn(bytes, pos)) {
        pos = grammar.scan(bytes, pos, end);
        if (grammar.stuck && !sink.stop) {
          pos = scanUnusual(bytes, pos, end);
        }
      } else if (Position.isSpace(bytes[pos])) {
        pos = position.skipSpace(bytes, pos, end);
      } else if (grammar.state == DOCUMENT_BEGIN) {
        grammar.state = VALUE;
        sink.reached = pos;
        sink.beginDocument();
      } else if (alone || scan.beginsGap(bytes[pos])) {
        pos = scanUnusual(bytes, pos, end);
      } else {
        break;
      }
    }
    return pos;
  }

  private void endDocument(int pos) {
    grammar.state = NOTHING;
    sink.reached = pos;
    sink.endDocument();
  }

  /**
   * Takes what the grammar's loop does not. The grammar moves past a token before its scanner
   * begins, since nothing else can come until that is done.
   */
  private int scanUnusual(byte[] bytes, int pos, int end) {
    byte c = bytes[pos];
    int state = grammar.state;
    if (grammar.wantsKey() ? scan.beginsKey(c) : grammar.wantsValue() && scan.beginsString(c)) {
      return scanText(bytes, pos, end);
    } else if (Position.isSpace(c)) {
      return position.skipSpace(bytes, pos, end);
    } else if (scan.beginsGap(c)) {
      Expected next = sequence && state == NOTHING ? Expected.ROOT_VALUE : grammar.expected();
      int reached = scan.beginGap(next, bytes, pos, end);
      followGap(reached);
      return reached;
    } else if (c == grammar.closer() && grammar.depth > 0 && state != VALUE && state != COLON) {
      return closeAfterComma(pos);
    } else if (state == ONLY_CLOSER) {
      throw Faults.containerTooLarge(
          grammar.inObject(), scan.options.maxContainerSize(), position.at(pos));
    }
    return grammar.wantsValue() ? scanValue(bytes, pos, end) : stray(bytes, pos, end);
  }

  /** Goes on with a key without quotes, if what was taken for a gap has begun one. */
  private void followGap(int pos) {
    if (!scan.takeKeyInGap()) {
      return;
    } else if (grammar.state == ONLY_CLOSER) {
      throw Faults.containerTooLarge(true, scan.options.maxContainerSize(), scan.tokenStart());
    }
    scan.placeKey(grammar.depth, grammar.commas() == 0);
    grammar.pass(true);
    scan.bareKeys().beginWithGathered(pos);
  }

  private int scanText(byte[] bytes, int from, int end) {
    boolean key = grammar.wantsKey();
    if (key) {
      scan.placeKey(grammar.depth, grammar.commas() == 0);
    }
    if (bytes[from] == '"') {
      grammar.passText();
    } else {
      grammar.pass(key); // only keys in double quotes have shapes
    }
    int pos = scan.beginText(key, grammar.measured, bytes, from, end);
    grammar.noteScanned(bytes, from, pos);
    return pos;
  }

  private int scanValue(byte[] bytes, int pos, int end) {
    byte c = bytes[pos];
    if (c == '{' || c == '[') {
      if (!grammar.deepen()) {
        throw Faults.tooDeep(scan.options.maxDepth(), position.at(pos));
      }
      return pos;
    } else if (scan.beginsNumberOrWord(c)) {
      grammar.pass(false);
      return scan.beginNumberOrWord(grammar.depth == 0, bytes, pos, end);
    }
    return stray(bytes, pos, end);
  }

  private int closeAfterComma(int pos) {
    if (!scan.options.allowTrailingCommas()) {
      throw Faults.trailingComma(grammar.closer(), position.at(pos));
    }
    boolean object = grammar.inObject();
    long size = grammar.close();
    grammar.pass(false);
    sink.reached = pos + 1;
    sink.gatheredEnd(object, size);
    return pos + 1;
  }

  private int stray(byte[] bytes, int pos, int end) {
    return scan.beginStray(grammar.expected(), bytes, pos, end);
  }
}
