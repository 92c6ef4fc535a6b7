package org.sluicejson.dom;

import org.sluicejson.core.internal.RawText;
import org.sluicejson.core.internal.scan.Token;

/**
 * Makes the value for one kind of cell. A call through this table is one that the JIT does not
 * inline. It would inline a switch into the user's own loop, and use up that loop's allowance.
 */
abstract class Maker {
  private static final Maker[] BY_TAG = new Maker[Cell.TAGS];

  static {
    BY_TAG[Token.NULL] = new Constant(JsonNull.INSTANCE);
    BY_TAG[Token.TRUE] = new Constant(JsonBoolean.TRUE);
    BY_TAG[Token.FALSE] = new Constant(JsonBoolean.FALSE);
    BY_TAG[Token.INTEGER] =
        new Maker() {
          @Override
          JsonValue make(Document document, long cell) {
            return JsonNumber.ofInteger(document.text, Cell.offset(cell), Cell.end(cell));
          }
        };
    BY_TAG[Token.DECIMAL] =
        new Maker() {
          @Override
          JsonValue make(Document document, long cell) {
            return JsonNumber.ofDecimal(document.text, Cell.offset(cell), Cell.end(cell));
          }
        };
    BY_TAG[Token.NUMBER] =
        new Maker() {
          @Override
          JsonValue make(Document document, long cell) {
            return JsonNumber.ofText(document.text, Cell.offset(cell), Cell.end(cell));
          }
        };
    BY_TAG[Cell.ARRAY] =
        new Maker() {
          @Override
          JsonValue make(Document document, long cell) {
            return new JsonArray(document, Cell.offset(cell), Cell.length(cell));
          }
        };
    BY_TAG[Cell.OBJECT] =
        new Maker() {
          @Override
          JsonValue make(Document document, long cell) {
            return new JsonObject(document, Cell.offset(cell), Cell.size(cell), Cell.shape(cell));
          }
        };
    BY_TAG[Token.STRING] =
        new Maker() {
          @Override
          JsonValue make(Document document, long cell) {
            String string = RawText.ascii(document.text, Cell.textFrom(cell), Cell.textTo(cell));
            return new JsonString(string);
          }
        };
    java.util.Arrays.fill(
        BY_TAG,
        Token.STRING + 1,
        Cell.TAGS,
        new Maker() {
          @Override
          JsonValue make(Document document, long cell) {
            String string = document.string(cell);
            return new JsonString(string);
          }
        });
  }

  static JsonValue valueOf(Document document, long cell) {
    return BY_TAG[Cell.tag(cell)].make(document, cell);
  }

  abstract JsonValue make(Document document, long cell);

  private static final class Constant extends Maker {
    private final JsonValue value;

    Constant(JsonValue value) {
      this.value = value;
    }

    @Override
    JsonValue make(Document document, long cell) {
      return value;
    }
  }
}
