package org.sluicejson.bind;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.sluicejson.bind.Subject.json;
import static org.sluicejson.core.JsonError.INVALID_VALUE;
import static org.sluicejson.core.JsonError.UNSUPPORTED_TYPE;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URL;
import java.nio.charset.Charset;
import java.util.Currency;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TimeZone;
import java.util.UUID;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluicejson.Json;
import org.sluicejson.dom.JsonString;

class JdkTypesTest {
  @ParameterizedTest
  @ValueSource(strings = {"+/8=", "+/8", "-_8", "-_8=", "+/\\r\\n8="})
  void readsBase64InEitherAlphabet(String text) {
    Subject.of(byte[].class).reads("'" + text + "'", new byte[] {-5, -1});
  }

  @Test
  void refusesWhatIsNoBase64() {
    Subject.of(byte[].class)
        .refuses("'+_8='", INVALID_VALUE, "")
        .refuses("'a b'", INVALID_VALUE, "");
  }

  @Test
  void readsALocaleInEitherSpelling() {
    Subject.of(Locale.class)
        .roundTrips(Locale.UK, "'en-GB'")
        .roundTrips(Locale.ROOT, "'und'")
        .refuses("'not a locale'", INVALID_VALUE, "");
    for (String tag :
        List.of(
            "en-GB",
            "zh-Hant-TW",
            "sr-Latn",
            "de-DE-1996",
            "und-US",
            "de-DE-u-co-phonebk",
            "zh-Hans-CN-u-nu-hanidec")) {
      Subject.of(Locale.class)
          .reads("'" + Locale.forLanguageTag(tag) + "'", Locale.forLanguageTag(tag));
    }
  }

  @Test
  void bindsNamedThings() {
    Subject.of(Currency.class)
        .roundTrips(Currency.getInstance("EUR"), "'EUR'")
        .refuses("'euro'", INVALID_VALUE, "");
    Subject.of(Charset.class).roundTrips(UTF_8, "'UTF-8'").refuses("'none'", INVALID_VALUE, "");
    Subject.of(TimeZone.class)
        .roundTrips(TimeZone.getTimeZone("Asia/Tokyo"), "'Asia/Tokyo'")
        .refuses("'Asia/Nowhere'", INVALID_VALUE, "");
    Subject.of(File.class).roundTrips(new File("a"), "'a'");
    Subject.of(Pattern.class)
        .keeps(Pattern.compile("a+", Pattern.CASE_INSENSITIVE | Pattern.DOTALL), "'(?is)a+'")
        .refuses("'('", INVALID_VALUE, "");
  }

  @Test
  void looksNoHostUp() throws IOException {
    Subject.of(InetAddress.class)
        .roundTrips(InetAddress.getByAddress(new byte[] {10, 0, 0, 1}), "'10.0.0.1'")
        .reads("'::'", InetAddress.getByAddress(new byte[16]))
        .refuses("'localhost'", INVALID_VALUE, "", "name")
        .refuses("'10.1'", INVALID_VALUE, "")
        .refuses("'a:b'", INVALID_VALUE, "");
    Subject.of(InetSocketAddress.class)
        .roundTrips(InetSocketAddress.createUnresolved("localhost", 80), "'localhost:80'");
    // The JDK's own handler resolves both to one address, and takes them for equal.
    URL byName = Json.parse(json("'http://localhost:80/a?b#c'"), URL.class);
    assertThat(byName.sameFile(Json.parse(json("'http://127.0.0.1/a?b'"), URL.class))).isFalse();
    assertThat(byName.sameFile(Json.parse(json("'http://LOCALHOST/a?b'"), URL.class))).isTrue();
    assertThat(Json.serialize(byName)).isEqualTo(json("'http://localhost:80/a?b#c'"));
  }

  record Label(CharSequence text) {}

  @Test
  void writesTheCharactersOfAnyCharSequence() {
    Subject.of(Label.class).writes(new Label(JsonString.of("ab")), "{'text':'ab'}");
  }

  record Failed(Exception error) {}

  @Test
  void writesAThrowableAndNeverReadsOne() {
    Subject.of(Failed.class)
        .writes(
            new Failed(new IOException("a", new Error())),
            "{'error':{'type':'java.io.IOException','message':'a','cause':{'type':'java.lang.Error','message':null,'cause':null}}}")
        .refuses("{'error':{}}", UNSUPPORTED_TYPE, "/error", "only be written");
  }

  static final class Attributes implements Iterable<Map.Entry<String, Integer>> {
    private final Map<String, Integer> map;

    Attributes(Map<String, Integer> map) {
      this.map = map;
    }

    @Override
    public Iterator<Map.Entry<String, Integer>> iterator() {
      return map.entrySet().iterator();
    }
  }

  @Test
  void bindsAWrappedMapAsItsContent() {
    Attributes value = new Attributes(Map.of("id", 5));
    Subject.of(Attributes.class)
        .keeps(value, "{'id':5}")
        .with(JsonMapper.builder().foreignAnnotations(false))
        .writes(value, "[['id',5]]");
  }

  @Test
  void spellsAUuidAsTheJdkDoes() {
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      UUID uuid = new UUID(random.nextLong(), random.nextLong());
      Subject.of(UUID.class)
          .roundTrips(uuid, "'" + uuid + "'")
          .reads("'" + uuid.toString().toUpperCase(Locale.ROOT) + "'", uuid);
    }
  }
}
