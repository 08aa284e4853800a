package org.sojourn.tests.engines;

import java.util.Random;
import java.util.SplittableRandom;

/** Draws small bounded nets with all kinds of delay, guards, updates and resets. */
final class RandomNets {
  static final int PLACES = 3;
  private static final int CAPACITY = 2;

  private final Random random;

  private RandomNets(long seed) {
    // Neighbouring seeds would give Random nearly the same first numbers.
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  /** Returns a net whose times are all multiples of its constant {@code u}. */
  static String draw(long seed, String unit) {
    return "const u = " + unit + "\n" + new RandomNets(seed).body();
  }

  private String body() {
    StringBuilder net = new StringBuilder();
    net.append("resource cpu place p0 = 1, p1 = %s, p2%n".formatted(random.nextInt(2)));
    int transitions = 2 + random.nextInt(4);
    boolean preemptive = chance(0.1);
    boolean markovian = chance(0.15);
    for (int index = 0; index < transitions; index++) {
      String from = index < PLACES && chance(0.7) ? "p" + index : place();
      String to = place();
      String arcs = chance(0.15) ? "-> " + to : from + " -> " + (chance(0.1) ? "" : to);
      String delay = delay(markovian);
      if (delay.equals("immediate") && (from.equals(to) || arcs.startsWith("->")) && chance(0.9)) {
        // Such a transition mostly stops time, which leaves nothing to compare.
        delay = "exponential(1 / u)";
      }
      net.append("transition t%s: %s { delay %s".formatted(index, arcs, delay));
      net.append(
          from.equals(to) && arcs.startsWith("p") ? "" : " inhibit " + CAPACITY + " * " + to);
      net.append(chance(0.2) ? " when " + place() + pick(" == 0", " > 0", " < 2") : "");
      net.append(chance(0.2) ? " update " + place() + " = " + pick("0", "1", "min(1, p0)") : "");
      net.append(chance(0.15) ? " reset t" + random.nextInt(transitions) : "");
      net.append(chance(0.3) ? " weight " + pick("2", "0.5", "1 + p1") : "");
      net.append(chance(0.15) ? " precedence 1" : "");
      net.append(preemptive && chance(0.6) ? " uses cpu priority " + (index + 1) : "");
      net.append(" }\n");
    }
    return net.toString();
  }

  private String delay(boolean markovian) {
    int start = random.nextInt(3);
    String low = time(start);
    String high = time(start + 1 + random.nextInt(3));
    String rate = pick("0.5", "1", "2") + " / u";
    return switch (random.nextInt(markovian ? 4 : 13)) {
      case 0 -> "immediate";
      case 1, 2 -> "exponential(" + rate + ")";
      case 3 -> "exponential((1 + " + place() + ") * " + rate + ")";
      case 4, 5, 6 -> "deterministic(" + high + ")";
      case 7, 8 -> "uniform(" + low + ", " + high + ")";
      case 9 -> "erlang(" + (2 + random.nextInt(2)) + ", 2 * " + rate + ")";
      case 10 -> "triangular(" + low + ", " + high + ", " + time(6) + ")";
      case 11 -> "shape { on [" + low + ", " + high + "]: x * exp(-x * " + rate + ") }";
      default -> "shape { at " + low + ": 1 on [" + high + ", " + time(6) + "]: 1 / u }";
    };
  }

  private static String time(int halves) {
    return halves + " * u / 2";
  }

  private String place() {
    return "p" + random.nextInt(PLACES);
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
