/** Chooses the codec of each type, and keeps it. */
@NullMarked
package org.sluicejson.bind.internal.codec;

import org.jspecify.annotations.NullMarked;
