package org.sojourn.math.renewal;

/**
 * Cells of equal length from time 0, with a polynomial on each.
 *
 * @param step the length of a cell, in ticks
 * @param order the number of coefficients in a cell
 */
record Grid(long step, int cells, int order) {
  /** The moments of a kernel that decide its action on the cells' polynomials. */
  int moments() {
    return 2 * order;
  }
}
