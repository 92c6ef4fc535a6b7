package org.sluicejson.bench.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.alibaba.fastjson2.JSON;
import com.google.gson.Gson;
import java.io.IOException;
import java.util.Objects;
import org.sluicejson.Json;
import org.sluicejson.bench.library.Fastjson2Library;
import org.sluicejson.bench.library.JacksonLibrary;
import org.sluicejson.bench.library.SluiceLibrary;
import org.sluicejson.bench.model.Sample;
import tools.jackson.databind.json.JsonMapper;

/** Does as {@link FirstParse}, for binding. */
public final class FirstBind {
  private FirstBind() {}

  /** Binds standard input with the named library, and prints the nanoseconds that took. */
  public static void main(String[] arguments) throws IOException {
    String json = new String(System.in.readAllBytes(), UTF_8);
    long start = System.nanoTime();
    Objects.requireNonNull(bind(arguments[0], json).probe());
    System.out.println(System.nanoTime() - start);
  }

  private static Sample bind(String library, String json) {
    return switch (library) {
      case SluiceLibrary.NAME -> Json.parse(json, Sample.class);
      case JacksonLibrary.NAME -> new JsonMapper().readValue(json, Sample.class);
      case Fastjson2Library.NAME -> JSON.parseObject(json, Sample.class);
      default -> new Gson().fromJson(json, Sample.class);
    };
  }
}
