package org.sojourn.benchmarks;

/** The contestants. */
enum Tool {
  SOJOURN("Sojourn", "-Xmx256m"),
  SIRIO("Sirio", "-Xmx6g");

  final String title;
  final String heapOption;

  Tool(String title, String heapOption) {
    this.title = title;
    this.heapOption = heapOption;
  }

  Run solve(Work work) {
    return (this == SOJOURN ? work.sojourn() : work.sirio()).get();
  }
}
