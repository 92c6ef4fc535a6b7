package org.sluicejson.core;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a parser accepts. The defaults are strict RFC 8259, with limits fit for untrusted input.
 * Immutable: each setter returns a copy.
 *
 * <pre>{@code
 * ParseOptions options = ParseOptions.defaults().allowComments(true).maxDepth(64);
 * }</pre>
 */
public final class ParseOptions {
  private static final ParseOptions DEFAULTS = new ParseOptions(new Values());

  // Final, so that options are safe to share however they are published.
  private final Values values;

  private ParseOptions(Values values) {
    this.values = values;
  }

  /** {@return strict RFC 8259, with the default limits} */
  public static ParseOptions defaults() {
    return DEFAULTS;
  }

  /** {@return whether JSON5 is accepted} */
  public boolean allowJson5() {
    return values.allowJson5;
  }

  /**
   * Accepts JSON5 1.0: keys without quotes, single quotes, hexadecimal numbers, and more escapes
   * and white space. Comments, trailing commas, {@code NaN} and the infinities belong to it,
   * whatever their own settings are. Off by default.
   *
   * <p>Numbers are delivered as JSON spells them, so {@code 0x1F} has the text {@code 31}.
   *
   * @param allow whether to accept it
   * @return a copy with that setting
   */
  public ParseOptions allowJson5(boolean allow) {
    Values copy = new Values(values);
    copy.allowJson5 = allow;
    return new ParseOptions(copy);
  }

  /** {@return whether keys and strings may hold control characters that are not escaped} */
  public boolean allowControlCharacters() {
    return values.allowControlCharacters;
  }

  /**
   * Accepts the characters below U+0020, such as tabs and line breaks, as themselves in keys and
   * strings. Off by default.
   *
   * @param allow whether to accept them
   * @return a copy with that setting
   */
  public ParseOptions allowControlCharacters(boolean allow) {
    Values copy = new Values(values);
    copy.allowControlCharacters = allow;
    return new ParseOptions(copy);
  }

  /** {@return whether comments are accepted} */
  public boolean allowComments() {
    return values.allowComments || values.allowJson5;
  }

  /**
   * Accepts line and block comments wherever white space may stand. Off by default.
   *
   * @param allow whether to accept them
   * @return a copy with that setting
   */
  public ParseOptions allowComments(boolean allow) {
    Values copy = new Values(values);
    copy.allowComments = allow;
    return new ParseOptions(copy);
  }

  /** {@return whether a comma may follow the last child of a container} */
  public boolean allowTrailingCommas() {
    return values.allowTrailingCommas || values.allowJson5;
  }

  /**
   * Accepts a comma after the last element or member. Off by default.
   *
   * @param allow whether to accept them
   * @return a copy with that setting
   */
  public ParseOptions allowTrailingCommas(boolean allow) {
    Values copy = new Values(values);
    copy.allowTrailingCommas = allow;
    return new ParseOptions(copy);
  }

  /** {@return whether the non-finite literals are accepted} */
  public boolean allowInfinityAndNan() {
    return values.allowInfinityAndNan || values.allowJson5;
  }

  /**
   * Accepts {@code NaN}, {@code Infinity} and {@code -Infinity} as numbers. Off by default.
   *
   * @param allow whether to accept them
   * @return a copy with that setting
   */
  public ParseOptions allowInfinityAndNan(boolean allow) {
    Values copy = new Values(values);
    copy.allowInfinityAndNan = allow;
    return new ParseOptions(copy);
  }

  /** {@return whether bytes that are not UTF-8 are accepted} */
  public boolean allowInvalidUtf8() {
    return values.allowInvalidUtf8;
  }

  /**
   * Reads each bad UTF-8 sequence in a string or a comment as U+FFFD. Off by default.
   *
   * @param allow whether to accept them
   * @return a copy with that setting
   */
  public ParseOptions allowInvalidUtf8(boolean allow) {
    Values copy = new Values(values);
    copy.allowInvalidUtf8 = allow;
    return new ParseOptions(copy);
  }

  /** {@return whether lone surrogates are accepted} */
  public boolean allowInvalidUtf16() {
    return values.allowInvalidUtf16;
  }

  /**
   * Reads each lone surrogate, escaped or in UTF-16 input, as U+FFFD. Off by default.
   *
   * @param allow whether to accept them
   * @return a copy with that setting
   */
  public ParseOptions allowInvalidUtf16(boolean allow) {
    Values copy = new Values(values);
    copy.allowInvalidUtf16 = allow;
    return new ParseOptions(copy);
  }

