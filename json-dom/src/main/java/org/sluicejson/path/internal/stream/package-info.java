/** Evaluates a query on a parser's events, and leaves to a tree what it has to hold. */
@NullMarked
package org.sluicejson.path.internal.stream;

import org.jspecify.annotations.NullMarked;
