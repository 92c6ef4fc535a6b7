package org.sluicejson.examples.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditingTest {
  @Test
  void pointersReadAndChangeATree() {
    assertThat(Editing.pointer())
        .map(Object::toString)
        .containsExactly("b", "{\"hosts\":[\"b\"],\"tls\":{\"ports\":[443]}}");
  }

  @Test
  void anInsertionIsOneOperation() {
    assertThat(Editing.patch())
        .map(Object::toString)
        .containsExactly(
            "[{\"op\":\"add\",\"path\":\"/1\",\"value\":\"b\"}]", "[\"a\",\"b\",\"c\"]");
  }

  @Test
  void aMergePatchReplacesAndRemoves() {
    assertThat(Editing.merge()).hasToString("{\"port\":443,\"name\":\"web\"}");
  }

  @Test
  void theEditorTurnsThePagesFirstFileIntoItsSecond(@TempDir Path folder) throws IOException {
    String page = Files.readString(Path.of(System.getProperty("sluice.root"), "doc/editing.md"));
    List<String> files =
        Pattern.compile("```jsonc\\R(.*?)```", Pattern.DOTALL)
            .matcher(page)
            .results()
            .map(block -> block.group(1))
            .toList();
    Path file = Files.writeString(folder.resolve("config.json"), files.get(0));
    Editing.edit(file);
    assertThat(Files.readString(file)).isEqualTo(files.get(1));
  }
}
