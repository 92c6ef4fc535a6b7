/** Not API: exact conversions between numbers and their text. */
@NullMarked
package org.sluicejson.core.internal.number;

import org.jspecify.annotations.NullMarked;
