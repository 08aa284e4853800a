package org.sojourn.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.system.ModelFault;
import org.sojourn.analysis.system.Outcome;
import org.sojourn.analysis.system.State;
import org.sojourn.analysis.system.TimedSystem;
import org.sojourn.analysis.system.Timer;

/** The rules of docs/language.md, one by one. Timers are numbered in the order of the text. */
class FiringTest {
  private static BitSet timers(int... numbers) {
    BitSet set = new BitSet();
    Arrays.stream(numbers).forEach(set::set);
    return set;
  }

  private static State start(TimedSystem system) {
    return system.starts().get(0).state();
  }

  private static Outcome fireFirst(String net) {
    TimedSystem system = Nets.system(net);
    return system.outcomes(start(system), timers(0)).get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          2 * A -> { }                           ; true
          3 * A -> { }                           ; false
          A + 2 * A -> { }                       ; false
          A + (A) * A -> { }                     ; false
          0 * B -> { }                           ; true
          -> { inhibit 2 * A }                   ; false
          -> { inhibit 3 * A, B }                ; true
          -> { inhibit 3 * A, A }                ; false
          -> { inhibit 0 * A, (B) * A }          ; true
          -> { inhibit (inf) * A, (A + inf) * A }; true
          -> { when A - 2 }                      ; false
          -> { when -0.5 }                       ; true
          (B - 1) * A -> { when B > 0 }          ; false
          (B + 1) * B -> { when A / B }          ; false
          """)
  void enabling(String transition, boolean enabled) {
    TimedSystem system = Nets.system("place A = 2, B  transition t: " + transition);
    assertEquals(enabled, system.active(start(system)).get(0));
  }

  @Test
  void multiplicitiesReadTheMarkingBeforeAndUpdatesThatAfter() {
    Outcome outcome =
        fireFirst(
            "place A = 3, B, C = 7  transition t: (A) * A -> (A + 1) * B { update B = C, C = B }");
    assertEquals(State.of(0, 7, 4), outcome.next());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          A -> { }                      ; B -> { }             ; true
          B -> B { }                    ; B -> { }             ; false
          A -> A { }                    ; A -> { }             ; true
          B -> { update B = 1 }         ; B -> { }             ; false
          B -> B { }                    ; -> { when B == 1 }   ; false
          A -> C { }                    ; B -> { inhibit C }   ; false
          A -> C { update C = 0 }       ; B -> { inhibit C }   ; true
          A -> { update B = 0 }         ; B -> { }             ; false
          A -> { reset u }              ; B -> { }             ; false
          B -> C { }                    ; C -> { }             ; false
          """)
  void persistence(String fired, String other, boolean persists) {
    Outcome outcome =
        fireFirst("place A = 2, B = 1, C  transition t: " + fired + "  transition u: " + other);
    assertEquals(timers(0), outcome.fired());
    assertEquals(persists ? timers(1) : timers(), outcome.kept());
  }

  @Test
  void precedenceComesBeforeWeightAndTheLosersStayDue() {
    TimedSystem system =
        Nets.system(
            """
            place A = 3
            transition low: -> { weight 100 }
            transition one: -> { precedence 1 }
            transition three: -> { precedence 1 weight A }
            transition never: -> { precedence 1 weight A - 3 }
            """);
    List<Outcome> outcomes = system.outcomes(start(system), timers(0, 1, 2, 3));
    assertEquals(
        List.of(
            new Outcome(0.25, State.of(3), timers(1), timers(0, 2, 3)),
            new Outcome(0.75, State.of(3), timers(2), timers(0, 1, 3))),
        outcomes);
  }

