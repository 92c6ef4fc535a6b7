/** JSONPath (RFC 9535) over trees, sources and chunks. */
@NullMarked
package org.sluicejson.path;

import org.jspecify.annotations.NullMarked;
