/** I-Regexp (RFC 9485), matched in linear time. */
@NullMarked
package org.sluicejson.path.internal.regex;

import org.jspecify.annotations.NullMarked;
