package org.sluicejson.core;

import org.jspecify.annotations.Nullable;
import org.sluicejson.core.internal.Literal;
import org.sluicejson.core.internal.write.TokenWriter;

/** Copies one value from a reader to a writer. As an appendable, it takes a string's pieces. */
final class ValueCopier implements Appendable {
  private final TokenWriter out;

  private ValueCopier(TokenWriter out) {
    this.out = out;
  }

  static void copy(JsonReader reader, TokenWriter out) {
    reader.cursor.expectValue();
    ValueCopier copier = new ValueCopier(out);
    int depth = 0;
    do {
      depth += copier.copyToken(reader);
    } while (depth > 0);
  }

  /** Returns the change in depth. */
  private int copyToken(JsonReader reader) {
    switch (reader.peek()) {
      case BEGIN_OBJECT -> {
        out.begin(true);
        reader.beginObject();
        return 1;
      }
      case BEGIN_ARRAY -> {
        out.begin(false);
        reader.beginArray();
        return 1;
      }
      case END_OBJECT -> {
        out.end(true);
        reader.endObject();
        return -1;
      }
      case END_ARRAY -> {
        out.end(false);
        reader.endArray();
        return -1;
      }
      case KEY -> out.key(reader.nextKey());
      case STRING -> {
        out.beginString();
        reader.nextString(this);
        out.endString();
      }
      case NUMBER -> out.number(reader.nextNumberText());
      case BOOLEAN -> {
        Literal literal = Literal.of(reader.nextBoolean());
        out.value().literal(literal);
      }
      case NULL, END_DOCUMENT -> {
        reader.nextNull();
        out.value().literal(Literal.NULL);
      }
    }
    return 0;
  }

  @Override
  public Appendable append(@Nullable CharSequence text) {
    out.stringPart(String.valueOf(text));
    return this;
  }

  @Override
  public Appendable append(@Nullable CharSequence text, int from, int to) {
    return append(String.valueOf(text).substring(from, to));
  }

  @Override
  public Appendable append(char c) {
    return append(String.valueOf(c));
  }
}
