/** The codecs of types whose values are one of several alternatives. */
@NullMarked
package org.sluicejson.bind.internal.variant;

import org.jspecify.annotations.NullMarked;
