package org.sluicejson.bench.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import tools.jackson.databind.json.JsonMapper;

/** One input of the benchmarks, in the forms that they start from. */
public final class Document {
  private final String name;
  private final byte[] bytes;
  private final boolean generated;

  Document(String name, byte[] bytes, boolean generated) {
    this.name = name;
    this.bytes = bytes;
    this.generated = generated;
  }

  public String name() {
    return name;
  }

  /** Returns the UTF-8 text, which the caller must not change. */
  public byte[] bytes() {
    return bytes;
  }

  public boolean generated() {
    return generated;
  }

  /** Returns whether it is a set of messages, one on each line, rather than one document. */
  public boolean isMessages() {
    return Messages.TYPES.containsKey(name);
  }

  /** Returns the UTF-8 of each line. */
  public List<byte[]> messages() {
    return text().lines().map(line -> line.getBytes(UTF_8)).toList();
  }

  public String text() {
    return new String(bytes, UTF_8);
  }

  /** Returns the content in no library's types: maps, lists, strings, numbers, booleans, nulls. */
  public Object plain() {
    return JsonMapper.shared().readValue(bytes, Object.class);
  }

  @Override
  public String toString() {
    return name;
  }
}
