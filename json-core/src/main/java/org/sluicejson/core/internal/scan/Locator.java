package org.sluicejson.core.internal.scan;

import org.sluicejson.core.JsonLocation;

/** Knows how far the input has been scanned. */
public interface Locator {
  /** Returns the place reached. */
  JsonLocation location();
}
