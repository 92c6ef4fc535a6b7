package org.sluicejson.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import org.junit.jupiter.api.Test;

class JsonExceptionTest {
  @Test
  void aPointerInAMessageIsShortAndOnOneLine() {
    JsonPointer pointer = JsonPointer.root().append("\n" + "k".repeat(10_000));
    JsonDataException e = new JsonDataException(JsonError.NOT_FOUND, "Nothing", pointer);
    assertThat(e.getMessage()).startsWith("/\\u000akk").endsWith("k: Nothing").hasSizeLessThan(300);
    assertThat(e.pointer()).contains(pointer);
  }

  @Test
  void exceptionsSurviveSerialization() throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(
          new JsonParseException(JsonError.SYNTAX, "Bad", new JsonLocation(5, 2, 3), "mend it"));
      out.writeObject(
          new JsonDataException(JsonError.NOT_FOUND, "Nothing", JsonPointer.parse("/a")));
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      assertThat((JsonException) in.readObject()).hasMessage("Bad at line 2, column 3; mend it");
      assertThat((JsonException) in.readObject()).hasMessage("/a: Nothing");
    }
  }
}
