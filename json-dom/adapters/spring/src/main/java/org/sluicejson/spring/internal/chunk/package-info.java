/** Binds bodies that arrive in chunks. */
@NullMarked
package org.sluicejson.spring.internal.chunk;

import org.jspecify.annotations.NullMarked;
