/** Reaches into trees by their public methods, and words what was not there. */
@NullMarked
package org.sluicejson.dom.internal.access;

import org.jspecify.annotations.NullMarked;
