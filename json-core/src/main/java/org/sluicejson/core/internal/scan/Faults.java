package org.sluicejson.core.internal.scan;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonLocation;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.internal.Json5Characters;
import org.sluicejson.core.internal.Messages;
import org.sluicejson.core.internal.RecordSeparator;

/** Words the parser's errors, and guesses from one character how the input came to be wrong. */
public final class Faults {
  private static final int GZIP_FIRST_BYTE = 0x1F;
  private static final String UNLESS_JSON5 = " (ParseOptions.allowJson5 accepts it)";

  /**
   * The first characters of {@code data:}, {@code event:}, {@code id:}, {@code retry:} and a
   * comment.
   */
  private static final String EVENT_LINE_STARTS = "deir:";

  private Faults() {}

  static JsonParseException unexpected(
      int c, Expected expected, JsonLocation at, ParseOptions options) {
    if (isWideZero(c, at.offset())) {
      return wideEncoding(at);
    }
    if (c == GZIP_FIRST_BYTE && at.offset() == 0) {
      return new JsonParseException(
          JsonError.UNSUPPORTED_ENCODING,
          "Expected JSON but found what looks like gzip data",
          at,
          "decompress it first, for example with GZIPInputStream");
    }
    JsonError error = expected == Expected.END_OF_INPUT ? JsonError.EXTRA_DATA : JsonError.SYNTAX;
    String reason = "Expected " + expected.words + " but found " + Messages.character(c);
    return new JsonParseException(error, reason, at, hint(c, expected, options));
  }

  private static @Nullable String hint(int c, Expected expected, ParseOptions options) {
    boolean json5 = options.allowJson5();
    if (expected == Expected.ESCAPE_LETTER && (c == '\'' || c == '\n' || c == '\r')) {
      return "ParseOptions.allowJson5 accepts that escape";
    } else if (expected == Expected.ESCAPE_LETTER
        || expected == Expected.HEX_DIGIT
        || expected == Expected.HEX_PAIR) {
      return "a backslash that stands for itself, as in a Windows path, must be doubled";
    }
    return switch (c) {
      case '/' ->
          options.allowComments()
              ? null
              : "if this is a comment, ParseOptions.allowComments accepts it";
      case RecordSeparator.BYTE -> hintForRecordSeparator(expected, options);
      case '`' -> "remove the Markdown code fence around the JSON";
      case '#' -> "JSON has no '#' comments";
      case '\'' ->
          json5
              ? hintInJson5('"', expected)
              : "keys and strings take double quotes, not single quotes" + UNLESS_JSON5;
      case '‘', '’', '“', '”', '„' ->
          "replace curly quotes, which word processors insert, with straight double quotes";
      case 0xFEFF -> json5 ? null : "a byte-order mark may only begin a document";
      case 0xA0, 0x202F -> json5 ? null : "replace the no-break space with an ordinary space";
      default -> json5 ? hintInJson5(c, expected) : hintFromContext(c, expected);
    };
  }

  private static String hintForRecordSeparator(Expected expected, ParseOptions options) {
    if (!options.recordSeparators()) {
      return "if this is a JSON text sequence (RFC 7464), ParseOptions.recordSeparators reads it";
    }
    return expected == Expected.END_OF_INPUT
        ? "Json.parseSequence reads more than one record"
        : "the record was cut off, and Json.parseLines goes on after such a one";
  }

  private static @Nullable String hintInJson5(int c, Expected expected) {
    boolean punctuation = "{}[],:\"".indexOf(c) >= 0;
    return switch (expected) {
      case KEY, KEY_OR_BRACE, COLON ->
          punctuation ? null : "a key that is not an identifier needs quotes";
      case COMMA_OR_BRACE -> hintFromContext(Json5Characters.beginsKey(c) ? '"' : c, expected);
      case ROOT_VALUE, VALUE, VALUE_OR_BRACKET, COMMA_OR_BRACKET, END_OF_INPUT ->
          hintFromContext(c, expected);
      default -> null;
    };
  }

  private static @Nullable String hintFromContext(int c, Expected expected) {
    boolean word = Character.isLetterOrDigit(c) || c == '_' || c == '$';
    boolean value = "{[\"-0123456789tfn".indexOf(c) >= 0;
    return switch (expected) {
      case ROOT_VALUE, VALUE, VALUE_OR_BRACKET -> {
        if (c == '<' && expected == Expected.ROOT_VALUE) {
          yield "the input looks like HTML or XML, such as a server's error page";
        } else if (expected == Expected.ROOT_VALUE && EVENT_LINE_STARTS.indexOf(c) >= 0) {
          yield "if these are server-sent events, parse what follows each 'data:'"
              + (word ? "; otherwise a string needs double quotes" : "");
        } else if (c == 'D' && expected == Expected.VALUE_OR_BRACKET) {
          yield "a string needs double quotes, and the [DONE] of server-sent events is not JSON";
        } else if (c == '+' || c == '.') {
          yield "a number begins with a digit or '-'" + UNLESS_JSON5;
        }
        yield word ? "a string needs double quotes" : null;
      }
      case KEY, KEY_OR_BRACE -> word ? "an unquoted key needs double quotes" + UNLESS_JSON5 : null;
      case COMMA_OR_BRACKET, COMMA_OR_BRACE -> value ? "a comma may be missing" : null;
      case END_OF_INPUT ->
          value ? "Json.parseSequence reads JSON Lines and concatenated documents" : null;
      default -> null;
    };
  }

