/** Events, pull reading, writing, options and errors: all that needs no tree. */
@NullMarked
package org.sluicejson.core;

import org.jspecify.annotations.NullMarked;
