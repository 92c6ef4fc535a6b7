package org.sluicejson.examples.rpc;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A JSON-RPC service that answers one line of standard input at a time. */
public final class Calculator {
  record Subtraction(long minuend, long subtrahend) {}

  private Calculator() {}

  static Dispatcher dispatcher() {
    return new Dispatcher()
        .register(
            "subtract", Subtraction.class, p -> Math.subtractExact(p.minuend(), p.subtrahend()))
        .register("sum", long[].class, terms -> Arrays.stream(terms).reduce(0, Math::addExact));
  }

  public static void main(String[] arguments) {
    Dispatcher dispatcher = dispatcher();
    PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
        .lines()
        .forEach(line -> dispatcher.handle(line).ifPresent(out::println));
  }
}
