package org.sluicejson.examples.tool;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A file or standard input. It counts its bytes for the progress line, and delivers the output so
 * far before each read, which may wait.
 */
final class Input extends FilterInputStream {
  private final StandardOutput out;
  private final Progress progress;
  private final boolean owned;

  private Input(InputStream stream, boolean owned, StandardOutput out, Progress progress) {
    super(stream);
    this.owned = owned;
    this.out = out;
    this.progress = progress;
  }

  static String nameOf(String file) {
    return file.equals(Arguments.STANDARD_INPUT) ? "<stdin>" : file;
  }

  static Input open(String file, InputStream standardInput, StandardOutput out, Progress progress)
      throws IOException {
    if (file.equals(Arguments.STANDARD_INPUT)) {
      progress.begin(nameOf(file), 0, true);
      return new Input(standardInput, false, out, progress);
    }
    Path path = Path.of(file);
    progress.begin(file, Files.size(path), false);
    return new Input(Files.newInputStream(path), true, out, progress);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return readNBytes(one, 0, 1) == 1 ? one[0] & 0xFF : -1;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    out.deliver();
    int count = in.read(bytes, offset, length);
    progress.advance(Math.max(count, 0));
    return count;
  }

  @Override
  public void close() throws IOException {
    if (owned) {
      in.close();
    }
  }
}