  /** {@return whether the input is a JSON text sequence of RFC 7464} */
  public boolean recordSeparators() {
    return values.recordSeparators;
  }

  /**
   * Reads the JSON text sequences of RFC 7464, in which U+001E stands before each document. A
   * number that is a whole document then needs white space after it, since it may have been cut
   * off. {@code parseLines} reads records in place of lines, and goes on after a damaged one. Off
   * by default.
   *
   * @param separated whether the input is such a sequence
   * @return a copy with that setting
   */
  public ParseOptions recordSeparators(boolean separated) {
    Values copy = new Values(values);
    copy.recordSeparators = separated;
    return new ParseOptions(copy);
  }

  /** {@return whether a handler gets the values of numbers} */
  public boolean convertNumbers() {
    return values.convertNumbers;
  }

  /**
   * Chooses whether a handler gets converted numbers, or only their text through {@link
   * JsonHandler#onNumber}. On by default. Trees and readers always keep the text.
   *
   * @param convert whether to convert them
   * @return a copy with that setting
   */
  public ParseOptions convertNumbers(boolean convert) {
    Values copy = new Values(values);
    copy.convertNumbers = convert;
    return new ParseOptions(copy);
  }

  /** {@return the rule for repeated keys} */
  public DuplicateKeys duplicateKeys() {
    return values.duplicateKeys;
  }

  /**
   * Sets the rule for repeated keys, by default {@link DuplicateKeys#LAST_WINS}.
   *
   * @param rule the rule for trees and binding
   * @return a copy with that setting
   */
  public ParseOptions duplicateKeys(DuplicateKeys rule) {
    Values copy = new Values(values);
    copy.duplicateKeys = Objects.requireNonNull(rule, "rule");
    return new ParseOptions(copy);
  }

  /** {@return the deepest nesting accepted} */
  public int maxDepth() {
    return values.maxDepth;
  }

  /**
   * Limits how many containers may be open at once, by default to 1,000.
   *
   * @param levels the limit; 0 admits only scalars
   * @return a copy with that setting
   */
  public ParseOptions maxDepth(int levels) {
    Values copy = new Values(values);
    copy.maxDepth = (int) atLeast(0, levels, "maxDepth");
    return new ParseOptions(copy);
  }

  /** {@return the longest number accepted, in characters} */
  public int maxNumberLength() {
    return values.maxNumberLength;
  }

  /**
   * Limits the text of a number, by default to 4,096 characters.
   *
   * @param characters the limit, at least 1
   * @return a copy with that setting
   */
  public ParseOptions maxNumberLength(int characters) {
    Values copy = new Values(values);
    copy.maxNumberLength = (int) atLeast(1, characters, "maxNumberLength");
    return new ParseOptions(copy);
  }

  /** {@return the longest key accepted, in bytes} */
  public long maxKeyLength() {
    return values.maxKeyLength;
  }

  /**
   * Limits a key, by default to 1 MiB.
   *
   * @param bytes the limit, in bytes of unescaped UTF-8
   * @return a copy with that setting
   */
  public ParseOptions maxKeyLength(long bytes) {
    Values copy = new Values(values);
    copy.maxKeyLength = atLeast(0, bytes, "maxKeyLength");
    return new ParseOptions(copy);
  }

  /** {@return the longest string or comment accepted, in bytes} */
  public long maxStringLength() {
    return values.maxStringLength;
  }

  /**
   * Limits a string or a comment, by default to 256 MiB.
   *
   * @param bytes the limit, in bytes of unescaped UTF-8
   * @return a copy with that setting
   */
  public ParseOptions maxStringLength(long bytes) {
    Values copy = new Values(values);
    copy.maxStringLength = atLeast(0, bytes, "maxStringLength");
    return new ParseOptions(copy);
  }

  /** {@return the most elements or members accepted in one container} */
  public long maxContainerSize() {
    return values.maxContainerSize;
  }

  /**
   * Limits the elements of an array and the members of an object. There is no limit by default.
   *
   * @param children the limit, at least 1; a repeated key counts each time
   * @return a copy with that setting
   */
  public ParseOptions maxContainerSize(long children) {
    Values copy = new Values(values);
    copy.maxContainerSize = atLeast(1, children, "maxContainerSize");
    return new ParseOptions(copy);
  }

