package org.sluicejson.examples.tool;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.SequenceInputStream;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressTest {
  private static final Terminals ALL = new Terminals(true, true, true);
  private static final Terminals ONLY_ERROR = new Terminals(false, false, true);

  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
  private final Progress progress = new Progress(new PrintStream(screen, true, UTF_8), () -> ALL);

  private static String drawnAndErased(String line) {
    return "\r" + line + "\r" + " ".repeat(line.length()) + "\r";
  }

  @Test
  void theLineMakesWayForAComplaint() {
    progress.begin("a\u001b.json", 8_000_000, false);
    progress.advance(2_000_000);
    progress.update(ALL, 3);
    progress.report("Bad");
    assertThat(screen.toString(UTF_8))
        .isEqualTo(
            drawnAndErased("a?.json: 25% of 8 MB read, 3 s") + "Bad" + System.lineSeparator());
  }

  @Test
  void outputToTheTerminalEndsIt() throws IOException {
    progress.begin("a", 0, false);
    progress.update(ALL, 1);
    progress.write(screen, new byte[] {'['}, 0, 1);
    progress.update(ALL, 2);
    assertThat(screen.toString(UTF_8)).isEqualTo(drawnAndErased("a: 0 MB read, 1 s") + "[");
  }

  @Test
  void nothingIsShownInALogOrOverTyping() {
    progress.begin("<stdin>", 0, true);
    progress.update(new Terminals(false, true, false), 1);
    progress.update(ALL, 1);
    progress.close();
    assertThat(screen.size()).isZero();
  }

  @Test
  @Timeout(60)
  void longWorkShowsItAndErasesItAtTheEnd() {
    InputStream stalled =
        new InputStream() {
          @Override
          public int read() {
            while (screen.size() == 0 && !Thread.currentThread().isInterrupted()) {
              LockSupport.parkNanos(10_000_000);
            }
            return -1;
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            return read();
          }
        };
    InputStream in = new SequenceInputStream(new ByteArrayInputStream(new byte[] {'1'}), stalled);
    OutputStream out = OutputStream.nullOutputStream();
    assertThat(JsonTool.run(List.of("minify"), in, out, screen, () -> ONLY_ERROR)).isZero();
    assertThat(screen.toString(UTF_8)).startsWith("\r<stdin>: 0 MB read, ").endsWith("  \r");
  }
}
