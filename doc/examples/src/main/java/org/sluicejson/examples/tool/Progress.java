package org.sluicejson.examples.tool;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.function.Supplier;

/**
 * One line on standard error, if that is a terminal, that shows how far long work has got. Output
 * and complaints pass through here, so that the line never mixes with them.
 */
final class Progress implements Runnable, AutoCloseable {
  private static final long FIRST_MILLIS = 1_000;
  private static final long LATER_MILLIS = 250;
  private static final int MEGABYTE = 1_000_000;

  /** A line that wrapped could not be overwritten. */
  private static final int LONGEST_NAME = 40;

  private final PrintStream err;
  private final Supplier<Terminals> probe;
  private final Thread clock = new Thread(this, "progress");
  private Terminals terminals = Terminals.NONE;

  private String name = "";
  private long size;
  private long read;
  private boolean standardInput;
  private boolean printed;
  private boolean closed;

  /** The length of the line that is on the screen. */
  private int shown;

  Progress(PrintStream err, Supplier<Terminals> probe) {
    this.err = err;
    this.probe = probe;
  }

  void start() {
    clock.setDaemon(true);
    clock.start();
  }

  /** Goes on to another input, whose size is 0 if it is not known. */
  synchronized void begin(String name, long size, boolean standardInput) {
    this.name = name;
    this.size = size;
    this.standardInput = standardInput;
    read = 0;
  }

  synchronized void advance(int bytes) {
    read += bytes;
  }

  /** Writes output. While that waits, as for a pager, nothing is drawn. */
  synchronized void write(OutputStream out, byte[] bytes, int offset, int length)
      throws IOException {
    printed = true;
    if (terminals.output()) {
      draw("");
    }
    out.write(bytes, offset, length);
  }

  synchronized void report(String complaint) {
    draw("");
    err.println(complaint);
  }

  @Override
  public void run() {
    long start = System.nanoTime();
    try {
      Thread.sleep(FIRST_MILLIS);
      Terminals found = probe.get();
      while (found.error()) {
        update(found, (System.nanoTime() - start) / 1_000_000_000);
        Thread.sleep(LATER_MILLIS);
      }
    } catch (InterruptedException workEnded) {
      Thread.currentThread().interrupt();
    }
  }

  /** Draws the line, unless the terminal is taken by output or by someone who types. */
  synchronized void update(Terminals found, long seconds) {
    terminals = found;
    boolean taken = (found.output() && printed) || (found.input() && standardInput);
    draw(
        closed || taken || !found.error()
            ? ""
            : shortName() + ": " + amount() + ", " + seconds + " s");
  }

  private String shortName() {
    String tail = name.substring(Math.max(name.length() - LONGEST_NAME, 0));
    return (tail.equals(name) ? "" : "...") + tail.replaceAll("\\p{Cc}", "?");
  }

  private String amount() {
    return size > 0 && read <= size
        ? 100 * read / size + "% of " + size / MEGABYTE + " MB read"
        : read / MEGABYTE + " MB read";
  }

  private void draw(String line) {
    if (shown > 0 || !line.isEmpty()) {
      String padding = " ".repeat(Math.max(shown - line.length(), 0));
      err.print("\r" + line + padding + (line.isEmpty() ? "\r" : ""));
      err.flush();
      shown = line.length();
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    clock.interrupt();
    draw("");
  }
}
