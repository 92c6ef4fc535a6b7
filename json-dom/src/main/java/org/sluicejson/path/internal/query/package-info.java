/** The syntax of a query, and its parser. It evaluates nothing. */
@NullMarked
package org.sluicejson.path.internal.query;

import org.jspecify.annotations.NullMarked;
