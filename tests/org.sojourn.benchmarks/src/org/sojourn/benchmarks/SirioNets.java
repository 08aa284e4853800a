package org.sojourn.benchmarks;

import static org.oristool.models.stpn.trees.StochasticTransitionFeature.newDeterministicInstance;
import static org.oristool.models.stpn.trees.StochasticTransitionFeature.newErlangInstance;
import static org.oristool.models.stpn.trees.StochasticTransitionFeature.newExponentialInstance;
import static org.oristool.models.stpn.trees.StochasticTransitionFeature.newUniformInstance;

import java.math.BigDecimal;
import java.util.List;
import org.oristool.math.OmegaBigDecimal;
import org.oristool.math.function.GEN;
import org.oristool.math.function.PartitionedGEN;
import org.oristool.models.stpn.trees.StochasticTransitionFeature;

/** The nets of {@code tests/models} as Sirio takes them. */
final class SirioNets {
  private SirioNets() {}

  static SirioNet workflow() {
    GEN query = piece(1 / (1 - 4 * Math.exp(-3)), " * x^1 * Exp[-1 x]", 0, new OmegaBigDecimal(3));
    return new SirioNet("a1 b1 c1 d1", "a2 a3 b2 b3 c2 d2 Done")
        .transition("fetch", "a1", "a2", newUniformInstance("1", "3"))
        .transition("decode", "a2", "a3", newUniformInstance("0", "2"))
        .transition("query", "b1", "b2", density(query))
        .transition("rank", "b2", "b3", newUniformInstance("1", "2"))
        .transition("audit", "c1", "c2", newUniformInstance("2", "5"))
        .transition("notify", "d1", "d2", newErlangInstance(2, "1"))
        .transition("join", "a3 b3 c2 d2", "Done", newDeterministicInstance("0"));
  }

  static SirioNet rejuvenation() {
    StochasticTransitionFeature failure =
        density(
            piece(0.001 / 72, "", 0, new OmegaBigDecimal(72)),
            piece(0.005 / 72, "", 72, new OmegaBigDecimal(144)),
            piece(0.010 / 72, "", 144, new OmegaBigDecimal(216)),
            piece(
                0.984 * 0.002193 * Math.exp(0.002193 * 216),
                " * Exp[-0.002193 x]",
                216,
                OmegaBigDecimal.POSITIVE_INFINITY));
    return new SirioNet("Up Wait", "Down Detected Rej")
        .transition("fail", "Up", "Down", failure)
        .transition("detect", "Down", "Detected", newUniformInstance("0", "4"))
        .update("detect", "Wait = 0;")
        .transition("repair", "Detected", "Up", newUniformInstance("4", "24"))
        .update("repair", "Wait = 1;")
        .transition("clock", "Wait", "Rej", newDeterministicInstance("168"))
        .update("clock", "Up = 0; Down = 0; Detected = 0;")
        .transition("rejuvenate", "Rej", "Wait", newUniformInstance("0", "2"))
        .update("rejuvenate", "Up = 1;");
  }

  static SirioNet tramStop() {
    return new SirioNet("Timetable", "Queue Approaching AtStop")
        .transition("passengerArrival", "", "Queue", newExponentialInstance("0.08"))
        .when("passengerArrival", "Queue < 20")
        .transition(
            "serviceArrival", "Timetable", "Timetable Approaching", newDeterministicInstance("220"))
        .transition("jitter", "Approaching", "AtStop", newUniformInstance("0", "60"))
        .transition("boarding", "AtStop", "", newDeterministicInstance("0"))
        .update("boarding", "Queue = max(0, Queue - 10);");
  }

  static SirioNet queue() {
    return new SirioNet("Source", "Jobs")
        .transition("arrive", "Source", "Source", newUniformInstance("1", "2"))
        .update("arrive", "Jobs = min(4, Jobs + 1);")
        .transition("serve", "Jobs", "", newUniformInstance("0.5", "2"));
  }

  static SirioNet kanban() {
    String cards = "kan1 kan2 kan3 kan4";
    SirioNet net =
        new SirioNet(cards, "m1 back1 out1 m2 back2 out2 m3 back3 out3 m4 back4 out4")
            .tokens(cards, 2)
            .transition("enter", "kan1", "m1", newExponentialInstance("1"))
            .transition("split", "out1 kan2 kan3", "kan1 m2 m3", newExponentialInstance("0.4"))
            .transition("merge", "out2 out3 kan4", "kan2 kan3 m4", newExponentialInstance("0.5"))
            .transition("leave", "out4", "kan4", newExponentialInstance("0.9"));
    List<String> redo = List.of("0.36", "0.42", "0.39", "0.33");
    List<String> ok = List.of("0.84", "0.98", "0.91", "0.77");
    for (int i = 1; i <= redo.size(); i++) {
      net.transition("redo" + i, "m" + i, "back" + i, newExponentialInstance(redo.get(i - 1)))
          .transition("ok" + i, "m" + i, "out" + i, newExponentialInstance(ok.get(i - 1)))
          .transition("retry" + i, "back" + i, "m" + i, newExponentialInstance("0.3"));
    }
    return net;
  }

  static SirioNet deterministicQueue() {
    return new SirioNet("", "Jobs")
        .transition("arrive", "", "Jobs", newExponentialInstance("0.9"))
        .inhibit("arrive", "Jobs", 20)
        .transition("serve", "Jobs", "", newDeterministicInstance("1"));
  }

  private static GEN piece(double coefficient, String factors, int from, OmegaBigDecimal to) {
    String term = BigDecimal.valueOf(coefficient).toPlainString() + factors;
    return GEN.newExpolynomial(term, new OmegaBigDecimal(from), to);
  }

  private static StochasticTransitionFeature density(GEN... pieces) {
    return StochasticTransitionFeature.of(new PartitionedGEN(List.of(pieces)));
  }
}
