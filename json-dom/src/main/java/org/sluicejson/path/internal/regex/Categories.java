package org.sluicejson.path.internal.regex;

/** Unicode's general categories, as masks with a bit for each {@link Character#getType} value. */
final class Categories {
  /** The two-letter names in the order of those values, of which 17 is not used. */
  private static final String NAMES =
      "CnLuLlLtLmLoMnMeMcNdNlNoZsZlZpCcCf??CoCsPdPsPePcPoSmScSkSoPiPf";

  private Categories() {}

  /** Returns the mask of a name of one or two letters, or 0 if I-Regexp has no such category. */
  static int named(String name) {
    if (name.isEmpty() || name.charAt(0) == '?' || name.equals("Cs")) {
      return 0;
    }
    int mask = 0;
    for (int type = 0; 2 * type < NAMES.length(); type++) {
      if (name.length() <= 2 && NAMES.startsWith(name, 2 * type)) {
        mask |= 1 << type;
      }
    }
    return mask;
  }

  static boolean contains(int mask, int c) {
    return mask != 0 && (mask >>> Character.getType(c) & 1) != 0;
  }
}
