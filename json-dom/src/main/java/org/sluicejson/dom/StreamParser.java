package org.sluicejson.dom;

import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonLocation;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.internal.Bytes;
import org.sluicejson.core.internal.Trusted;
import org.sluicejson.core.internal.read.Feed;
import org.sluicejson.dom.internal.build.TreeBuilder;

/**
 * An incremental parser of UTF-8 that builds a tree. Feed it chunks as they arrive, split anywhere.
 *
 * <pre>{@code
 * parser.reset();
 * while (!parser.done() && channel.read(buffer.clear()) >= 0) {
 *   parser.writeSome(buffer.flip());
 * }
 * JsonValue message = parser.release();
 * }</pre>
 *
 * <p>It takes time and memory linear in the input. It copies what it needs, so a buffer may be
 * reused as soon as a call returns. A {@link JsonParseException} is thrown again by every call that
 * feeds the parser until it is reset. One thread at a time may use it.
 */
public final class StreamParser {
  final ParseOptions options;

  // Made when first needed, so that a parser costs nothing if it only parses a small source.
  private @Nullable TreeBuilder cells;
  private @Nullable Feed feed;

  /** Creates a parser of strict JSON, ready for an ordinary tree. */
  public StreamParser() {
    this(ParseOptions.defaults());
  }

  /**
   * Creates a parser that is ready for an ordinary tree.
   *
   * @param options what to accept
   */
  public StreamParser(ParseOptions options) {
    this.options = Objects.requireNonNull(options, "options");
  }

  private TreeBuilder cells() {
    if (cells == null) {
      cells = new TreeBuilder(options.duplicateKeys());
      cells.open();
    }
    return cells;
  }

  private Feed feed() {
    if (feed == null) {
      feed = new Feed(cells().tokenizer(options));
    }
    return feed;
  }

  private void endWriting() {
    cells().endWriting();
    cells().returnScratch();
  }

  /**
   * Parses a chunk. It consumes the document and the white space and comments after it, and stops
   * before any other byte, which may begin the next document.
   *
   * @param bytes holds the chunk
   * @param offset the index of its first byte
   * @param length its number of bytes
   * @return the number of bytes used
   * @throws JsonParseException if the text is not acceptable
   */
  public int writeSome(byte[] bytes, int offset, int length) {
    return feed(bytes, offset, length, false);
  }

  /**
   * Parses a buffer's remaining bytes, as {@link #writeSome(byte[], int, int)} does.
   *
   * @param buffer a heap, direct or read-only buffer, whose position advances past what is used
   * @return the number of bytes used
   * @throws JsonParseException if the text is not acceptable
   */
  public int writeSome(ByteBuffer buffer) {
    return feed(buffer, false);
  }

  /**
   * Parses all of a chunk. Anything after the document is {@link JsonError#EXTRA_DATA}.
   *
   * @param bytes holds the chunk
   * @param offset the index of its first byte
   * @param length its number of bytes
   * @return the number of bytes used, which is all of them
   * @throws JsonParseException if the text is not acceptable
   */
  public int write(byte[] bytes, int offset, int length) {
    return feed(bytes, offset, length, true);
  }

  /**
   * Parses all of a buffer's remaining bytes, as {@link #write(byte[], int, int)} does.
   *
   * @param buffer a heap, direct or read-only buffer, whose position advances to its limit
   * @return the number of bytes used, which is all of them
   * @throws JsonParseException if the text is not acceptable
   */
  public int write(ByteBuffer buffer) {
    return feed(buffer, true);
  }

  private int feed(byte[] bytes, int offset, int length, boolean all) {
    cells().beginWriting();
    try {
      return feed().write(bytes, offset, length, all);
    } finally {
      endWriting();
    }
  }

  private int feed(ByteBuffer buffer, boolean all) {
    cells().beginWriting();
    try {
      return feed().write(buffer, all);
    } finally {
      endWriting();
    }
  }

  /**
   * Ends the input. That completes a number that is the whole document, or a last line comment.
   *
   * @throws JsonParseException if the document is incomplete
   */
  public void finish() {
    cells().beginWriting();
    try {
      feed().finish();
    } finally {
      endWriting();
    }
  }

