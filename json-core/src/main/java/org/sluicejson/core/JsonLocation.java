package org.sluicejson.core;

import java.io.Serializable;

/**
 * A place in JSON text. LF, CRLF and CR each end a line.
 *
 * @param offset bytes before the place, from 0; for input that is not UTF-8, bytes of its UTF-8
 *     form
 * @param line the line, from 1
 * @param column the character (code point) in the line, from 1; a byte-order mark takes none
 * @serial exclude
 */
// Without the tag, JDK 17 asks for comments on the fields of the serialized form.
@SuppressWarnings("InvalidBlockTag")
public record JsonLocation(long offset, long line, long column) implements Serializable {
  /** {@return the place as people read it, such as "line 3, column 8"} */
  @Override
  public String toString() {
    return "line " + line + ", column " + column;
  }
}
