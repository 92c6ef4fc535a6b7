package org.sluicejson.bind.internal.model;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * What makes an instance of a class, or its builder.
 *
 * @param code a constructor or a static method
 * @param build the method that ends a builder, if the code makes one
 * @param withDefaults Kotlin's twin of the constructor, which also takes masks of missing arguments
 */
public record Creator(
    Executable code, @Nullable Method build, @Nullable Constructor<?> withDefaults) {
  Creator(Executable code) {
    this(code, null, null);
  }
}