  /**
   * Finishes, and hands over the tree. The parser must then be reset before it is used again.
   *
   * @return the root value
   * @throws JsonParseException if the document is incomplete
   */
  public JsonValue release() {
    if (!done()) {
      finish();
    }
    return CellReader.rootOf(cells());
  }

  /**
   * Returns what has arrived so far as an ordinary tree, and leaves the parser as it is. Open
   * containers are closed. An unfinished number or literal is left out, and so is a key whose value
   * has not begun to show. The tree shares nothing with the parser, so it never changes with it.
   * Each call takes time and memory linear in the document so far.
   *
   * @param withOpenString whether an unfinished string shows its whole characters, or is left out
   * @return the tree, or nothing if no value can be shown yet
   * @throws JsonParseException if the parser has failed
   */
  public Optional<JsonValue> snapshot(boolean withOpenString) {
    feed(Bytes.NONE, 0, 0, false); // throws what the next chunk would
    byte[] text = PartialText.complete(cells().textSoFar(feed().isInText()), withOpenString);
    if (text.length == 0) {
      return Optional.empty();
    }
    ParseOptions unlimited = Trusted.PARSE.duplicateKeys(options.duplicateKeys());
    return Optional.of(new StreamParser(unlimited).parse(JsonSource.of(text)));
  }

  /**
   * {@return whether more than white space and whole comments has come since the last reset} Input
   * that ends before then has ended between documents, not inside one.
   */
  public boolean started() {
    return feed().isStarted();
  }

  /** {@return whether the document is complete, and no comment after it is still open} */
  public boolean done() {
    return feed().isDone();
  }

  /** Forgets the document and any failure, to build an ordinary tree next. */
  public void reset() {
    feed().reset();
    cells().open();
  }

  /**
   * Forgets the document and any failure, to build the next tree in an arena.
   *
   * @param arena holds the tree until it is closed or reset
   */
  public void reset(JsonArena arena) {
    Objects.requireNonNull(arena, "arena");
    feed().reset();
    arena.lendTo(cells());
  }

  /**
   * Has no effect, like {@link org.sluicejson.core.BasicParser#pause()} outside a callback: this
   * parser makes none. To push back, give it less input.
   */
  public void pause() {}

  /** {@return the place reached, or that of the error} It counts from the last reset. */
  public JsonLocation location() {
    return feed().location();
  }

  /**
   * Parses a whole source in any encoding. The parser is {@linkplain #reset() reset} before and
   * after, so it lets go of an arena given by {@link #reset(JsonArena)}: neither this tree nor the
   * next is built there. To build in an arena, use {@link #write(ByteBuffer)} and {@link #release}.
   *
   * @param source holds one document
   * @return an ordinary tree
   * @throws JsonParseException if the text is not acceptable
   */
  public JsonValue parse(JsonSource source) {
    if (cells != null) {
      reset();
    }
    return ValueReader.parse(source, this);
  }

  JsonValue parseFlat(JsonSource source) {
    try {
      feed().writeAll(source, options);
      return CellReader.rootOf(cells());
    } finally {
      reset();
    }
  }

  /**
   * Reads concatenated documents or JSON Lines, lazily. Limits apply to each document, and
   * locations count from the start of the source. The stream has its own parser, with this one's
   * options.
   *
   * @param source holds any number of documents; close the stream if it is a file
   * @return ordinary trees, up to the first {@link JsonParseException}
   */
  public Stream<JsonValue> parseSequence(JsonSource source) {
    return new DocumentSpliterator.Documents(source, options).stream();
  }

  /**
   * Reads JSON Lines, lazily, and goes on after a bad line. Blank lines are passed over. The stream
   * has its own parser, with this one's options.
   *
   * @param source holds a document on each line; close the stream if it is a file
   * @return each line's tree or error, located from the start of the source
   */
  public Stream<ParseResult> parseLines(JsonSource source) {
    return DocumentSpliterator.lines(source, options);
  }
}
