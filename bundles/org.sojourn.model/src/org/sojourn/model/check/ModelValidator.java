package org.sojourn.model.check;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EValidator;
import org.jspecify.annotations.Nullable;
import org.sojourn.model.core.Specification;
import org.sojourn.model.finding.Code;
import org.sojourn.model.finding.Finding;
import org.sojourn.model.names.Metamodel;

/**
 * Offers the checks to EMF's Diagnostician, and so to every editor. The data of a diagnostic are
 * the element at fault and its {@link Code}.
 */
public final class ModelValidator implements EValidator {
  /** The source of the diagnostics. */
  public static final String SOURCE = "org.sojourn.model";

  private final Function<Specification, List<Finding>> checks;

  ModelValidator(Function<Specification, List<Finding>> checks) {
    this.checks = checks;
  }

  /** Enters the packages and their validator in EMF's global registries. */
  public static void register() {
    ModelValidator validator =
        new ModelValidator(model -> ModelChecker.check(model, Map.of()).findings());
    for (EPackage ePackage : Metamodel.packages()) {
      EPackage.Registry.INSTANCE.put(ePackage.getNsURI(), ePackage);
      EValidator.Registry.INSTANCE.put(ePackage, validator);
    }
  }

  @Override
  public boolean validate(
      EObject element, @Nullable DiagnosticChain diagnostics, Map<Object, Object> context) {
    if (!(element instanceof Specification model)) {
      return true;
    }
    if (model.eResource() != null && !model.eResource().getErrors().isEmpty()) {
      // The parser or the linker has already said why parts of the model are missing.
      return false;
    }
    List<Finding> findings = findingsIn(model);
    if (diagnostics != null) {
      for (Finding finding : findings) {
        int severity = finding.code().isError() ? Diagnostic.ERROR : Diagnostic.WARNING;
        Object[] data = {finding.element(), finding.code()};
        diagnostics.add(new BasicDiagnostic(severity, SOURCE, 0, finding.message(), data));
      }
    }
    return !Finding.anyError(findings);
  }

  @Override
  public boolean validate(
      EClass type,
      EObject element,
      @Nullable DiagnosticChain diagnostics,
      Map<Object, Object> context) {
    return validate(element, diagnostics, context);
  }

  @Override
  public boolean validate(
      EDataType type,
      Object value,
      @Nullable DiagnosticChain diagnostics,
      Map<Object, Object> context) {
    return true;
  }

  private List<Finding> findingsIn(Specification model) {
    try {
      return checks.apply(model);
    } catch (RuntimeException failure) {
      // Xtext would only log this, and the model would look valid.
      return List.of(
          new Finding(Code.CHECK_FAILED, model, "the model could not be checked: " + failure));
    }
  }
}
