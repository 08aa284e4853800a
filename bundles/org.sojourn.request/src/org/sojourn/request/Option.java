package org.sojourn.request;

import java.util.function.Function;

/**
 * One setting of an analysis. Its flag, its field in a dialog and its checks all come from here.
 *
 * @param flag what the command line calls it; for operands, only in messages
 * @param label what a dialog calls it
 * @param placeholder what stands for the value in the help
 * @param fallback what applies without the option, in words; empty if that goes without saying
 * @param parser throws {@link IllegalArgumentException} with what is wrong with a text
 */
public record Option<T>(
    Kind kind,
    String flag,
    String label,
    String placeholder,
    String description,
    String fallback,
    Function<String, T> parser) {
  /** How many values an option takes. */
  public enum Kind {
    SWITCH,
    SINGLE,
    REPEATED,
    /** Several in order, which on the command line follow the file and have no flag. */
    OPERANDS
  }

  T parse(String text) {
    try {
      return parser.apply(text);
    } catch (IllegalArgumentException wrong) {
      throw new OptionException(this, String.valueOf(wrong.getMessage()));
    }
  }
}
