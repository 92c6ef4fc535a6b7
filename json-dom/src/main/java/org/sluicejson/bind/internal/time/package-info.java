/** The codecs of dates, times and durations. */
@NullMarked
package org.sluicejson.bind.internal.time;

import org.jspecify.annotations.NullMarked;
