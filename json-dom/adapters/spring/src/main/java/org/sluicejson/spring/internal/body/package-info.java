/** What the converter and the codecs share: types, text and errors. It needs no Reactor. */
@NullMarked
package org.sluicejson.spring.internal.body;

import org.jspecify.annotations.NullMarked;
