package org.sojourn.markov.chain;

import java.util.Arrays;
import java.util.List;
import org.sojourn.math.chain.Components;

/**
 * Where a chain may end up. A chain with one closed class may count its other states to it.
 *
 * @param classOf for each state the number of its closed class, or {@link #PASSING}
 */
public record ClosedClasses(int[] classOf, int count) {
  /** The class of a state that is left for good sooner or later. */
  public static final int PASSING = -1;

  private static final int MOST_SWEEPS = 40;

  /** Finds the classes of the graph that has the edges of all these chains. */
  public static ClosedClasses of(List<Chain> layers) {
    int size = layers.get(0).size();
    int[] classOf = new int[size];
    if (allReturnToFirst(layers, size)) {
      return new ClosedClasses(classOf, 1);
    }
    int[][] successors = new int[size][];
    Arrays.setAll(successors, state -> successors(layers, state));
    Components components = new Components(successors);
    int[] numbers = new int[components.count()];
    int count = 0;
    for (int component = 0; component < numbers.length; component++) {
      numbers[component] = components.isClosed(component) ? count++ : PASSING;
    }
    Arrays.setAll(classOf, state -> numbers[components.of(state)]);
    return new ClosedClasses(classOf, count);
  }

  /** Returns the classes of some states, at least one of each class. */
  public ClosedClasses among(int[] states) {
    int[] selected = new int[states.length];
    Arrays.setAll(selected, index -> classOf[states[index]]);
    return new ClosedClasses(selected, count);
  }

  /** Returns the states of each class in rising order, and writes each state's place there. */
  int[][] members(int[] positions) {
    int[] sizes = new int[count];
    for (int state = 0; state < classOf.length; state++) {
      positions[state] = classOf[state] == PASSING ? 0 : sizes[classOf[state]]++;
    }
    int[][] members = new int[count][];
    for (int number = 0; number < count; number++) {
      members[number] = new int[sizes[number]];
    }
    for (int state = 0; state < classOf.length; state++) {
      if (classOf[state] != PASSING) {
        members[classOf[state]][positions[state]] = state;
      }
    }
    return members;
  }

  /** The usual case, which a few sweeps show without the memory that components take. */
  private static boolean allReturnToFirst(List<Chain> layers, int size) {
    boolean[] returns = new boolean[size];
    returns[0] = true;
    int found = 1;
    for (int sweep = 0, before = 0; sweep < MOST_SWEEPS && before < found; sweep++) {
      before = found;
      for (Chain layer : layers) {
        found += layer.edges() == 0 ? 0 : spread(layer, returns, sweep % 2 == 0);
      }
    }
    return found == size;
  }

  private static int spread(Chain layer, boolean[] returns, boolean upward) {
    int found = 0;
    for (int step = 0; step < returns.length; step++) {
      int state = upward ? step : returns.length - 1 - step;
      for (int edge = layer.begin(state); !returns[state] && edge < layer.end(state); edge++) {
        returns[state] = returns[layer.target(edge)];
        found += returns[state] ? 1 : 0;
      }
    }
    return found;
  }

  private static int[] successors(List<Chain> layers, int state) {
    int count = 0;
    for (Chain layer : layers) {
      count += layer.end(state) - layer.begin(state);
    }
    int[] successors = new int[count];
    for (Chain layer : layers) {
      int degree = layer.end(state) - layer.begin(state);
      count -= degree;
      System.arraycopy(layer.targets, layer.begin(state), successors, count, degree);
    }
    return successors;
  }
}
