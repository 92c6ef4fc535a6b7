package org.sluicejson.examples.tool;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class InPlaceTest {
  @TempDir Path folder;

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private int run(Object... words) {
    return JsonTool.run(
        Arrays.stream(words).map(String::valueOf).toList(),
        InputStream.nullInputStream(),
        out,
        err);
  }

  @Test
  void theEncodingAndLineEndsStayWhetherPrintedOrSaved() throws IOException {
    String before = "\uFEFF{\r\n\t\"a\": 1 // é\r\n}";
    byte[] after = before.replace("1", "2").getBytes(UTF_16LE);
    Path file = Files.writeString(folder.resolve("a.json"), before, UTF_16LE);
    assertThat(run("set", "/a", 2, file)).isZero();
    assertThat(file).hasBinaryContent(before.getBytes(UTF_16LE));
    assertThat(run("set", "--in-place", "/a", 2, file)).isZero();
    assertThat(file).hasBinaryContent(after);
    assertThat(out.toByteArray()).isEqualTo(after);
    assertThat(folder.toFile().list()).containsExactly("a.json");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void followsALinkKeepsThePermissionsAndNeverWritesIntoTheOldFile() throws IOException {
    Path file = Files.writeString(folder.resolve("a.json"), "[1, 2]");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr----x"));
    Path link = Files.createSymbolicLink(folder.resolve("link.json"), file.getFileName());
    try (InputStream openedBefore = Files.newInputStream(file)) {
      assertThat(run("remove", "-i", "/0", link)).isZero();
      assertThat(openedBefore).hasContent("[1, 2]");
    }
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("[2]");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rwxr----x");
  }

  @Test
  void aFileThatFailsStaysAsItWasAndTheOthersAreEdited() throws IOException {
    Path broken = Files.writeString(folder.resolve("broken"), "{\"a\": 1");
    Path lacking = Files.writeString(folder.resolve("lacking"), "{}");
    Path good = Files.writeString(folder.resolve("good"), "{\"a\": 1}");
    assertThat(run("remove", "--in-place", "/a", broken, lacking, folder, good)).isEqualTo(1);
    assertThat(err.toString(UTF_8)).hasLineCount(3).contains("needs a regular file");
    assertThat(broken).hasContent("{\"a\": 1");
    assertThat(lacking).hasContent("{}");
    assertThat(good).hasContent("{}");
  }

  @Test
  void aReplacementThatFailsLeavesNoDraft() throws IOException {
    Path occupied = Files.createDirectories(folder.resolve("a.json/child")).getParent();
    assertThatIOException().isThrownBy(() -> InPlace.replace(occupied, new byte[1]));
    assertThat(folder.toFile().list()).containsExactly("a.json");
  }
}
