package org.sojourn.model.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.junit.jupiter.api.Test;
import org.sojourn.model.finding.Code;
import org.sojourn.model.net.Net;
import org.sojourn.model.net.NetFactory;
import org.sojourn.model.net.Transition;

class ModelValidatorTest {
  private static List<Object> codesOf(ModelValidator validator, Net net) {
    BasicDiagnostic diagnostics = new BasicDiagnostic();
    assertFalse(validator.validate(net, diagnostics, new HashMap<>()));
    return diagnostics.getChildren().stream().<Object>map(child -> child.getData().get(1)).toList();
  }

  @Test
  void aCheckThatFailsMakesTheModelInvalid() {
    ModelValidator broken =
        new ModelValidator(
            model -> {
              throw new NullPointerException("a bug in a check");
            });
    assertEquals(List.of(Code.CHECK_FAILED), codesOf(broken, NetFactory.eINSTANCE.createNet()));
  }

  @Test
  void aHalfBuiltNetIsIncomplete() {
    Net net = NetFactory.eINSTANCE.createNet();
    net.setName("N");
    Transition transition = NetFactory.eINSTANCE.createTransition();
    transition.getInputs().add(NetFactory.eINSTANCE.createArc());
    net.getTransitions().add(transition);
    ModelValidator validator =
        new ModelValidator(model -> ModelChecker.check(model, Map.of()).findings());
    assertEquals(List.of(Code.INCOMPLETE, Code.INCOMPLETE), codesOf(validator, net));
  }
}
