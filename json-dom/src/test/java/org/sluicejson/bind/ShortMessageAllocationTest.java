package org.sluicejson.bind;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.StringReader;
import org.junit.jupiter.api.Test;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.JsonWriter;
import org.sluicejson.core.testing.Allocation;

/** A short message pays for no buffer, whatever it comes from. */
class ShortMessageAllocationTest {
  private static final String TEXT = "{\"name\":\"Zoë\",\"age\":7}";
  private static final byte[] BYTES = TEXT.getBytes(UTF_8);

  record Person(String name, int age) {}

  record Age(int years) {}

  record CodedPerson(String name, Age age) {}

  private static final class AgeCodec implements JsonCodec<Age> {
    @Override
    public Age read(JsonReader in) {
      return new Age(in.nextInt());
    }

    @Override
    public void write(JsonWriter out, Age age) {
      out.value(age.years());
    }
  }

  @Test
  void fromChunks() {
    ChunkBinder<Person> binder = Subject.DEFAULT.chunkBinder(Person.class);
    Runnable bind =
        () -> {
          binder.writeSome(BYTES, 0, BYTES.length);
          binder.release();
        };

    assertThat(Allocation.perRun(bind)).isLessThan(1500);
  }

  @Test
  void fromAReader() {
    assertThat(
            Allocation.perRun(
                () -> Subject.DEFAULT.parse(JsonSource.of(new StringReader(TEXT)), Person.class)))
        .isLessThan(1000);
  }

  @Test
  void fromAStreamThroughAUsersCodec() {
    JsonMapper mapper = JsonMapper.builder().codec(Age.class, new AgeCodec()).build();

    assertThat(
            Allocation.perRun(
                () -> mapper.parse(new ByteArrayInputStream(BYTES), CodedPerson.class)))
        .isLessThan(1000);
  }
}
