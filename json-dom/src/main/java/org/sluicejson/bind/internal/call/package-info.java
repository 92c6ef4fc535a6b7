/** What a codec is, and the state of one call that reads or writes. */
@NullMarked
package org.sluicejson.bind.internal.call;

import org.jspecify.annotations.NullMarked;
