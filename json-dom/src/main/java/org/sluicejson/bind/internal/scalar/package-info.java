/** The codecs of numbers, strings, times and other single values. */
@NullMarked
package org.sluicejson.bind.internal.scalar;

import org.jspecify.annotations.NullMarked;
