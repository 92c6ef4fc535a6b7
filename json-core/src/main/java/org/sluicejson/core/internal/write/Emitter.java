package org.sluicejson.core.internal.write;

import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.WriteOptions;
import org.sluicejson.core.internal.Bytes;
import org.sluicejson.core.internal.Literal;
import org.sluicejson.core.internal.Swar;
import org.sluicejson.core.internal.Utf8;
import org.sluicejson.core.internal.number.DoubleParser;
import org.sluicejson.core.internal.number.NumberWriter;

/**
 * Writes tokens with the commas and the white space between them. It trusts its caller to give them
 * in a valid order, and keys in the order wanted.
 */
public final class Emitter extends Output {
  /** Text is escaped in pieces of this length, so that a long string needs little room. */
  public static final int PIECE = 1024;

  /** A writer of fewer keys than this would not gain by remembering them. */
  private static final int FEW_KEYS = 256;

  private final Escaper escaper;
  private final WriteOptions.NonFinite nonFinite;
  private final Indenter indenter;
  private final boolean indented;
  private final boolean canonical;

  /** Null unless the options change how numbers are spelled. */
  private final @Nullable NumberSpelling spelling;

  /** 1 if a comma must come before the next token, or else 0. */
  private int comma;

  private @Nullable WrittenKeys writtenKeys;
  private int keyCount;

  /** Creates an emitter. */
  public Emitter(WriteOptions options) {
    escaper = new Escaper(options);
    nonFinite = options.nonFinite();
    indenter = new Indenter(options);
    indented = !options.indent().isEmpty();
    canonical = options.isCanonical();
    spelling = NumberSpelling.of(options);
  }

  /** Takes over a kit. The emitter must be new. */
  void use(WritingKit kit) {
    buffer = kit.buffer;
    writtenKeys = kit.writtenKeys;
    keyCount = kit.keyCount;
  }

  /** Gives up its buffer and its keys to a kit. The emitter must have been reset. */
  void giveBack(WritingKit kit) {
    kit.giveBack(buffer, writtenKeys, keyCount);
    buffer = Bytes.NONE;
    writtenKeys = null;
    keyCount = 0;
  }

  /** Drops all bytes, and starts a new document. */
  public void reset() {
    recycle();
    comma = 0;
    indenter.reset();
  }

  /** Returns whether compact JSON with only the required escapes can be copied as it is. */
  public boolean copiesCompactText() {
    return !indented && escaper.isMinimal() && spelling == null;
  }

  boolean isCanonical() {
    return canonical;
  }

  /** Writes what comes before a key or a value, and makes room for that many more bytes. */
  public void separate(int room) {
    if (indented) {
      indenter.beforeToken(this, comma != 0);
      reserve(room);
    } else {
      reserve(room + 1);
      buffer[size] = ',';
      size += comma;
    }
    comma = 1;
  }

  /** Writes an opening brace or bracket. */
  public void begin(boolean object) {
    separate(1);
    buffer[size++] = (byte) (object ? '{' : '[');
    comma = 0;
    if (indented) {
      indenter.afterOpener(this, object);
    }
  }

  /** Writes a closing brace or bracket. */
  public void end(boolean object) {
    if (indented) {
      indenter.beforeCloser(this, comma == 0);
    }
    raw(object ? '}' : ']');
    comma = 1;
  }

  /** Writes an array without elements. */
  public void emptyArray() {
    if (indented) {
      begin(false);
      end(false);
    } else {
      separate(Long.BYTES);
      Swar.putWord(buffer, size, '[' | ']' << 8);
      size += 2;
    }
  }

  /** Ends the line of a document, so that another can follow. */
  public void endLine() {
    indenter.newLine(this);
    comma = 0;
  }

  /** Writes a key, with its colon. */
  public void key(String key) {
    WrittenKeys known = writtenKeys;
    if (known == null || key.length() > WrittenKeys.WIDTH) {
      keyAfresh(key);
      return;
    }
    separate(WrittenKeys.WIDTH * Escaper.EXPANSION + Escaper.SLACK + 3);
    int length = known.copy(key, buffer, size);
    if (length == 0) {
      learn(key, known);
    }
    size += length;
    afterColon();
  }

