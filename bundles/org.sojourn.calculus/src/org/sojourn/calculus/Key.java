package org.sojourn.calculus;

import java.util.Arrays;

/**
 * A few values that serve together as the key of a map. A record would do, but the JVM takes tens
 * of milliseconds to link each record's equality, which is much of a small analysis.
 */
final class Key {
  private final Object[] parts;

  Key(Object... parts) {
    this.parts = parts;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Key key && Arrays.equals(parts, key.parts);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(parts);
  }
}
