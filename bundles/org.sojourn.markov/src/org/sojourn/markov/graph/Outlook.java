package org.sojourn.markov.graph;

/** How a variable that has grown large seems to behave further out. */
enum Outlook {
  /** It may be bounded, or something changes that a cut-off would hide. */
  CHANGING,
  /** It can grow for ever, in the same way as here. */
  ENDLESS,
  /** It can grow for ever, but less and less readily. */
  EASING
}
