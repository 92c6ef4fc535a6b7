/** What a class is: its members, creators and subtypes. Nothing here reads or writes JSON. */
@NullMarked
package org.sluicejson.bind.internal.model;

import org.jspecify.annotations.NullMarked;
