package org.sluicejson.fuzz;

import java.math.BigInteger;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.sluicejson.dom.JsonArray;
import org.sluicejson.dom.JsonNumber;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonString;
import org.sluicejson.dom.JsonValue;

/** Writes a tree in spellings that only JSON5 has, as its specification defines them. */
final class Json5Speller {
  private static final List<String> GAPS =
      List.of("", "", "", " ", "/*a*/", "//\u2028", "\u00A0", "\u000B\f", "\uFEFF", "\u2003");
  private static final List<String> CONTINUATIONS = List.of("\\\n", "\\\r\n", "\\\u2029");

  private final StringBuilder out = new StringBuilder();
  private final Input input;

  private Json5Speller(Input input) {
    this.input = input;
  }

  static String spell(JsonValue tree, Input input) {
    Json5Speller speller = new Json5Speller(input);
    speller.write(tree);
    return speller.out.toString();
  }

  private void write(JsonValue value) {
    if (value instanceof JsonObject object) {
      writeAll('{', object.entrySet(), this::writeMember, '}');
    } else if (value instanceof JsonArray array) {
      writeAll('[', array, this::write, ']');
    } else if (value instanceof JsonString) {
      writeString(value.asString());
    } else if (value instanceof JsonNumber) {
      writeNumber(value.toString());
    } else {
      out.append(value);
    }
    out.append(input.oneOf(GAPS));
  }

  private <T> void writeAll(char open, Collection<T> children, Consumer<T> writer, char close) {
    out.append(open);
    int left = children.size();
    for (T child : children) {
      writer.accept(child);
      out.append(--left > 0 || input.oneIn(2) ? "," : "").append(input.oneOf(GAPS));
    }
    out.append(close);
  }

  private void writeMember(Map.Entry<String, JsonValue> member) {
    String key = member.getKey();
    if (key.matches("[a-zA-Z_$é][a-zA-Z0-9_$é]*") && !input.oneIn(4)) {
      key.chars().forEach(c -> out.append(input.oneIn(8) ? "\\u" + hex(c, 4) : (char) c));
    } else {
      writeString(key);
    }
    out.append(input.oneOf(GAPS)).append(':');
    write(member.getValue());
  }

  private void writeString(String text) {
    char quote = input.oneIn(4) ? '"' : '\'';
    out.append(quote);
    text.codePoints().forEach(c -> writeCharacter(c, quote));
    out.append(quote);
  }

  private void writeCharacter(int c, char quote) {
    out.append(input.oneIn(16) ? input.oneOf(CONTINUATIONS) : "");
    if (c == 0x0B) {
      out.append("\\v");
    } else if (c < ' ' || (c <= 0xFF && input.oneIn(4))) {
      out.append("\\x").append(hex(c, 2));
    } else {
      boolean needless = "acA/ é水".indexOf(c) >= 0 && input.oneIn(4);
      out.append(c == quote || c == '\\' || needless ? "\\" : "").appendCodePoint(c);
    }
  }

  private static String hex(int value, int digits) {
    return HexFormat.of().toHexDigits(value).substring(8 - digits);
  }

  private void writeNumber(String text) {
    String digits = text.startsWith("-") ? text.substring(1) : text;
    out.append(text.startsWith("-") ? "-" : input.oneIn(2) ? "+" : "");
    if (!digits.matches("\\d{1,100}")) {
      out.append(digits.startsWith("0.") ? digits.substring(1) : digits);
    } else if (input.oneIn(4)) {
      out.append(digits).append(input.oneIn(2) ? "." : ".e0");
    } else {
      String hex = "0x" + "0".repeat(input.below(3)) + new BigInteger(digits).toString(16);
      out.append(input.oneIn(2) ? hex.toUpperCase(Locale.ROOT) : hex);
    }
  }
}
