package org.sluicejson;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.sluicejson.core.internal.KeyCache;
import org.sluicejson.core.internal.Spares;
import org.sluicejson.core.internal.scan.Shape;
import org.sluicejson.core.internal.scan.Shapes;

/**
 * Fits the tests to PIT, which tries many mutants in one JVM. Only the profile {@code mutation}
 * turns it on.
 *
 * <p>Each test starts with empty pools and caches, or what one mutant spoils would seem to kill the
 * next. And a test is skipped while a new JVM only lists it, as one does after every timeout.
 */
public final class MutationRuns implements BeforeEachCallback, InvocationInterceptor {
  private static final List<Object[]> SHARED_TABLES = sharedTables();

  @Override
  public void beforeEach(ExtensionContext context) throws ReflectiveOperationException {
    SHARED_TABLES.forEach(table -> Arrays.fill(table, null));
    // Only a mutant writes to what all empty tables of shapes start from.
    Constructor<Shape> newShape = Shape.class.getDeclaredConstructor(int.class);
    newShape.setAccessible(true);
    Arrays.fill(
        (Shape[]) read(Shapes.class.getDeclaredField("NO_SHAPES"), null),
        newShape.newInstance(Shapes.NONE));
    Arrays.fill(
        (short[]) read(Shapes.class.getDeclaredField("NO_INDEX"), null), (short) Shapes.NONE);
  }

  @Override
  public void interceptTestMethod(
      Invocation<Void> test, ReflectiveInvocationContext<Method> method, ExtensionContext context)
      throws Throwable {
    runUnlessListed(test);
  }

  @Override
  public void interceptTestTemplateMethod(
      Invocation<Void> test, ReflectiveInvocationContext<Method> method, ExtensionContext context)
      throws Throwable {
    runUnlessListed(test);
  }

  private static void runUnlessListed(Invocation<Void> test) throws Throwable {
    if (isOnlyListed()) {
      test.skip();
    } else {
      test.proceed();
    }
  }

  private static boolean isOnlyListed() {
    return StackWalker.getInstance()
        .walk(frames -> frames.anyMatch(f -> f.getMethodName().equals("findTestsForTestClasses")));
  }

  /** Also initialises the library's classes, before a mutant can take part in that. */
  private static List<Object[]> sharedTables() {
    try {
      List<Object[]> tables = new ArrayList<>();
      tables.add((Object[]) read(KeyCache.class.getDeclaredField("RECENT"), null));
      for (Class<?> module : List.of(Spares.class, Json.class)) {
        for (String name : classesBeside(module)) {
          for (Field field : Class.forName(name).getDeclaredFields()) {
            if (field.getType() == Spares.class && Modifier.isStatic(field.getModifiers())) {
              tables.add(
                  (Object[]) read(Spares.class.getDeclaredField("slots"), read(field, null)));
            }
          }
        }
      }
      return tables;
    } catch (ReflectiveOperationException | IOException | URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static List<String> classesBeside(Class<?> type) throws IOException, URISyntaxException {
    Path root = Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (Stream<Path> files = Files.walk(root.resolve("org"))) {
      return files
          .map(file -> root.relativize(file).toString().replace(File.separatorChar, '.'))
          .filter(name -> name.matches("[\\w.]+\\.class") && !name.contains("VectorKernels"))
          .map(name -> name.substring(0, name.lastIndexOf('.')))
          .toList();
    }
  }

  private static Object read(Field field, Object owner) throws IllegalAccessException {
    field.setAccessible(true);
    return field.get(owner);
  }
}
