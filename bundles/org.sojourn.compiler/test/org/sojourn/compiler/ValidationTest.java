package org.sojourn.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.analysis.system.Location;

/** Each row has a text at fault, the code that it must get, and a similar text that passes. */
class ValidationTest {
  private static void assertOnlyTheFirstGets(String code, String faulty, String sound) {
    assertEquals(
        List.of(code), Nets.problems(faulty).stream().map(Problem::code).distinct().toList());
    assertEquals(List.of(), Nets.problems(sound));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          place A const A = 1             ; duplicate-name    ; place A const a = 1
          const a = b, b = a              ; cyclic-definition ; const a = b, b = 1
          place A reward r = r + A        ; cyclic-definition ; place A reward r = A
          const a = 1 / 0                 ; invalid-value     ; const a = 0 && 1 / 0
          const a = 1e1001                ; limit-exceeded    ; const a = 1e1000
          const a = 9^9^9^9               ; invalid-value     ; const a = 9^9
          const a = log(2)                ; unknown-function  ; const a = exp(2)
          const a = min(2)                ; argument-count    ; const a = min(2, 3)
          const a = 1 < 2 < 3             ; chained-comparison; const a = (1 < 2) < 3
          place A = 0.5                   ; invalid-value     ; place A = 0.5 * 2
          place A = -1                    ; invalid-value     ; place A = 0
          place A = 2^31                  ; invalid-value     ; place A = 2^31 - 1
          place A, B = A                  ; misplaced         ; const A = 1 place B = A
          place A measure m = A           ; misplaced         ; place A measure m = mean(A)
          place A reward r = mean(A)      ; misplaced         ; place A reward r = A
          resource r reward s = r         ; misplaced         ; place r reward s = r
          place A layout {A at 0,0 A at 1,1} ; duplicate-position ; place A layout {A at 0,0}
          """)
  void declarations(String faulty, String code, String sound) {
    assertOnlyTheFirstGets(code, faulty, sound);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          delay uniform(2, 1)       ; reversed-bounds           ; delay uniform(1, 1)
          delay triangular(1, 3, 2) ; reversed-bounds           ; delay triangular(1, 2, 2)
          delay uniform(0, inf)     ; invalid-value             ; delay interval(0, inf)
          delay deterministic(-1)   ; invalid-value             ; delay deterministic(0)
          delay deterministic(A)    ; misplaced                 ; delay exponential(A)
          delay deterministic(2^.5) ; time-rounded              ; delay deterministic(4^.5)
          delay exponential(-1)     ; invalid-value             ; delay exponential(0)
          delay exponential(1e-400) ; invalid-value             ; delay exponential(1e-64)
          delay erlang(2.5, 1)      ; invalid-value             ; delay erlang(2, 1)
          delay erlang(2, 0)        ; invalid-value             ; delay erlang(2, 0.1)
          delay erlang(1001, 1)     ; limit-exceeded            ; delay erlang(1000, 1)
          update A = 1, A = 2       ; duplicate-update          ; update A = 1
          weight -1                 ; invalid-value             ; weight 0
          precedence 0.5            ; invalid-value             ; precedence -1
          priority 1                ; priority-without-resource ; uses r priority 1
          uses r priority 7         ; equal-priorities          ; uses r priority 8
          """)
  void clauses(String faulty, String code, String sound) {
    String net =
        "resource r place A transition u: -> { uses r priority 7 } transition t: -> { %s }";
    assertOnlyTheFirstGets(code, net.formatted(faulty), net.formatted(sound));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          on [0, 2]: 1.5 - x               ; negative-density  ; on [0, 2]: 2 - x
          on [0, 2]: x * (1.5 - x)^3       ; negative-density  ; on [0, 2]: x * (1.5 - x)^2
          on [0, inf]: (3 - x) * exp(-x)   ; negative-density  ; on [0, inf]: (3 + x) * exp(-x)
          on [0, 1]: 1 - 1.00001 * x       ; density-dip       ; on [0, 1]: 1 - 2 * x + x^2
          on [0, inf]: 1                   ; infinite-mass     ; on [0, 9]: 1
          on [0, inf]: exp(x)              ; infinite-mass     ; on [0, inf]: 1 / exp(x)
          on [0, 2]: 1 on [1, 3]: 1        ; overlapping-pieces; on [1, 3]: 1 on [0, 1]: 1
          on [2, 1]: 1                     ; reversed-bounds   ; on [1, 2]: 1
          on [0, 1]: x - x                 ; zero-mass         ; on [0, 1]: 0 at 1: 1
          at 1: -1 at 2: 3                 ; invalid-value     ; at 1: 0 at 2: 3
          on [1, 2]: 1 / x                 ; not-expolynomial  ; on [1, 2]: x / 2
          on [1, 2]: x^0.5                 ; not-expolynomial  ; on [1, 2]: 0.5^x
          on [1, 2]: exp(-x^2)             ; not-expolynomial  ; on [1, 2]: exp(-x)^2
          on [0, 1]: x^201                 ; limit-exceeded    ; on [0, 1]: x^200
          """)
  void shapes(String faulty, String code, String sound) {
    String net = "transition t: -> { delay shape { %s } }";
    assertOnlyTheFirstGets(code, net.formatted(faulty), net.formatted(sound));
  }

  @Test
  void aDensityWarnsIfItsMassIsOff() {
    String net = "transition t: -> { delay density { on [0, 1]: %s } }";
    assertOnlyTheFirstGets("density-rescaled", net.formatted("1.0011"), net.formatted("1.001"));
  }

  @Test
  void aProblemPointsAtTheElementAtFault() {
    assertEquals(
        List.of(
            new Problem(
                Problem.Severity.ERROR,
                new Location("n.sjn", 2, 36),
                "negative-density",
                "the density of 'work' is negative: -0.5 at x = 2")),
        Nets.problems("\ntransition work: -> { delay shape {on [0, 2]: 1.5 - x } }"));
  }

  @Test
  void rewardsThatDoubleAtEachStepAreRefused() {
    StringBuilder net = new StringBuilder("place A reward r0 = A");
    for (int i = 0; i < 100; i++) {
      net.append(" reward r%s = r%2$s + r%2$s".formatted(i + 1, i));
    }
    assertEquals("limit-exceeded", Nets.problems(net.toString()).get(0).code());
  }
}
