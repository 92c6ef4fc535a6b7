package org.sluicejson.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.sluicejson.Json;
import org.sluicejson.bind.JsonMapperBuilder;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.WriteOptions;
import org.sluicejson.core.testing.State;
import org.sluicejson.dom.JsonValue;

/**
 * A value of a chosen type is written alike in every way, and its text, whole or damaged, is read
 * alike in every way: by a new mapper, by one whose handles are composed, and by a preset's peer.
 */
class ClassesTest {
  /** More objects than it takes for a type's handles to be composed. */
  private static final int HOT = 104;

  /** Classes that lose nothing on the way to JSON and back, besides the leaves and containers. */
  private static final Set<Class<?>> LOSSLESS =
      Set.of(
          Holders.Plain.class,
          Holders.Fields.class,
          Holders.Bean.class,
          Holders.Flat.class,
          Holders.Tuple.class);

  /**
   * An {@code Object} comes back in the plainest form, a pattern has its flags in its text, and a
   * null tree is {@code JsonNull}.
   */
  private static final Set<Class<?>> LOSSY =
      Set.of(Object.class, JsonValue.class, Pattern.class, AtomicReference.class, Optional.class);

  /** Held, so that it stays silent about the foreign annotations that it passes over. */
  private static final Logger WARNINGS = Logger.getLogger("org.sluicejson.bind");

  static {
    WARNINGS.setLevel(Level.OFF);
  }

  @FuzzTest
  void fuzz(byte[] data) {
    Input input = new Input(data);
    Subject subject = Subject.choose(input);
    Trial trial = new Trial(subject, new Setup(subject, input), input);
    try {
      trial.run(input.rarely(16));
    } catch (AssertionError | RuntimeException e) {
      throw new AssertionError(trial.setup + " on " + trial.text, e);
    }
  }

  private static boolean isLossless(Class<?> type) {
    return !LOSSY.contains(type)
        && (LOSSLESS.contains(type) || Leaves.TYPES.contains(type) || State.isOfJdk(type));
  }

  private static final class Trial {
    final Subject subject;
    final Setup setup;
    final Input input;
    final Values values;
    final Ways cold;
    String text = "a value";

    Trial(Subject subject, Setup setup, Input input) {
      this.subject = subject;
      this.setup = setup;
      this.input = input;
      values = new Values(subject, input);
      cold = waysOf(setup.builder());
    }

    private Ways waysOf(JsonMapperBuilder builder) {
      return new Ways(builder.build(), subject.ref(), input);
    }

    void run(boolean heating) {
      Object value = values.next();
      JsonValue written = checkWriting(value, cold);
      JsonValue tree = written == null ? Json.object() : written;
      String original = tree.toString();
      Ways other = heating ? heated(value, original) : cold;
      if (written != null) {
        checkReadingBack(value, original);
      }
      checkReading(original, original, other);
      for (int i = heating ? 8 : 3; i > 0; i--) {
        checkReading(Damage.of(tree, subject.family().words(), input), original, other);
        if (heating) {
          checkWriting(values.next(), other);
        }
      }
    }

    private void checkReadingBack(Object value, String written) {
      text = written;
      Outcome<Object> read = cold.read(written);
      if (setup.dialect == Setup.Dialect.OWN
          && setup.changes.isEmpty()
          && values.classes.stream().allMatch(ClassesTest::isLossless)
          && read.error() != JsonError.UNSUPPORTED_TYPE) {
        assertEquals(State.of(value), read.value(), read.detail());
      }
      Peer.of(setup, values).ifPresent(peer -> peer.checkAccepted(written, subject.type(), read));
    }

    private Ways heated(Object value, String lesson) {
      Ways hot = waysOf(setup.builder());
      for (int i = 0; i < HOT && lesson.length() < 1_000; i++) {
        Outcome.of(() -> hot.mapper().parse(lesson, hot.type()));
        if (hot.write(value).error() == JsonError.UNSUPPORTED_TYPE) {
          break;
        }
      }
      return hot;
    }

    /** Returns what was written, or null if the value is refused. */
    private JsonValue checkWriting(Object value, Ways other) {
      Outcome<String> written = cold.write(value);
      text = "writing " + written;
      other.checkWriting(value, written);
      JsonValue tree = written.failed() ? null : Json.parse(written.value());
      if (tree == null) {
        return null;
      } else if (!Input.repeatsKeys(written.value().getBytes(UTF_8))) {
        assertEquals(Model.of(tree), Model.of(other.mapper().valueFrom(value, cold.type())));
        Peer.of(setup, values).ifPresent(peer -> peer.checkWriting(value, subject.type(), tree));
        if (input.oneIn(4)) {
          checkLayout(value, tree);
        }
      }
      return tree;
    }

    private void checkLayout(Object value, JsonValue tree) {
      WriteOptions options = input.oneIn(4) ? WriteOptions.canonical() : input.writeOptions();
      if (setup.dialect == Setup.Dialect.JACKSON && text.matches("(?s).*(NaN|Infinity).*")) {
        return; // strings under the preset, unless the options say otherwise
      }
      Ways styled = waysOf(setup.builder().writeOptions(options));
      Outcome<String> actual = styled.write(value);
      assertEquals(Outcome.of(() -> Json.serialize(tree, options)).value(), actual.value());
      styled.checkWriting(value, actual);
    }

    private void checkReading(String document, String original, Ways other) {
      text = document;
      boolean repeats = Input.repeatsKeys(document.getBytes(UTF_8));
      Outcome<Object> read = cold.read(document);
      if (!other.equals(cold)) {
        assertEquals(read, other.read(document), "hot against cold");
      }
      other.checkReading(document, read, repeats, setup.parseOptions);
      if (!repeats && input.oneIn(8)) {
        other.checkFilling(original, document);
      }
      if (!read.failed() && !repeats) {
        Peer.of(setup, values)
            .ifPresent(peer -> peer.checkReading(document, subject.type(), read.value()));
      }
    }
  }
}
