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
    copy.inlineArrayWidth = checkWidth(bytes);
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

  private static int checkWidth(int bytes) {
    if (bytes < 0) {
      throw new IllegalArgumentException("inlineArrayWidth cannot be negative: " + bytes);
    }
    return bytes;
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
      nonFinite = other.nonFinite;
      replaceLoneSurrogates = other.replaceLoneSurrogates;
    }

    boolean sameAs(Values other) {
      return indent.equals(other.indent)
          && lineSeparator.equals(other.lineSeparator)
          && inlineArrayWidth == other.inlineArrayWidth
          && sortKeys == other.sortKeys
          && asciiOnly == other.asciiOnly
          && htmlSafe == other.htmlSafe
          && nonFinite == other.nonFinite
          && replaceLoneSurrogates == other.replaceLoneSurrogates;
    }
  }
}
