/** Classes to copy into a program that uses Jakarta REST, Retrofit or Kafka. */
@NullMarked
package org.sluicejson.examples.recipes;

import org.jspecify.annotations.NullMarked;
