package org.sluicejson.bind.internal.model;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.Naming;

/** Spells names as Jackson and Gson do, where they part words differently from {@link Naming}. */
@SuppressWarnings("ReferenceEquality") // the strategies are constants
public final class PeerNames {
  private PeerNames() {}

  /** Returns the strategy that stands for a given one under a preset. */
  public static @Nullable Naming under(Settings.Preset preset, @Nullable Naming naming) {
    if (naming == null || preset == Settings.Preset.NONE) {
      return naming;
    }
    return preset == Settings.Preset.JACKSON ? asJacksonSpells(naming) : asGsonSpells(naming);
  }

  static Naming asJacksonSpells(Naming naming) {
    if (naming == Naming.SNAKE_CASE) {
      return PeerNames::snake;
    } else if (naming == Naming.UPPER_CASE) {
      return name -> snake(name).toUpperCase(Locale.ROOT);
    }
    return naming == Naming.KEBAB_CASE ? name -> separated(name, '-') : naming;
  }

  /** Gson begins a word at every capital. */
  private static Naming asGsonSpells(Naming naming) {
    if (naming == Naming.UPPER_CASE) {
      return name -> name.replaceAll("(?<=.)(?=\\p{Lu})", "_").toUpperCase(Locale.ROOT);
    } else if (naming == Naming.SNAKE_CASE || naming == Naming.KEBAB_CASE) {
      String separator = naming == Naming.SNAKE_CASE ? "_" : "-";
      return name -> name.replaceAll("(?<=.)(?=\\p{Lu})", separator).toLowerCase(Locale.ROOT);
    }
    return naming;
  }

  /** A run of capitals begins one word, and one leading underscore is dropped. */
  private static String snake(String name) {
    return name.replaceFirst("^_", "")
        .replaceAll("(?<=[^\\p{Lu}_])(?=\\p{Lu})", "_")
        .toLowerCase(Locale.ROOT);
  }

  /** The last capital of a run begins a word of its own. */
  static String separated(String name, char separator) {
    return name.replaceAll(
            "(?<=\\P{Lu})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})", String.valueOf(separator))
        .toLowerCase(Locale.ROOT);
  }
}