  private void keyAfresh(String key) {
    string(key);
    colon();
    if (writtenKeys == null && ++keyCount == FEW_KEYS) {
      writtenKeys = new WrittenKeys();
    }
  }

  private void learn(String key, WrittenKeys known) {
    int start = size;
    quote(key);
    buffer[size++] = ':';
    known.remember(key, buffer, start, size);
  }

  /** Writes a prepared key, with its colon. */
  public void key(PlainKey key) {
    separate(key.length() + PlainKey.SHORT);
    key.write(buffer, size);
    size += key.length();
    afterColon();
  }

  /**
   * Returns whether no white space is added and no integer changed, as the methods for leads need.
   */
  public boolean isCompact() {
    return !indented && !canonical;
  }

  /**
   * Writes a lead, and makes room for a number or a literal after it. A lead is a key, with its
   * comma if it surely follows another member. Otherwise the comma is written if it is needed.
   */
  public void lead(PlainKey lead) {
    reserve(lead.length() + PlainKey.SHORT + 1 + NumberWriter.MAX_LENGTH);
    byte[] out = buffer;
    int at = size;
    if ((byte) lead.word0() != ',') {
      out[at] = ',';
      at += comma;
    }
    lead.write(out, at);
    size = at + lead.length();
    comma = 0;
  }

  /** Writes an integer straight after a lead. */
  public void afterLead(long value) {
    size = NumberWriter.writeLong(value, buffer, size);
    comma = 1;
  }

  /** Writes a literal straight after a lead. */
  public void afterLead(Literal literal) {
    Swar.putWord(buffer, size, literal.word());
    size += literal.length();
    comma = 1;
  }

  /** Writes a string straight after a lead. */
  public void afterLead(String text) {
    if (text.length() > PIECE) {
      string(text);
    } else {
      reserve(text.length() * Escaper.EXPANSION + Escaper.SLACK + 2);
      quote(text);
      comma = 1;
    }
  }

  /**
   * Opens a string that the caller puts straight into the {@link #buffer}, and returns where. It
   * must need no escape under any option.
   */
  public int beginPlainString(int room) {
    separate(room + 2);
    buffer[size] = '"';
    return size + 1;
  }

  /** Closes that string, whose text ends at an index. */
  public void endPlainString(int end) {
    buffer[end] = '"';
    size = end + 1;
  }

  /** Writes the valid text of a finite number. Like the others, it writes nothing if it refuses. */
  public void number(String text) {
    ascii(spelling == null ? text : spelling.spell(text));
  }

  @SuppressWarnings("deprecation") // the one way to copy a string's bytes without a new array
  private void ascii(String text) {
    separate(text.length());
    text.getBytes(0, text.length(), buffer, size);
    size += text.length();
  }

  /** Makes a key of the string that was written last. */
  public void colon() {
    raw(':');
    afterColon();
  }

  private void afterColon() {
    comma = 0;
    if (indented) {
      indenter.afterColon(this);
    }
  }

  /** Writes the text of a prepared key as a string. */
  public void string(PlainKey text) {
    separate(text.length() + PlainKey.SHORT);
    text.write(buffer, size);
    size += text.length() - 1;
  }

  /** Writes a whole string. */
  public void string(String text) {
    int length = text.length();
    if (length > PIECE) {
      beginString();
      text(text);
      endString();
      return;
    }
    separate(length * Escaper.EXPANSION + Escaper.SLACK + 2);
    quote(text);
  }

  private void quote(String text) {
    byte[] out = buffer;
    out[size] = '"';
    int end = escaper.write(text, 0, text.length(), out, size + 1);
    out[end] = '"';
    size = end + 1;
  }

  /** Writes the opening quote of a string that comes in pieces. */
  public void beginString() {
    separate(1);
    buffer[size++] = '"';
  }