  /** {@return the longest document accepted, in bytes} */
  public long maxDocumentLength() {
    return values.maxDocumentLength;
  }

  /**
   * Limits a document, with the white space and comments around it. There is no limit by default,
   * except that a tree takes at most 1 GiB.
   *
   * @param bytes the limit, in bytes of UTF-8, at least 1
   * @return a copy with that setting
   */
  public ParseOptions maxDocumentLength(long bytes) {
    Values copy = new Values(values);
    copy.maxDocumentLength = atLeast(1, bytes, "maxDocumentLength");
    return new ParseOptions(copy);
  }

  private static long atLeast(long least, long limit, String name) {
    if (limit < least) {
      throw new IllegalArgumentException(name + " must be at least " + least + ", not " + limit);
    }
    return limit;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof ParseOptions options && values.sameAs(options.values));
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  @Override
  public String toString() {
    return "ParseOptions["
        + ("allowComments=" + values.allowComments)
        + (", allowTrailingCommas=" + values.allowTrailingCommas)
        + (", allowInfinityAndNan=" + values.allowInfinityAndNan)
        + (", allowJson5=" + values.allowJson5)
        + (", allowControlCharacters=" + values.allowControlCharacters)
        + (", allowInvalidUtf8=" + values.allowInvalidUtf8)
        + (", allowInvalidUtf16=" + values.allowInvalidUtf16)
        + (", recordSeparators=" + values.recordSeparators)
        + (", convertNumbers=" + values.convertNumbers)
        + (", duplicateKeys=" + values.duplicateKeys)
        + (", maxDepth=" + values.maxDepth)
        + (", maxNumberLength=" + values.maxNumberLength)
        + (", maxKeyLength=" + values.maxKeyLength)
        + (", maxStringLength=" + values.maxStringLength)
        + (", maxContainerSize=" + values.maxContainerSize)
        + (", maxDocumentLength=" + values.maxDocumentLength)
        + "]";
  }

  /** The settings, which change only while a copy is being made. */
  private static final class Values {
    boolean allowComments;
    boolean allowTrailingCommas;
    boolean allowInfinityAndNan;
    boolean allowJson5;
    boolean allowControlCharacters;
    boolean allowInvalidUtf8;
    boolean allowInvalidUtf16;
    boolean recordSeparators;
    boolean convertNumbers = true;
    DuplicateKeys duplicateKeys = DuplicateKeys.LAST_WINS;
    int maxDepth = 1_000;
    int maxNumberLength = 4_096;
    long maxKeyLength = 1 << 20;
    long maxStringLength = 256 << 20;
    long maxContainerSize = Long.MAX_VALUE;
    long maxDocumentLength = Long.MAX_VALUE;

    Values() {}

    Values(Values other) {
      allowComments = other.allowComments;
      allowTrailingCommas = other.allowTrailingCommas;
      allowInfinityAndNan = other.allowInfinityAndNan;
      allowJson5 = other.allowJson5;
      allowControlCharacters = other.allowControlCharacters;
      allowInvalidUtf8 = other.allowInvalidUtf8;
      allowInvalidUtf16 = other.allowInvalidUtf16;
      recordSeparators = other.recordSeparators;
      convertNumbers = other.convertNumbers;
      duplicateKeys = other.duplicateKeys;
      maxDepth = other.maxDepth;
      maxNumberLength = other.maxNumberLength;
      maxKeyLength = other.maxKeyLength;
      maxStringLength = other.maxStringLength;
      maxContainerSize = other.maxContainerSize;
      maxDocumentLength = other.maxDocumentLength;
    }

    boolean sameAs(Values other) {
      return allowComments == other.allowComments
          && allowTrailingCommas == other.allowTrailingCommas
          && allowInfinityAndNan == other.allowInfinityAndNan
          && allowJson5 == other.allowJson5
          && allowControlCharacters == other.allowControlCharacters
          && allowInvalidUtf8 == other.allowInvalidUtf8
          && allowInvalidUtf16 == other.allowInvalidUtf16
          && recordSeparators == other.recordSeparators
          && convertNumbers == other.convertNumbers
          && duplicateKeys == other.duplicateKeys
          && maxDepth == other.maxDepth
          && maxNumberLength == other.maxNumberLength
          && maxKeyLength == other.maxKeyLength
          && maxStringLength == other.maxStringLength
          && maxContainerSize == other.maxContainerSize
          && maxDocumentLength == other.maxDocumentLength;
    }
  }
}
