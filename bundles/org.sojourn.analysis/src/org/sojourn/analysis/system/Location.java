package org.sojourn.analysis.system;

import java.io.Serializable;

/** A place in a file. Lines and columns count from 1, and are 0 where the file has none. */
public record Location(String file, int line, int column) implements Serializable {
  @Override
  public String toString() {
    return line == 0 ? file : file + ":" + line + ":" + column;
  }
}
