package org.sojourn.math.density;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.sojourn.math.zone.Zone;

/**
 * Chooses coordinates for a zone and an exponent: the tree whose box holds the least integral of
 * the exponential. That box hugs the zone where it matters, and the exponent decays along every
 * axis.
 */
final class Frames {
  /** Beyond this there are too many trees to try them all. */
  private static final int MOST_POINTS_TO_SEARCH = 7;

  private static final double LENGTH_WITHOUT_BOUNDS = 0x1p90;

  /** A tree in which point k + 1 hangs on {@code parents[k]} and carries {@code sides[k]}. */
  private static final class Tree {
    private final int[] parents;
    private final int[] sides;

    Tree(int[] parents, int[] sides) {
      this.parents = parents;
      this.sides = sides;
    }
  }

  private static final Map<Integer, List<Tree>> TREES = new ConcurrentHashMap<>();

  private Frames() {}

  static Frame fitting(Zone zone, Rate[] rates, double tick) {
    int size = zone.size();
    if (size == 1) {
      return Frame.POINT;
    }
    boolean search = size > 2 && size <= MOST_POINTS_TO_SEARCH && isSteep(zone, rates, tick);
    Tree tree = search ? lightest(zone, rates, tick) : narrowest(zone);
    Axis[] axes = new Axis[size - 1];
    for (int k = 0; k < axes.length; k++) {
      double slope = Frame.sumOver(tree.sides[k], rates).value() * tick;
      axes[k] = Axis.fitting(zone, k + 1, tree.parents[k], slope);
    }
    return new Frame(axes);
  }

  private static boolean isSteep(Zone zone, Rate[] rates, double tick) {
    double steepest = 0;
    for (Rate rate : rates) {
      steepest = Math.max(steepest, Math.abs(rate.value()) * tick);
    }
    for (int point = 1; point < zone.size() && steepest > 0; point++) {
      long width = zone.width(point, 0);
      if (width == Zone.UNBOUNDED || steepest * width > Axis.GENTLE) {
        return true;
      }
    }
    return false;
  }

  /** Prim's minimum spanning tree on the widths of the differences. */
  private static Tree narrowest(Zone zone) {
    int size = zone.size();
    int[] parents = new int[size - 1];
    int joined = 1;
    for (int step = 1; step < size; step++) {
      int child = -1;
      int parent = -1;
      for (int i = 1; i < size; i++) {
        for (int j = 0; j < size && (joined >> i & 1) == 0; j++) {
          if ((joined >> j & 1) == 1
              && (child < 0 || zone.width(i, j) < zone.width(child, parent))) {
            child = i;
            parent = j;
          }
        }
      }
      parents[child - 1] = parent;
      joined |= 1 << child;
    }
    return new Tree(parents, sidesOf(parents));
  }

  private static Tree lightest(Zone zone, Rate[] rates, double tick) {
    double[] slopes = new double[1 << zone.size()];
    for (int side = 2; side < slopes.length; side += 2) {
      slopes[side] = Frame.sumOver(side, rates).value() * tick;
    }
    List<Tree> trees = TREES.computeIfAbsent(zone.size(), Frames::allTrees);
    Tree best = trees.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (Tree tree : trees) {
      double exponent = 0;
      double volume = 1;
      for (int k = 0; k < tree.parents.length; k++) {
        double slope = slopes[tree.sides[k]];
        int parent = tree.parents[k];
        long width = zone.width(k + 1, parent);
        double length = width == Zone.UNBOUNDED ? LENGTH_WITHOUT_BOUNDS : (double) width;
        if (slope != 0) {
          long end = slope > 0 ? zone.upper(k + 1, parent) : zone.upper(parent, k + 1);
          exponent += end == Zone.UNBOUNDED ? Double.POSITIVE_INFINITY : Math.abs(slope) * end;
        }
        volume *= length / (1 + Math.abs(slope) * length);
      }
      double weight = exponent + Math.log(volume);
      if (weight < least) {
        least = weight;
        best = tree;
      }
    }
    return best;
  }

  private static List<Tree> allTrees(int size) {
    List<Tree> trees = new ArrayList<>();
    int candidates = (int) Math.round(Math.pow(size, size - 1));
    for (int code = 0; code < candidates; code++) {
      int[] parents = new int[size - 1];
      for (int k = 0, rest = code; k < parents.length; k++, rest /= size) {
        parents[k] = rest % size;
      }
      if (isTree(parents)) {
        trees.add(new Tree(parents, sidesOf(parents)));
      }
    }
    return trees;
  }

  private static boolean isTree(int[] parents) {
    for (int start = 1; start <= parents.length; start++) {
      int point = start;
      for (int step = 0; step < parents.length && point != 0; step++) {
        point = parents[point - 1];
      }
      if (point != 0) {
        return false;
      }
    }
    return true;
  }

  private static int[] sidesOf(int[] parents) {
    int[] sides = new int[parents.length];
    for (int start = 1; start <= parents.length; start++) {
      for (int point = start; point != 0; point = parents[point - 1]) {
        sides[point - 1] |= 1 << start;
      }
    }
    return sides;
  }
}
