package org.sluicejson.bind.internal.scalar;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Base64;
import java.util.Currency;
import java.util.Locale;
import java.util.TimeZone;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.model.Settings;

/** The JDK's further types that are strings in JSON. None of them does any I/O or look-up. */
final class JdkTexts {
  /** The JDK takes quadratic time to compile some patterns, such as a run of one letter. */
  private static final int LONGEST_PATTERN = 4096;

  private final Settings settings;
  private final boolean jackson;

  JdkTexts(Settings settings) {
    this.settings = settings;
    jackson = settings.likeJackson();
  }

  /** Goes by name, so that no class is loaded for a type that the program does not use. */
  @SuppressWarnings("JdkObsolete") // which users' classes have
  @Nullable Codec find(Class<?> type) {
    return switch (type.getName()) {
      case "java.lang.CharSequence" -> new CharactersCodec(settings, text -> text);
      case "java.lang.StringBuilder" -> new CharactersCodec(settings, StringBuilder::new);
      case "java.lang.StringBuffer" -> new CharactersCodec(settings, StringBuffer::new);
      case "[C" -> jackson ? of(char[].class, "a string", String::toCharArray, String::new) : null;
      case "java.net.URI" -> of(URI.class, "a URI", URI::create, Object::toString);
      case "java.net.URL" -> orNull(URL.class, "a URL", Addresses::parseUrl, URL::toExternalForm);
      case "java.util.Locale" ->
          of(
              Locale.class,
              "a locale",
              Locales::parse,
              settings.likeGson() ? Locale::toString : this::tagOf);
      case "java.util.Currency" ->
          orNull(
              Currency.class, "a currency code", Currency::getInstance, Currency::getCurrencyCode);
      case "java.util.regex.Pattern" ->
          orNull(
              Pattern.class,
              "a regular expression of up to " + LONGEST_PATTERN + " characters",
              JdkTexts::compile,
              jackson ? Pattern::pattern : JdkTexts::withFlags);
      case "java.io.File" ->
          orNull(File.class, "a path", File::new, jackson ? File::getAbsolutePath : File::getPath);
      case "java.net.InetSocketAddress" ->
          orNull(
              InetSocketAddress.class,
              "a host and a port",
              Addresses::parseSocket,
              Addresses::format);
      default -> findBySupertype(type);
    };
  }

  private @Nullable Codec findBySupertype(Class<?> type) {
    if (TimeZone.class.isAssignableFrom(type)) {
      return orNull(TimeZone.class, "a time zone", JdkTexts::parseZone, TimeZone::getID);
    } else if (Charset.class.isAssignableFrom(type)) {
      return orNull(Charset.class, "the name of a charset", Charset::forName, Charset::name);
    } else if (ByteBuffer.class.isAssignableFrom(type)) {
      return of(
          ByteBuffer.class,
          "Base64",
          text -> ByteBuffer.wrap(Base64Codec.decode(text)),
          JdkTexts::remainingOf);
    } else if (type.getName().startsWith("java.net.Inet")
        && InetAddress.class.isAssignableFrom(type)) {
      return orNull(
          InetAddress.class,
          "an IP address, not a host's name,",
          text -> (InetAddress) type.cast(Addresses.parse(text)),
          InetAddress::getHostAddress);
    }
    return null;
  }

  Codec path() {
    return jackson
        ? orNull(Path.class, "a path", JdkTexts::parseFileUri, path -> path.toUri().toString())
        : of(Path.class, "a path", Path::of, Path::toString);
  }

  private static <T> Codec of(
      Class<T> type, String expected, Function<String, T> parse, Function<T, String> format) {
    return new ConvertedText<>(type, expected, false, parse, format);
  }

  private <T> Codec orNull(
      Class<T> type, String expected, Function<String, T> parse, Function<T, String> format) {
    return new ConvertedText<>(type, expected, jackson, parse, format);
  }

  private String tagOf(Locale locale) {
    return jackson && locale.equals(Locale.ROOT) ? "" : locale.toLanguageTag();
  }

  private static Pattern compile(String text) {
    if (text.length() > LONGEST_PATTERN) {
      throw new IllegalArgumentException();
    }
    return Pattern.compile(text);
  }

  /** Puts the flags that were given apart from the expression into it. */
  private static String withFlags(Pattern pattern) {
    int flags = pattern.flags();
    String text =
        (flags & Pattern.LITERAL) != 0 ? Pattern.quote(pattern.pattern()) : pattern.pattern();
    StringBuilder letters = new StringBuilder();
    String byBit = "dixm su U"; // in the order of their bits; two have no letter
    for (int bit = 0; bit < byBit.length(); bit++) {
      if ((flags >> bit & 1) != 0 && byBit.charAt(bit) != ' ') {
        letters.append(byBit.charAt(bit));
      }
    }
    return flags == 0 || letters.isEmpty() || text.startsWith("(?" + letters + ")")
        ? text
        : "(?" + letters + ")" + text;
  }

  /** {@link TimeZone#getTimeZone(String)} takes any name that it does not know for GMT. */
  private static TimeZone parseZone(String text) {
    TimeZone zone = TimeZone.getTimeZone(text);
    return zone.getID().equals("GMT") && !text.equals("GMT")
        ? TimeZone.getTimeZone(ZoneId.of(text))
        : zone;
  }

  private static String remainingOf(ByteBuffer buffer) {
    return ISO_8859_1.decode(Base64.getEncoder().encode(buffer.duplicate())).toString();
  }

  private static Path parseFileUri(String text) {
    return text.startsWith("file:") ? Path.of(URI.create(text)) : Path.of(text);
  }
}