  /** Writes the closing quote of a string that came in pieces. */
  public void endString() {
    raw('"');
  }

  /** Writes text inside a string. */
  public void text(String text) {
    for (int at = 0; at < text.length(); ) {
      at = textPiece(text, at);
    }
  }

  /** Writes a piece of text inside a string, and returns the index of the rest. */
  public int textPiece(String text, int from) {
    int to = Utf8.endOfPiece(text, from, PIECE);
    reserve((long) (to - from) * Escaper.EXPANSION + Escaper.SLACK);
    size = escaper.write(text, from, to, buffer, size);
    releaseIfWide();
    return to;
  }

  /** Writes valid, unescaped UTF-8 inside a string. */
  public void text(byte[] bytes, int from, int to) {
    for (int at = from; at < to; ) {
      at = textPiece(bytes, at, to, false);
    }
  }

  /**
   * Writes a piece of valid UTF-8 inside a string, and returns the index of the rest.
   *
   * @param raw whether it already has the escapes that JSON requires
   */
  public int textPiece(byte[] bytes, int from, int end, boolean raw) {
    int to = Utf8.endOfPiece(bytes, from, end, PIECE);
    reserve((long) (to - from) * Escaper.EXPANSION);
    size = escaper.write(bytes, from, to, raw, buffer, size);
    releaseIfWide();
    return to;
  }

  private void releaseIfWide() {
    if (heldFrom != NOT_HELD) {
      indenter.releaseIfWide(this);
    }
  }

  /** Writes a literal. */
  public void literal(Literal literal) {
    separate(Long.BYTES);
    Swar.putWord(buffer, size, literal.word());
    size += literal.length();
  }

  /** Writes an integer. */
  public void number(long value) {
    if (spelling != null) {
      ascii(spelling.spell(value));
      return;
    }
    separate(NumberWriter.MAX_LENGTH);
    size = NumberWriter.writeLong(value, buffer, size);
  }

  /** Writes a decimal with {@code scale} digits after its point. */
  public void number(long unscaled, int scale) {
    if (spelling != null) {
      ascii(spelling.spell(unscaled, scale));
      return;
    }
    separate(NumberWriter.MAX_LENGTH);
    size = NumberWriter.writeScaled(unscaled, scale, buffer, size);
  }

  /** Writes a double with the fewest digits that read back as it. */
  public void number(double value) {
    if (!Double.isFinite(value)) {
      nonFinite(value);
    } else if (spelling != null) {
      ascii(spelling.spell(value));
    } else {
      separate(NumberWriter.MAX_LENGTH);
      size = NumberWriter.writeDouble(value, buffer, size);
    }
  }

  /** Writes a float with the fewest digits that read back as it. */
  public void number(float value) {
    if (!Float.isFinite(value)) {
      nonFinite(value);
    } else if (spelling != null) {
      ascii(spelling.spell(value));
    } else {
      separate(NumberWriter.MAX_LENGTH);
      size = NumberWriter.writeFloat(value, buffer, size);
    }
  }

  /** Writes the text of a JSON number, or of a non-finite literal. */
  public void number(byte[] bytes, int from, int to) {
    if (bytes[to - 1] > '9') {
      nonFinite(DoubleParser.parse(bytes, from, to));
    } else if (spelling != null) {
      ascii(spelling.spell(bytes, from, to));
    } else {
      separate(0);
      raw(bytes, from, to);
    }
  }

  private void nonFinite(double value) {
    if (nonFinite == WriteOptions.NonFinite.ERROR) {
      String remedy = canonical ? "" : "; WriteOptions.nonFinite writes it as null or as is";
      throw new JsonDataException(JsonError.NOT_FINITE, "JSON cannot express " + value + remedy);
    } else if (nonFinite == WriteOptions.NonFinite.NULL) {
      literal(Literal.NULL);
    } else {
      separate(0);
      text(Double.toString(value));
    }
  }
}
