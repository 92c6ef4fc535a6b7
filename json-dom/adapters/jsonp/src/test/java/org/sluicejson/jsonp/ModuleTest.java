package org.sluicejson.jsonp;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.spi.JsonProvider;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ServiceLoader;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.sluicejson.Json;
import org.sluicejson.core.ParseOptions;

class ModuleTest {
  private static Path origin(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  @Test
  void theApiFindsTheProviderOnTheModulePath() throws Exception {
    ModuleFinder path =
        ModuleFinder.of(
            origin(SluiceJsonProvider.class),
            origin(Json.class),
            origin(ParseOptions.class),
            origin(JsonProvider.class));
    Configuration modules =
        ModuleLayer.boot()
            .configuration()
            .resolveAndBind(path, ModuleFinder.of(), Set.of("jakarta.json"));
    ClassLoader loader =
        ModuleLayer.boot()
            .defineModulesWithOneLoader(modules, ClassLoader.getPlatformClassLoader())
            .findLoader("jakarta.json");
    Class<?> service = loader.loadClass(JsonProvider.class.getName());
    Object provider = ServiceLoader.load(service, loader).findFirst().orElseThrow();
    Object pointer = service.getMethod("createPointer", String.class).invoke(provider, "/a");
    assertThat(pointer.getClass().getModule().getName()).isEqualTo("org.sluicejson.jsonp");
  }
}
