package org.sluicejson.dom;

import org.sluicejson.core.internal.RawText;
import org.sluicejson.core.internal.Token;
import org.sluicejson.dom.internal.build.TreeBuilder;
import org.sluicejson.dom.internal.store.Cell;
import org.sluicejson.dom.internal.store.Document;

/**
 * Makes the value for one kind of cell. The JIT does not inline a call that has this many targets.
 * A switch it would copy into the user's own loop, which then had no room left to inline the rest.
 */
enum CellReader {
  NULL {
    @Override
    JsonValue make(Document document, long cell) {
      return JsonNull.INSTANCE;
    }
  },
  BOOLEAN {
    @Override
    JsonValue make(Document document, long cell) {
      return JsonBoolean.of(Cell.tag(cell) == Token.TRUE);
    }
  },
  INTEGER {
    @Override
    JsonValue make(Document document, long cell) {
      return JsonNumber.ofInteger(document.text, Cell.offset(cell), Cell.end(cell));
    }
  },
  DECIMAL {
    @Override
    JsonValue make(Document document, long cell) {
      return JsonNumber.ofDecimal(document.text, Cell.offset(cell), Cell.end(cell));
    }
  },
  ANY_NUMBER {
    @Override
    JsonValue make(Document document, long cell) {
      return JsonNumber.ofText(document.text, Cell.offset(cell), Cell.end(cell));
    }
  },
  ARRAY {
    @Override
    JsonValue make(Document document, long cell) {
      return new JsonArray(document, document.run(cell), Cell.length(cell));
    }
  },
  OBJECT {
    @Override
    JsonValue make(Document document, long cell) {
      return new JsonObject(document, document.run(cell), Cell.size(cell), Cell.shape(cell));
    }
  },
  PLAIN_STRING {
    @Override
    JsonValue make(Document document, long cell) {
      // The text is made first, so that storing it needs no collector's barrier.
      String text = RawText.ascii(document.text, Cell.textFrom(cell), Cell.textTo(cell));
      return new JsonString(text);
    }
  },
  ANY_STRING {
    @Override
    JsonValue make(Document document, long cell) {
      String text = document.string(cell);
      return new JsonString(text);
    }
  };

  private static final CellReader[] BY_TAG = new CellReader[Cell.TAGS];

  static {
    for (int tag = 0; tag < Cell.TAGS; tag++) {
      BY_TAG[tag] = choose(tag);
    }
  }

  private static CellReader choose(int tag) {
    return switch (tag) {
      case Token.NULL -> NULL;
      case Token.TRUE, Token.FALSE -> BOOLEAN;
      case Token.INTEGER -> INTEGER;
      case Token.DECIMAL -> DECIMAL;
      case Token.NUMBER -> ANY_NUMBER;
      case Cell.ARRAY -> ARRAY;
      case Cell.OBJECT -> OBJECT;
      case Token.STRING -> PLAIN_STRING;
      default -> ANY_STRING;
    };
  }

  /** Makes the value of a cell. A scalar is a copy, and a container a view. */
  static JsonValue read(Document document, long cell) {
    try {
      return BY_TAG[Cell.tag(cell)].make(document, cell);
    } catch (RuntimeException e) {
      throw document.unlessStale(e);
    }
  }

  /** Makes the value of the one cell that a builder holds, and ends its document. */
  static JsonValue rootOf(TreeBuilder builder) {
    return builder.release(CellReader::read);
  }

  abstract JsonValue make(Document document, long cell);
}
