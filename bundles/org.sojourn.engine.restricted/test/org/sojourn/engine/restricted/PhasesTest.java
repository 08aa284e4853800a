package org.sojourn.engine.restricted;

import static org.sojourn.engine.restricted.Subject.assertAgree;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** An Erlang delay against its exponential phases, written out and solved as a Markov chain. */
class PhasesTest {
  private static final int STATES = 4;

  @Property(tries = 25, seed = "5")
  void randomNetAgreesWithItsPhases(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder whole = new StringBuilder("place S\n");
    StringBuilder phased = new StringBuilder("place S, Phase\n");
    // The timer runs in all states but the last, which the first moves make sure to reach.
    for (int move = 0; move < STATES + 3; move++) {
      int from = move < STATES ? move : random.nextInt(STATES);
      int to = move < STATES ? (move + 1) % STATES : random.nextInt(STATES);
      boolean resets = random.nextInt(3) == 0;
      String head =
          "transition m%s: -> { delay exponential(%s) when S == %s update S = %s"
              .formatted(move, (1 + random.nextInt(8)) / 4.0, from, to);
      whole.append(head).append(resets ? " reset g }\n" : " }\n");
      phased.append(head).append(resets || to == STATES - 1 ? ", Phase = 0 }\n" : " }\n");
    }
    int phases = 2 + random.nextInt(4);
    int rate = 1 + random.nextInt(5);
    String guard = "when S < " + (STATES - 1);
    String jump = "update S = if(S == 0, %s, S - 1)".formatted(random.nextInt(STATES));
    whole.append(
        "transition g: -> { delay erlang(%s, %s) %s %s }".formatted(phases, rate, guard, jump));
    phased.append(
        """
        transition phase: -> Phase { delay exponential(%s) %s inhibit %s * Phase }
        transition g: -> { delay exponential(%s) when Phase == %s %s, Phase = 0 }
        """
            .formatted(rate, guard, phases - 1, rate, phases - 1, jump));
    Subject general = Subject.of(whole.toString());
    Subject markov = Subject.of(phased.toString());
    assertAgree(markov.steady("S - 1", "throughput(g)"), general.steady("S - 1", "throughput(g)"));
    assertAgree(markov.meanTime("S == 2"), general.meanTime("S == 2"));
    String stop = random.nextBoolean() ? "S == 2" : null;
    boolean cumulative = random.nextBoolean();
    assertAgree(
        markov.course("S - 1", stop, cumulative, 0.4, 6),
        general.course("S - 1", stop, cumulative, 0.4, 6));
  }
}
