package org.sojourn.language.reading;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sojourn.model.finding.Code;
import org.sojourn.model.finding.SourceFinding;

/** Turns offsets in a text into lines and columns, which count from 1. */
final class Lines {
  private final String text;
  private final int[] starts;

  Lines(String text) {
    this.text = text;
    this.starts =
        IntStream.rangeClosed(0, text.length())
            .filter(offset -> offset == 0 || text.charAt(offset - 1) == '\n')
            .toArray();
  }

  Spot at(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    int line = found >= 0 ? found : -found - 2;
    return new Spot(line + 1, offset - starts[line] + 1);
  }

  SourceFinding at(int offset, Code code, String message) {
    Spot place = at(offset);
    return new SourceFinding(code, place.line(), place.column(), message);
  }

  /** Returns the start of the XML tag that ends just before this line and column. */
  Spot tagStart(int line, int column) {
    int end = starts[Math.min(line, starts.length) - 1] + column - 1;
    return at(Math.max(0, text.lastIndexOf('<', end - 1)));
  }
}
