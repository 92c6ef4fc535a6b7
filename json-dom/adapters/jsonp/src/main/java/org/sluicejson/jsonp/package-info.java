/** Jakarta JSON Processing on Sluice's parser, writer and tree. */
@NullMarked
package org.sluicejson.jsonp;

import org.jspecify.annotations.NullMarked;
