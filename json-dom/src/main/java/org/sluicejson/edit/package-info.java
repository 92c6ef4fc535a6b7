/** Changes to documents: JSON Patch, JSON Merge Patch, and edits to text that keep its comments. */
@NullMarked
package org.sluicejson.edit;

import org.jspecify.annotations.NullMarked;
