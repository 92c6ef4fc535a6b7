package org.sluicejson.core.internal.scan;

import org.sluicejson.core.internal.Bytes;
import org.sluicejson.core.internal.Spare;
import org.sluicejson.core.internal.Spares;

/**
 * All that makes a {@link Tokenizer} fast and is no part of its state. It is borrowed for one scan,
 * so that an idle parser is small, and what one parser has learned serves the next.
 */
final class Workbench {
  private static final Spares<Workbench> IDLE = Spares.forEachProcessor();

  final Shapes shapes = new Shapes();
  final Window window = new Window();

  /** Holds text whose escapes have been rewritten. */
  byte[] rewritten = Bytes.NONE;

  private final Spare<Workbench> self = new Spare<>(this);

  private Workbench() {}

  static Workbench borrow() {
    Workbench idle = IDLE.take();
    return idle != null ? idle : new Workbench();
  }

  void giveBack() {
    IDLE.offer(self);
  }
}
