package org.sluicejson.bench.library;

/** One connection's parser, which takes one message after another without blocking. */
@FunctionalInterface
public interface Receiver {
  /** Takes a slice of a message. */
  void receive(byte[] message, int from, int to);
}
