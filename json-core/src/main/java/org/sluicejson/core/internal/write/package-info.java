/** Not API: the one set of output routines, which every way of writing JSON runs on. */
@NullMarked
package org.sluicejson.core.internal.write;

import org.jspecify.annotations.NullMarked;
