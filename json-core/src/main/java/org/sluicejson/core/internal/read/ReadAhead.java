package org.sluicejson.core.internal.read;

import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.internal.Spare;
import org.sluicejson.core.internal.Spares;
import org.sluicejson.core.internal.scan.Tokenizer;

/**
 * A tokenizer with its batch. Readers borrow one, because setting it up would cost more than a
 * small message does.
 */
final class ReadAhead {
  private static final Spares<ReadAhead> IDLE = Spares.forEachProcessor();

  final TokenBatch batch = new TokenBatch();
  final KeyMatches matches = new KeyMatches();
  final Tokenizer tokenizer;
  private final ParseOptions options;
  private final Spare<ReadAhead> self = new Spare<>(this);

  private ReadAhead(ParseOptions options) {
    this.options = options;
    tokenizer = new Tokenizer(batch, options, true);
  }

  static ReadAhead borrow(ParseOptions options) {
    ReadAhead idle = IDLE.take();
    return idle != null && idle.options.equals(options) ? idle : new ReadAhead(options);
  }

  void giveBack() {
    batch.reset();
    tokenizer.restart(0, 1);
    IDLE.offer(self);
  }
}
