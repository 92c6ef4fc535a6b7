/** Not API: the grammar and the output routines, which both modules share. */
@NullMarked
package org.sluicejson.core.internal;

import org.jspecify.annotations.NullMarked;