  @Test
  void aSuspendedTransitionStillSuspendsOthers() {
    TimedSystem system =
        Nets.system(
            """
            resource r, s
            transition high: -> { uses r priority 1 }
            transition middle: -> { uses r, s priority 2 }
            transition low: -> { uses s priority 3 }
            transition equal: -> { uses r priority 1 }
            transition free: -> { }
            """);
    State state = start(system);
    assertEquals(timers(0, 3, 4), system.progressing(state, system.active(state)));
    assertEquals(timers(1), system.progressing(state, timers(1, 2)));
    assertEquals(timers(0, 2), system.progressing(state, timers(0, 2)));
    assertEquals(
        List.of(false, true, true, false, false),
        system.timers().stream().map(Timer::suspendable).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          -> { update A = A - 2 } ; that 't' gives to 'A' is -1, which is negative, when A = 1
          -> { update A = A / 2 } ; that 't' gives to 'A' is 0.5, which is not a whole number
          -> (A / 3) * B { }      ; arc between 'B' and 't' is 0.333333333333
          (-A) * B -> { }         ; arc between 'B' and 't' is -1
          -> { when A / B }       ; the enabling function of 't' divides by zero, when A = 1, B = 0
          -> { weight -A }        ; the weight of 't' is -1
          -> { weight B }         ; 't', 'u' are due together in {A = 1}, and all have weight 0
          """)
  void faultsNameTheTransitionAndThePlace(String transition, String message) {
    TimedSystem system =
        Nets.system(
            "place A = 1, B\ntransition t: " + transition + " transition u: -> { weight 0 }");
    ModelFault fault =
        assertThrows(ModelFault.class, () -> system.outcomes(start(system), timers(0, 1)));
    Nets.assertSays(message, fault.getMessage());
    assertEquals(2, fault.location().line());
  }

  @Test
  void aRateFollowsTheMarkingAndIsNeverNegativeNorLostToUnderflow() {
    TimedSystem system =
        Nets.system("place A, B transition t: -> { delay exponential((3 - A) / A * 0.1^B) }");
    assertEquals(0.5, system.rate(State.of(2, 0), 0));
    assertEquals(0, system.rate(State.of(3, 0), 0));
    for (State faulty : List.of(State.of(0, 0), State.of(4, 0), State.of(1, 400))) {
      Nets.assertSays(
          "the rate of 't'",
          assertThrows(ModelFault.class, () -> system.rate(faulty, 0)).getMessage());
    }
  }

  @Test
  void aWeightIsCheckedEvenWithoutARival() {
    assertThrows(ModelFault.class, () -> fireFirst("place A = 1 transition t: -> { weight -A }"));
    assertEquals(1, fireFirst("place A transition t: -> { weight A }").probability());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-> A { }", "-> { update A = A^3 }", "-> (A * 1e30) * A { }"})
  void aPlaceNeverWrapsAround(String transition) {
    String net = "place A = 2147483647 transition t: " + transition;
    Nets.assertSays("'A'", assertThrows(LimitException.class, () -> fireFirst(net)).getMessage());
  }

  /** The oracle applies the manual's rule to every transition in all three markings. */
  @Property(tries = 150, seed = "1")
  void persistenceInRandomNetsIsAsDefined(@ForAll long seed) {
    Random random = new Random(seed);
    int[][] taken = new int[6][];
    StringBuilder net = new StringBuilder("place p0, p1, p2, p3");
    for (int t = 0; t < taken.length; t++) {
      taken[t] = random.ints(2, 0, 4).toArray();
      net.append(" transition t%s: p%s + p%s -> ".formatted(t, taken[t][0], taken[t][1]));
      net.append(
          "p%s { inhibit 3 * p%s when p%s != 1 + p%s update p%s = p%s }"
              .formatted(random.ints(6, 0, 4).boxed().toArray()));
    }
    TimedSystem system = Nets.system(net.toString());
    for (int marking = 0; marking < 20; marking++) {
      State before = State.of(random.ints(4, 0, 4).toArray());
      for (int t : system.active(before).stream().toArray()) {
        Outcome outcome = system.outcomes(before, timers(t)).get(0);
        int[] between = before.toArray();
        Arrays.stream(taken[t]).forEach(place -> between[place]--);
        BitSet persisting = system.active(before);
        persisting.and(system.active(State.of(between)));
        persisting.and(system.active(outcome.next()));
        persisting.clear(t);
        assertEquals(persisting, outcome.kept(), net::toString);
      }
    }
  }
}
