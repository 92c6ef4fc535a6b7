/**
 * The tree: its values, its arenas, and the incremental parser and serializer.
 *
 * @serial exclude
 */
@NullMarked
package org.sluicejson.dom;

import org.jspecify.annotations.NullMarked;
