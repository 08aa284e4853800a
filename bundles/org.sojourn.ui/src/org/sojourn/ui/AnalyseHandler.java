package org.sojourn.ui;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.Solver;
import org.sojourn.request.Analysis;
import org.sojourn.request.Arguments;
import org.sojourn.request.Request;

/** Starts an analysis of the model in the active editor, or else of the selected one. */
public final class AnalyseHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    Optional<ModelFile> model =
        ModelFile.in(HandlerUtil.getActivePart(event))
            .or(() -> ModelFile.in(HandlerUtil.getCurrentSelection(event)));
    if (model.isEmpty()) {
      return null;
    }
    Analysis analysis = Analysis.valueOf(event.getParameter("analysis"));
    Solver solver = EngineServices.solver();
    Optional<Request> request =
        Boolean.parseBoolean(event.getParameter("ask"))
            ? new OptionsDialog(HandlerUtil.getActiveShell(event), model.get(), analysis, solver)
                .ask()
            : Optional.of(new Request(analysis, Arguments.NONE, solver));
    if (request.isPresent()) {
      results(event).start(new Run(model.get(), model.get().unsavedText(), request.get()));
    }
    return null;
  }

  private static ResultsView results(ExecutionEvent event) throws ExecutionException {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
    try {
      return (ResultsView) page.showView(ResultsView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
    } catch (PartInitException failure) {
      throw new ExecutionException("The Results view cannot be opened", failure);
    }
  }
}
