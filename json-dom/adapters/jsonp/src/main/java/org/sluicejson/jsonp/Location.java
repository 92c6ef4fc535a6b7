package org.sluicejson.jsonp;

import jakarta.json.stream.JsonLocation;

/** A place in the input, with -1 for what is not known. */
record Location(long line, long column, long offset) implements JsonLocation {
  static final Location UNKNOWN = new Location(-1, -1, -1);

  @Override
  public long getLineNumber() {
    return line;
  }

  @Override
  public long getColumnNumber() {
    return column;
  }

  @Override
  public long getStreamOffset() {
    return offset;
  }

  @Override
  public String toString() {
    return "line " + line + ", column " + column;
  }
}
