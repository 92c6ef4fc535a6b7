package org.sluicejson.path.internal.stream;

/**
 * Which events a {@link Listener} needs for now, besides the end of its own container. Sparing it
 * the others lets a query run at nearly the speed of the parser.
 */
enum Focus {
  /** Every child. */
  ALL,

  /** The keys that may be among its names, and the children that are containers. */
  NAMES_AND_CONTAINERS,

  /** Those keys alone. */
  NAMES,

  /** Those keys, in its container and in all below it. */
  NAMES_AT_ANY_DEPTH
}
