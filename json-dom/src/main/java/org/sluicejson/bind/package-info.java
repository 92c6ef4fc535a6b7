/** Binds JSON to Java types and back. Start at {@link org.sluicejson.bind.JsonMapper}. */
@NullMarked
package org.sluicejson.bind;

import org.jspecify.annotations.NullMarked;
