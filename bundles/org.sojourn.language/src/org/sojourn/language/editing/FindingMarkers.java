package org.sojourn.language.editing;

import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.xtext.validation.DiagnosticConverterImpl;
import org.jspecify.annotations.Nullable;
import org.sojourn.model.core.CorePackage;
import org.sojourn.model.core.Declaration;
import org.sojourn.model.finding.Code;

/** Gives the marker of a finding its code, and marks a declaration by its name alone. */
public final class FindingMarkers extends DiagnosticConverterImpl {
  @Override
  protected @Nullable String getIssueCode(Diagnostic diagnostic) {
    return diagnostic.getData().size() > 1 && diagnostic.getData().get(1) instanceof Code code
        ? code.id()
        : super.getIssueCode(diagnostic);
  }

  @Override
  protected IssueLocation getLocationData(Diagnostic diagnostic) {
    return getCauser(diagnostic) instanceof Declaration declaration
        ? getLocationData(declaration, CorePackage.Literals.DECLARATION__NAME, -1)
        : super.getLocationData(diagnostic);
  }
}
