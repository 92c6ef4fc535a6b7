/** Turns tokens into the cells of a flat tree. It knows no {@code JsonValue}. */
@NullMarked
package org.sluicejson.dom.internal.build;

import org.jspecify.annotations.NullMarked;
