package org.sojourn.report;

import java.util.regex.Pattern;

/** Keeps the names that users choose from being taken for anything but text. */
final class Names {
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\x{FFFE}\\x{FFFF}]");
  private static final Pattern FORMULA = Pattern.compile("\\s*[-=+@]|[\\t\\r]");

  private Names() {}

  /** Blanks what would break a row, steer a terminal or be illegal in XML. */
  static String printable(String name) {
    return UNPRINTABLE.matcher(name).replaceAll(" ");
  }

  /** Puts an apostrophe before what a spreadsheet would evaluate. */
  static String inert(String name) {
    return FORMULA.matcher(name).lookingAt() ? "'" + name : name;
  }
}
