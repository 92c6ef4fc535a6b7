package org.sluicejson.core;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.internal.Messages;

/**
 * How JSON is written. The defaults are compact and strict. Immutable: each setter returns a copy.
 *
 * <pre>{@code
 * WriteOptions options = WriteOptions.pretty().sortKeys(true).asciiOnly(true);
 * }</pre>
 */
public final class WriteOptions {
  private static final WriteOptions DEFAULTS = new WriteOptions(new Values());
  private static final WriteOptions PRETTY = DEFAULTS.indent("  ");
  private static final WriteOptions CANONICAL = new WriteOptions(Values.canonical());

  /** What is written for NaN and the infinities, which JSON cannot express. */
  public enum NonFinite {
    /** Nothing: they are a {@link JsonError#NOT_FINITE} error. */
    ERROR,
    /** {@code null}, as JavaScript writes. */
    NULL,
    /** {@code NaN}, {@code Infinity} and {@code -Infinity}, which strict parsers refuse. */
    LITERAL
  }

  // Final, so that options are safe to share however they are published.
  private final Values values;

  private WriteOptions(Values values) {
    if (values.canonical && values.departsFromCanonical()) {
      throw new IllegalArgumentException(
          "Canonical JSON has a fixed layout, order and spelling; start from WriteOptions.defaults");
    }
    this.values = values;
  }

  /** {@return compact output} */
  public static WriteOptions defaults() {
    return DEFAULTS;
  }

  /** {@return output for people, indented by two spaces} */
  public static WriteOptions pretty() {
    return PRETTY;
  }

  /**
   * {@return the JSON Canonicalization Scheme of RFC 8785, for hashing and signing} Output is
   * compact, keys are sorted, and <b>every number is rounded to a double</b>, so a long beyond
   * 2<sup>53</sup> loses digits. A repeated key, a lone surrogate, NaN and a number beyond the
   * range of double are errors.
   *
   * <p>A setter that would change a document's text throws {@link IllegalArgumentException}.
   */
  public static WriteOptions canonical() {
    return CANONICAL;
  }

  /** {@return whether these options come from {@link #canonical()}} */
  public boolean isCanonical() {
    return values.canonical;
  }

  /** {@return one level of indentation; empty for compact output} */
  public String indent() {
    return values.indent;
  }

  /**
   * Puts each element and member on a line of its own. Output is compact by default.
   *
   * @param indent spaces or tabs for one level; empty for compact output
   * @return a copy with that setting
   */
  public WriteOptions indent(String indent) {
    Values copy = new Values(values);
    copy.indent = checkIndent(indent);
    return new WriteOptions(copy);
  }

  /** {@return what ends a line} */
  public String lineSeparator() {
    return values.lineSeparator;
  }

  /**
   * Sets what ends a line of indented output, and parts the documents of a sequence. LF by default,
   * on every platform.
   *
   * @param separator LF, CRLF or CR
   * @return a copy with that setting
   */
  public WriteOptions lineSeparator(String separator) {
    Values copy = new Values(values);
    copy.lineSeparator = checkLineSeparator(separator);
    return new WriteOptions(copy);
  }

  /** {@return the widest array of scalars that stays on one line} */
  public int inlineArrayWidth() {
    return values.inlineArrayWidth;
  }

  /**
   * Keeps short arrays of scalars on one line of indented output, as {@code [1, 2, 3]}. Off by
   * default.
   *
   * @param bytes the most that such an array may take, with its brackets; 0 for none
   * @return a copy with that setting
   */
  public WriteOptions inlineArrayWidth(int bytes) {
    Values copy = new Values(values);
    copy.inlineArrayWidth = notNegative(bytes, "inlineArrayWidth");
    return new WriteOptions(copy);
  }

  /** {@return whether members are written in the order of their keys} */
  public boolean sortKeys() {
    return values.sortKeys;
  }

  /**
   * Writes members in the order of {@link String#compareTo}. Off by default. A {@link JsonWriter}
   * must then hold each object in memory until it ends.
   *
   * @param sort whether to sort
   * @return a copy with that setting
   */
  public WriteOptions sortKeys(boolean sort) {
    Values copy = new Values(values);
    copy.sortKeys = sort;
    return new WriteOptions(copy);
  }

  /** {@return whether all but ASCII is escaped} */
  public boolean asciiOnly() {
    return values.asciiOnly;
  }

  /**
   * Escapes every character beyond ASCII. Off by default.
   *
   * @param escape whether to escape them
   * @return a copy with that setting
   */
  public WriteOptions asciiOnly(boolean escape) {
    Values copy = new Values(values);
    copy.asciiOnly = escape;
    return new WriteOptions(copy);
  }

  /** {@return whether the output is safe in a script element} */
  public boolean htmlSafe() {
    return values.htmlSafe;
  }

  /**
   * Escapes {@code <}, {@code >}, {@code &}, U+2028 and U+2029, so that the output can stand in an
   * HTML script element. Off by default.
   *
   * @param escape whether to escape them
   * @return a copy with that setting
   */
  public WriteOptions htmlSafe(boolean escape) {
    Values copy = new Values(values);
    copy.htmlSafe = escape;
    return new WriteOptions(copy);
  }

