package org.sojourn.compiler;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.sojourn.analysis.system.StateFunction;
import org.sojourn.analysis.system.TimedSystem;

/** Builds models from the declarations of a net. */
final class Nets {
  private Nets() {}

  static Model model(String declarations) {
    return Models.parse("net N { " + declarations + " }", "n.sjn", Map.of());
  }

  static TimedSystem system(String declarations) {
    return model(declarations).system();
  }

  static StateFunction reward(Model model, String expression) {
    return model
        .transientAt(List.of(expression), List.of(BigDecimal.ONE), null, false)
        .rewards()
        .get(0)
        .function();
  }

  /** Returns the errors and warnings. */
  static List<Problem> problems(String declarations) {
    try {
      return model(declarations).warnings();
    } catch (InvalidModelException invalid) {
      return invalid.problems();
    }
  }

  static void assertSays(String words, String message) {
    assertTrue(message.contains(words), message);
  }
}
