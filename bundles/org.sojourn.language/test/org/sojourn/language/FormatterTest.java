package org.sojourn.language;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class FormatterTest {
  @Test
  void leavesAFormattedTextAlone() {
    assertEquals(Editor.EVERYTHING, Editor.format(Editor.EVERYTHING));
  }

  @Test
  void undoesStraySpaces() {
    String loose =
        Editor.EVERYTHING.replace(", ", "  ,").replace("(", " ( ").replaceAll("\n +", "\n\t");
    assertEquals(Editor.EVERYTHING, Editor.format(loose));
  }

  @Test
  void spreadsDeclarationsAndKeepsBreaksWithinThem() {
    assertEquals(
        """
        net N {
          place A = 1,
            B
          transition t: A -> B { delay shape { on [0, 1]: x^2 } when A }
          reward r = A
            + B
        }
        """,
        Editor.format(
            "\n\nnet N{place A=1,\nB transition t:A->B{delay shape{on[0,1]:x ^ 2}when A}reward r=A\n+B}"));
  }

  @Test
  void leavesABrokenTextAlone() {
    String broken = "net N{place A=\n transition t:A->{ ";
    assertEquals(broken, Editor.format(broken));
  }
}
