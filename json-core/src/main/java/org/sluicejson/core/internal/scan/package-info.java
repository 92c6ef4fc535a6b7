/** Not API: the one grammar, which every way of reading JSON runs on. */
@NullMarked
package org.sluicejson.core.internal.scan;

import org.jspecify.annotations.NullMarked;
