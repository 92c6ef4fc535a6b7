package org.sluicejson.core.internal;

import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.WriteOptions;

/** Options for text that the library writes only to read it back, which no limit should refuse. */
public final class Trusted {
  /** Accepts all that {@link #WRITE} gives. */
  public static final ParseOptions PARSE =
      ParseOptions.defaults()
          .allowInfinityAndNan(true)
          .maxDepth(Integer.MAX_VALUE)
          .maxNumberLength(Integer.MAX_VALUE)
          .maxKeyLength(Long.MAX_VALUE)
          .maxStringLength(Long.MAX_VALUE);

  /** Loses nothing. */
  public static final WriteOptions WRITE =
      WriteOptions.defaults().nonFinite(WriteOptions.NonFinite.LITERAL);

  /** Refuses nothing, for {@code toString}. */
  public static final WriteOptions DISPLAY = WRITE.replaceLoneSurrogates(true);

  private Trusted() {}
}
