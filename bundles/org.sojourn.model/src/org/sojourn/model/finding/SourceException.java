package org.sojourn.model.finding;

import java.util.List;

/** A file that yields no model. */
public final class SourceException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<SourceFinding> findings;

  /** Gives the reasons, of which there is at least one. */
  public SourceException(List<SourceFinding> findings) {
    super(findings.get(0).message());
    this.findings = List.copyOf(findings);
  }

  /** Blames one place in the file. */
  public SourceException(Code code, int line, int column, String message) {
    this(List.of(new SourceFinding(code, line, column, message)));
  }

  /** Blames the file as a whole. */
  public SourceException(Code code, String message) {
    this(code, 0, 0, message);
  }

  /** Returns the reasons. */
  public List<SourceFinding> findings() {
    return findings;
  }
}
