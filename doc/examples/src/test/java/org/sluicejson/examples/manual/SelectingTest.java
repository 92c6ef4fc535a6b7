package org.sluicejson.examples.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.ReadableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.examples.manual.Selecting.Row;

class SelectingTest {
  @Test
  void aFileAndAChannelGiveEachElementAsAnObject(@TempDir Path folder) throws IOException {
    JsonMapper mapper = JsonMapper.builder().build();
    Path file = folder.resolve("rows.json");
    Files.writeString(file, "[{\"n\": 1, \"tag\": \"a\"}, {\"n\": 2, \"tag\": \"b\"}]");
    List<Row> fromFile = new ArrayList<>();
    List<Row> fromChunks = new ArrayList<>();

    Selecting.file(mapper, file, fromFile::add);
    try (ReadableByteChannel channel = Files.newByteChannel(file)) {
      Selecting.chunks(mapper, channel, fromChunks::add);
    }

    assertThat(fromFile).containsExactly(new Row(1, "a"), new Row(2, "b")).isEqualTo(fromChunks);
  }

  @Test
  void aMatchInATreeHasItsPlace() {
    assertThat(Selecting.tree())
        .map(Object::toString)
        .containsExactly("[\"b\"]", "$['rows'][1]['tag']", "\"b\"");
  }
}
