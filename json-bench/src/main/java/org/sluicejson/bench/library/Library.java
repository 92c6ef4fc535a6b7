package org.sluicejson.bench.library;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The jobs that every measured library can do, each in that library's fastest ordinary way.
 *
 * @param <T> a node of the library's tree
 */
public interface Library<T> {
  String name();

  T parse(byte[] json);

  T parse(String json);

  /** Parses a tree, reads its every key and scalar into the digest, and returns the tree. */
  T parseAndRead(byte[] json, Digest digest);

  byte[] toBytes(T tree);

  String toText(T tree);

  /** Builds a tree in code from plain maps, lists and scalars. */
  T build(Object plain);

  @Nullable T member(T object, String key);

  T element(T array, int index);

  /** Reads every key and scalar into the digest with the pull reader. */
  void pull(byte[] json, Digest digest) throws IOException;

  /** Writes UTF-8 with the streaming writer. */
  byte[] write(Token[] tokens) throws IOException;
}