  static JsonParseException invalidUtf8(int firstByte, JsonLocation at, boolean inText) {
    if (firstByte >= 0xFE && at.offset() == 0) {
      return wideEncoding(at);
    }
    return new JsonParseException(
        JsonError.INVALID_UTF8,
        String.format(Locale.ROOT, "Invalid UTF-8 sequence starting with byte 0x%02X", firstByte),
        at,
        "if the text is Latin-1 or Windows-1252, save it as UTF-8"
            + (inText ? " (ParseOptions.allowInvalidUtf8 reads such bytes as U+FFFD)" : ""));
  }

  static JsonParseException extraByte(int b, JsonLocation at) {
    String reason =
        String.format(
            Locale.ROOT, "Expected %s but found byte 0x%02X", Expected.END_OF_INPUT.words, b);
    return new JsonParseException(JsonError.EXTRA_DATA, reason, at, null);
  }

  /** JSON starts with ASCII, so in UTF-16 and UTF-32 one of its first two bytes is zero. */
  static boolean isWideZero(int c, long offset) {
    return c == 0 && offset < 2;
  }

  private static JsonParseException wideEncoding(JsonLocation at) {
    return new JsonParseException(
        JsonError.UNSUPPORTED_ENCODING,
        "Expected UTF-8 but found what looks like UTF-16 or UTF-32",
        at,
        "Json.parse and JsonReader detect those encodings in bytes");
  }

  /** Returns the error for half of a surrogate pair. */
  public static JsonParseException loneSurrogate(JsonLocation at) {
    return new JsonParseException(
        JsonError.INVALID_UTF16,
        "Lone surrogate",
        at,
        "ParseOptions.allowInvalidUtf16 reads it as U+FFFD");
  }

  static JsonParseException controlInString(int c, JsonLocation at) {
    if (isWideZero(c, at.offset())) {
      return wideEncoding(at);
    }
    String option = " (ParseOptions.allowControlCharacters accepts it)";
    if (c == '\n' || c == '\r') {
      return syntax(
          "Line break inside a string", at, "close the string, or write the break as \\n" + option);
    }
    String escape = c == '\t' ? "\\t" : String.format(Locale.ROOT, "\\u%04x", c);
    return syntax(
        "Control character " + Messages.character(c) + " inside a string",
        at,
        "write it as " + escape + option);
  }

  static JsonParseException octalEscape(JsonLocation at) {
    return syntax("Octal escape", at, "JSON5 has only \\0, with no digit after it; use \\x or \\u");
  }

  static JsonParseException escapeInBareKey(int c, JsonLocation at) {
    return syntax(
        "A key without quotes cannot have " + Messages.character(c) + " there",
        at,
        "put the key in quotes");
  }

  /** Returns the error for a comma before a closer. */
  public static JsonParseException trailingComma(int closer, JsonLocation at) {
    return syntax(
        "Trailing comma before " + Messages.character(closer),
        at,
        "ParseOptions.allowTrailingCommas accepts it");
  }

  static JsonParseException repeatedKey(JsonLocation at) {
    return new JsonParseException(
        JsonError.DUPLICATE_KEY,
        "Duplicate key",
        at,
        "ParseOptions.duplicateKeys accepts it with LAST_WINS or FIRST_WINS");
  }

  static JsonParseException syntax(String reason, JsonLocation at, @Nullable String hint) {
    return new JsonParseException(JsonError.SYNTAX, reason, at, hint);
  }

  /** Returns the error for input without a value. */
  public static JsonParseException empty(JsonLocation at) {
    return new JsonParseException(
        JsonError.INCOMPLETE, "Expected a value but the input is empty", at, null);
  }

  /** Returns the error for input that ends too early. */
  public static JsonParseException truncated(String expected, JsonLocation at) {
    return new JsonParseException(
        JsonError.INCOMPLETE,
        "Expected " + expected + " but the input ended",
        at,
        "it may be truncated");
  }

  /** Returns the error for a record that ends in a number or a literal, which RFC 7464 drops. */
  public static JsonParseException unendedRecord(JsonLocation at) {
    return truncated("white space after the record's value", at);
  }

  /** Returns the error for text before the first record of a sequence. */
  public static JsonParseException outsideRecord(JsonLocation at) {
    return syntax(
        "Expected a record separator (U+001E) before the text",
        at,
        "the start may be lost, or else turn off ParseOptions.recordSeparators");
  }

  static JsonParseException overLimit(
      JsonError error, String reason, String option, JsonLocation at) {
    return new JsonParseException(error, reason, at, "ParseOptions." + option + " sets the limit");
  }

  /** Returns the error for a container beyond the limit on depth. */
  public static JsonParseException tooDeep(int limit, JsonLocation at) {
    return overLimit(
        JsonError.TOO_DEEP, "Nesting deeper than " + limit + " levels", "maxDepth", at);
  }

  /** Returns the error for a member or an element beyond the limit on size. */
  public static JsonParseException containerTooLarge(boolean object, long limit, JsonLocation at) {
    String reason =
        object
            ? "Object with more than " + limit + " members"
            : "Array with more than " + limit + " elements";
    return overLimit(JsonError.CONTAINER_TOO_LARGE, reason, "maxContainerSize", at);
  }

  /** Returns the error for the first byte beyond the limit on a document's length. */
  public static JsonParseException documentTooLarge(long limit, JsonLocation at) {
    return overLimit(
        JsonError.DOCUMENT_TOO_LARGE,
        "Document longer than " + limit + " bytes",
        "maxDocumentLength",
        at);
  }

  static JsonParseException keyTooLong(long limit, JsonLocation at) {
    return overLimit(
        JsonError.KEY_TOO_LONG, "Key longer than " + limit + " bytes", "maxKeyLength", at);
  }

  static JsonParseException textTooLong(String what, long limit, JsonLocation at) {
    return overLimit(
        JsonError.STRING_TOO_LONG,
        what + " longer than " + limit + " bytes",
        "maxStringLength",
        at);
  }
}
