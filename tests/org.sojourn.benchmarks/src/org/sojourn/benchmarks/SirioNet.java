package org.sojourn.benchmarks;

import java.util.Arrays;
import java.util.List;
import org.oristool.models.pn.PostUpdater;
import org.oristool.models.stpn.trees.StochasticTransitionFeature;
import org.oristool.petrinet.EnablingFunction;
import org.oristool.petrinet.Marking;
import org.oristool.petrinet.PetriNet;
import org.oristool.petrinet.Transition;

/** Builds a net through Sirio's API. Lists of places are names with blanks between them. */
final class SirioNet {
  final PetriNet net = new PetriNet();
  final Marking marking = new Marking();

  /** Makes the places; each of {@code marked} gets one token. */
  SirioNet(String marked, String empty) {
    names(marked).forEach(name -> marking.setTokens(net.addPlace(name), 1));
    names(empty).forEach(name -> marking.setTokens(net.addPlace(name), 0));
  }

  SirioNet transition(
      String name, String inputs, String outputs, StochasticTransitionFeature delay) {
    Transition transition = net.addTransition(name);
    names(inputs).forEach(place -> net.addPrecondition(net.getPlace(place), transition));
    names(outputs).forEach(place -> net.addPostcondition(transition, net.getPlace(place)));
    transition.addFeature(delay);
    transition.addFeature(delay.asTimedTransitionFeature());
    return this;
  }

  SirioNet tokens(String places, int count) {
    names(places).forEach(place -> marking.setTokens(net.getPlace(place), count));
    return this;
  }

  SirioNet inhibit(String transition, String place, int count) {
    net.addInhibitorArc(net.getPlace(place), net.getTransition(transition), count);
    return this;
  }

  SirioNet when(String transition, String condition) {
    net.getTransition(transition).addFeature(new EnablingFunction(condition));
    return this;
  }

  SirioNet update(String transition, String assignments) {
    net.getTransition(transition).addFeature(new PostUpdater(assignments, net));
    return this;
  }

  private static List<String> names(String list) {
    return Arrays.stream(list.split(" ")).filter(name -> !name.isEmpty()).toList();
  }
}
