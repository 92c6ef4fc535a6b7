/** The codecs of arrays, collections, maps and holders. */
@NullMarked
package org.sluicejson.bind.internal.container;

import org.jspecify.annotations.NullMarked;
