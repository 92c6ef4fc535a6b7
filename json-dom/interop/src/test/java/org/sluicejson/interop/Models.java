package org.sluicejson.interop;

import com.google.common.reflect.ClassPath;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sluicejson.core.testing.State;

/** Finds the classes that the tests fill with values. */
final class Models {
  static final String DOCKER = "com.github.dockerjava.api.";
  static final String KEYCLOAK = "org.keycloak.";

  private Models() {}

  /**
   * Returns every public class of a library that holds data, but for its exceptions and its tools
   * for JSON.
   */
  static List<Class<?>> ofLibrary(String prefix) throws IOException {
    return under(prefix)
        .filter(type -> Modifier.isPublic(type.getModifiers()) && !type.isInterface())
        .filter(type -> !isFrom(type, "keycloak-common"))
        .filter(Models::holdsData)
        .filter(type -> !Throwable.class.isAssignableFrom(type))
        .filter(
            type -> !type.getName().matches(".*([sS]erializer|Callback.*|Factory|Mapper|Printer)"))
        .toList();
  }

  private static boolean holdsData(Class<?> type) {
    return type.isEnum()
        || !State.fieldsOf(type).isEmpty()
        || Map.class.isAssignableFrom(type)
        || Iterable.class.isAssignableFrom(type);
  }

  private static boolean isFrom(Class<?> type, String artifact) {
    return type.getProtectionDomain().getCodeSource().getLocation().getPath().contains(artifact);
  }

  static Stream<Class<?>> under(String prefix) throws IOException {
    return ClassPath.from(Models.class.getClassLoader()).getAllClasses().stream()
        .filter(info -> info.getName().startsWith(prefix))
        .sorted(Comparator.comparing(ClassPath.ClassInfo::getName))
        .map(ClassPath.ClassInfo::load);
  }
}
