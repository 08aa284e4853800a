package org.sojourn.engine.simulation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.system.State;

/**
 * The states that one thread has visited. When it is full it is emptied, which changes nothing
 * about a run but its speed.
 */
final class StateCache {
  /** A variable that sets this many records is taken to grow without end. */
  private static final int MOST_RECORDS = 1 << 18;

  private final Subject subject;
  private final int capacity;
  private final Map<State, Node> nodes = new HashMap<>();
  private final int[] highest;
  private final int[] records;
  private @Nullable Choice starts;
  private int entries;

  /** Holds at most about {@code capacity} states and choices. */
  StateCache(Subject subject, int capacity) {
    this.subject = subject;
    this.capacity = capacity;
    highest = new int[subject.system().variables().size()];
    records = new int[highest.length];
  }

  Choice starts() {
    if (starts == null) {
      starts =
          Choice.among(
              subject.system().starts().stream()
                  .filter(start -> start.probability() > 0)
                  .map(start -> Move.entering(start.state(), start.probability()))
                  .toList());
    }
    return starts;
  }

  /** Fills in the target of a move and its fresh clocks. */
  Node resolve(Move move) {
    Node node = node(move.outcome.next());
    int[] fresh = new int[node.held.length];
    int count = 0;
    for (int timer : node.held) {
      if (!move.outcome.kept().get(timer)) {
        fresh[count++] = timer;
      }
    }
    move.fresh = Arrays.copyOf(fresh, count);
    move.target = node;
    return node;
  }

  Node node(State state) {
    if (entries >= capacity) {
      nodes.clear();
      starts = null;
      entries = 0;
    }
    Node node = nodes.get(state);
    if (node == null) {
      noteRecords(state);
      node = new Node(subject, state);
      nodes.put(state, node);
      entries++;
    }
    return node;
  }

  /** Fills in one entry of {@link Node#alone}. */
  Choice alone(Node node, int index) {
    int clocks = node.clocks.length;
    BitSet due = new BitSet();
    due.set(index < clocks ? node.clocks[index] : node.exponentials[index - clocks]);
    Choice choice = ask(node, due);
    node.alone[index] = choice;
    return choice;
  }

  /** Returns what follows a tie. The set is not kept. */
  Choice tie(Node node, BitSet due) {
    Map<BitSet, Choice> ties = node.ties;
    if (ties == null) {
      ties = new HashMap<>();
      node.ties = ties;
    }
    Choice choice = ties.get(due);
    if (choice == null) {
      BitSet copy = (BitSet) due.clone();
      choice = ask(node, copy);
      ties.put(copy, choice);
    }
    return choice;
  }

  /** Fills in {@link Node#values}. */
  double[] evaluate(Node node) {
    double[] values = new double[subject.functions().size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = subject.functions().get(i).valueIn(node.state);
    }
    node.values = values;
    return values;
  }

  private Choice ask(Node node, BitSet due) {
    Choice choice = Choice.among(subject.system().outcomes(node.state, due));
    entries += choice.moves().length;
    return choice;
  }

  private void noteRecords(State state) {
    for (int variable = 0; variable < highest.length; variable++) {
      if (state.get(variable) > highest[variable]) {
        highest[variable] = state.get(variable);
        if (++records[variable] > MOST_RECORDS) {
          throw Growth.refusal(subject.system(), List.of(variable), highest[variable]);
        }
      }
    }
  }
}
