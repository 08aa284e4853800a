package org.sojourn.model.names;

import java.util.Collection;
import java.util.Locale;

/** Guesses what a misspelt word was meant to be. */
public final class Spelling {
  private static final int LONGEST_WORD = 64;
  private static final int LETTERS_PER_SLIP = 3;

  private Spelling() {}

  /** Returns "; did you mean '...'?" for the nearest candidate, or nothing if none is near. */
  public static String suggestion(String word, Collection<String> candidates) {
    if (word.length() > LONGEST_WORD) {
      return "";
    }
    String suggestion = "";
    int toBeat = Math.max(1, word.length() / LETTERS_PER_SLIP) + 1;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - word.length()) < toBeat && !candidate.equals(word)) {
        int slips = distance(word.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
        if (slips < toBeat && slips < Math.max(word.length(), candidate.length())) {
          toBeat = slips;
          suggestion = "; did you mean '" + candidate + "'?";
        }
      }
    }
    return suggestion;
  }

  /** Counts the letters to insert, delete, replace or swap with a neighbour. */
  private static int distance(String from, String to) {
    int[][] cost = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1 && j > 1 && swapped(from, i - 2, to, j - 2)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[from.length()][to.length()];
  }

  private static boolean swapped(String from, int i, String to, int j) {
    return from.charAt(i) == to.charAt(j + 1) && from.charAt(i + 1) == to.charAt(j);
  }
}
