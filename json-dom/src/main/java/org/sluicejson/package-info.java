/** The one-line entry points, in {@link org.sluicejson.Json}. */
@NullMarked
package org.sluicejson;

import org.jspecify.annotations.NullMarked;
