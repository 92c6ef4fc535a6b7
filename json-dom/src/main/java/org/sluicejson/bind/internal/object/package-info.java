/** The codecs of records and classes. */
@NullMarked
package org.sluicejson.bind.internal.object;

import org.jspecify.annotations.NullMarked;
