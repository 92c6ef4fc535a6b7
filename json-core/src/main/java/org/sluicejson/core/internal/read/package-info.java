/** Not API: the sources of text, and the machinery of pull reading. */
@NullMarked
package org.sluicejson.core.internal.read;

import org.jspecify.annotations.NullMarked;