  /** {@return what is written for NaN and the infinities} */
  public NonFinite nonFinite() {
    return values.nonFinite;
  }

  /**
   * Sets what is written for NaN and the infinities, by default {@link NonFinite#ERROR}.
   *
   * @param rule what to write
   * @return a copy with that setting
   */
  public WriteOptions nonFinite(NonFinite rule) {
    Values copy = new Values(values);
    copy.nonFinite = Objects.requireNonNull(rule, "rule");
    return new WriteOptions(copy);
  }

  /** {@return whether a lone surrogate is written as U+FFFD} */
  public boolean replaceLoneSurrogates() {
    return values.replaceLoneSurrogates;
  }

  /**
   * Writes U+FFFD for a lone surrogate in a Java string, which by default is a {@link
   * JsonError#INVALID_UTF16} error.
   *
   * @param replace whether to replace them
   * @return a copy with that setting
   */
  public WriteOptions replaceLoneSurrogates(boolean replace) {
    Values copy = new Values(values);
    copy.replaceLoneSurrogates = replace;
    return new WriteOptions(copy);
  }

  /** {@return the longest that a number may become by losing its exponent; 0 if exponents stay} */
  public int plainNumbers() {
    return values.plainNumbers;
  }

  /**
   * Writes numbers without exponents, as {@link java.math.BigDecimal#toPlainString} does: {@code
   * 1E+3} as {@code 1000}. That holds for a {@code BigDecimal}, a double and a number in a tree
   * alike. Off by default.
   *
   * @param maxLength the most characters that such a number may grow to, since {@code 1e999999999}
   *     would fill the memory; a longer one is a {@link JsonError#NUMBER_TOO_LONG} error. 0 keeps
   *     exponents.
   * @return a copy with that setting
   */
  public WriteOptions plainNumbers(int maxLength) {
    Values copy = new Values(values);
    copy.plainNumbers = notNegative(maxLength, "plainNumbers");
    return new WriteOptions(copy);
  }

  private static String checkIndent(String indent) {
    if (!indent.replace('\t', ' ').equals(" ".repeat(indent.length()))) {
      throw new IllegalArgumentException(
          "An indent is made of spaces and tabs, not " + Messages.quote(indent));
    }
    return indent;
  }

  private static String checkLineSeparator(String separator) {
    if (!separator.equals("\n") && !separator.equals("\r\n") && !separator.equals("\r")) {
      throw new IllegalArgumentException(
          "A line separator is LF, CRLF or CR, not " + Messages.quote(separator));
    }
    return separator;
  }

  private static int notNegative(int length, String name) {
    if (length < 0) {
      throw new IllegalArgumentException(name + " cannot be negative: " + length);
    }
    return length;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof WriteOptions options && values.sameAs(options.values));
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  @Override
  public String toString() {
    return "WriteOptions["
        + ("indent=" + Messages.quote(values.indent))
        + (", lineSeparator=" + Messages.quote(values.lineSeparator))
        + (", inlineArrayWidth=" + values.inlineArrayWidth)
        + (", sortKeys=" + values.sortKeys)
        + (", asciiOnly=" + values.asciiOnly)
        + (", htmlSafe=" + values.htmlSafe)
        + (", canonical=" + values.canonical)
        + (", plainNumbers=" + values.plainNumbers)
        + (", nonFinite=" + values.nonFinite)
        + (", replaceLoneSurrogates=" + values.replaceLoneSurrogates)
        + "]";
  }

  /** The settings, which change only while a copy is being made. */
  private static final class Values {
    String indent = "";
    String lineSeparator = "\n";
    int inlineArrayWidth;
    boolean sortKeys;
    boolean asciiOnly;
    boolean htmlSafe;
    boolean canonical;
    int plainNumbers;
    NonFinite nonFinite = NonFinite.ERROR;
    boolean replaceLoneSurrogates;

    Values() {}

    Values(Values other) {
      indent = other.indent;
      lineSeparator = other.lineSeparator;
      inlineArrayWidth = other.inlineArrayWidth;
      sortKeys = other.sortKeys;
      asciiOnly = other.asciiOnly;
      htmlSafe = other.htmlSafe;
      canonical = other.canonical;
      plainNumbers = other.plainNumbers;
      nonFinite = other.nonFinite;
      replaceLoneSurrogates = other.replaceLoneSurrogates;
    }

    static Values canonical() {
      Values values = new Values();
      values.canonical = true;
      values.sortKeys = true;
      return values;
    }

    boolean departsFromCanonical() {
      return !indent.isEmpty()
          || !sortKeys
          || asciiOnly
          || htmlSafe
          || plainNumbers > 0
          || nonFinite != NonFinite.ERROR
          || replaceLoneSurrogates;
    }

    boolean sameAs(Values other) {
      return indent.equals(other.indent)
          && lineSeparator.equals(other.lineSeparator)
          && inlineArrayWidth == other.inlineArrayWidth
          && sortKeys == other.sortKeys
          && asciiOnly == other.asciiOnly
          && htmlSafe == other.htmlSafe
          && canonical == other.canonical
          && plainNumbers == other.plainNumbers
          && nonFinite == other.nonFinite
          && replaceLoneSurrogates == other.replaceLoneSurrogates;
    }
  }
}
