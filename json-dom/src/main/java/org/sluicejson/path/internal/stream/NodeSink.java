package org.sluicejson.path.internal.stream;

import org.sluicejson.path.internal.tree.Node;

/** Takes the nodes that a stream selects. */
@FunctionalInterface
interface NodeSink {
  /** Takes a node that is selected a number of times. */
  void accept(Node node, long times);
}
