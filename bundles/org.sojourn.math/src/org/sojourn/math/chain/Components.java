package org.sojourn.math.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The strongly connected components of a graph, by Tarjan's algorithm without recursion. */
public final class Components {
  private final int[][] successors;
  private final int[] componentOf;
  private final List<int[]> members = new ArrayList<>();

  /** Takes the successors of each node. An edge never leads to a component of higher number. */
  public Components(int[][] successors) {
    int size = successors.length;
    this.successors = successors;
    this.componentOf = new int[size];
    Arrays.fill(componentOf, -1);
    int[] order = new int[size];
    int[] lowest = new int[size];
    int[] nextEdge = new int[size];
    int[] path = new int[size];
    int[] open = new int[size];
    int opened = 0;
    int visited = 0;
    for (int root = 0; root < size; root++) {
      int depth = order[root] == 0 ? 0 : -1;
      path[0] = root;
      while (depth >= 0) {
        int node = path[depth];
        if (order[node] == 0) {
          order[node] = ++visited;
          lowest[node] = visited;
          open[opened++] = node;
        }
        if (nextEdge[node] < successors[node].length) {
          int next = successors[node][nextEdge[node]++];
          if (order[next] == 0) {
            path[++depth] = next;
          } else if (componentOf[next] < 0) {
            lowest[node] = Math.min(lowest[node], order[next]);
          }
          continue;
        }
        if (lowest[node] == order[node]) {
          opened = close(open, opened, node);
        }
        if (--depth >= 0) {
          lowest[path[depth]] = Math.min(lowest[path[depth]], lowest[node]);
        }
      }
    }
  }

  private int close(int[] open, int opened, int root) {
    int first = opened;
    do {
      componentOf[open[--first]] = members.size();
    } while (open[first] != root);
    members.add(Arrays.copyOfRange(open, first, opened));
    return first;
  }

  /** Returns the number of components. */
  public int count() {
    return members.size();
  }

  /** Returns the component of a node. */
  public int of(int node) {
    return componentOf[node];
  }

  /** Returns the nodes of a component. */
  public int[] members(int component) {
    return members.get(component).clone();
  }

  /** Tells whether no edge leaves a component. */
  public boolean isClosed(int component) {
    for (int node : members.get(component)) {
      for (int next : successors[node]) {
        if (componentOf[next] != component) {
          return false;
        }
      }
    }
    return true;
  }
}
