/** Generic types, and how their arguments pass along inheritance. */
@NullMarked
package org.sluicejson.bind.internal.type;

import org.jspecify.annotations.NullMarked;
