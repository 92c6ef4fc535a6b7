/** Evaluates a query on a tree. */
@NullMarked
package org.sluicejson.path.internal.tree;

import org.jspecify.annotations.NullMarked;
