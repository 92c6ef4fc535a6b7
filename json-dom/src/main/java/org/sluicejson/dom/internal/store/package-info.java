/** The memory of flat trees: cells, text and keys. It knows no {@code JsonValue}. */
@NullMarked
package org.sluicejson.dom.internal.store;

import org.jspecify.annotations.NullMarked;
