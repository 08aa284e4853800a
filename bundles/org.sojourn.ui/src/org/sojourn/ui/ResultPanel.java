package org.sojourn.ui;

import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPage;
import org.sojourn.analysis.Listing;
import org.sojourn.analysis.Result;
import org.sojourn.compiler.Problem;
import org.sojourn.report.Plot;
import org.sojourn.report.Summary;
import org.sojourn.report.Table;
import org.sojourn.request.Analysis;
import org.sojourn.request.Problems;
import org.sojourn.request.Response;

/** The content of the Results view: notes on the run, above its table and its plot or listings. */
final class ResultPanel {
  /** The others give a few numbers, of which a plot would tell nothing new. */
  private static final Set<Analysis> PLOTTED = Set.of(Analysis.STEADY, Analysis.TRANSIENT);

  private final Composite root;
  private final IWorkbenchPage page;
  private final Notes notes;
  private final SashForm numbers;
  private final ResultTable table;
  private final PlotCanvas plot;
  private final CTabFolder listings;

  ResultPanel(Composite root, IWorkbenchPage page) {
    this.root = root;
    this.page = page;
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    notes = new Notes(root);
    numbers = new SashForm(root, SWT.HORIZONTAL);
    table = new ResultTable(numbers);
    plot = new PlotCanvas(numbers);
    listings = new CTabFolder(numbers, SWT.BORDER);
    numbers.setWeights(2, 3, 4);
    root.addListener(SWT.Resize, event -> arrange());
    notes.add(
        Notes.Tone.PLAIN, "Right-click a model or its text, and choose from the Sojourn menu.");
    showNumbers(false);
  }

  /** Takes the earlier numbers away, so that they cannot pass for those of this run. */
  void showStart(Run run) {
    notes.restart(run.title(), run.options());
    notes.status("Running...");
    for (CTabItem tab : listings.getItems()) {
      Control pane = tab.getControl();
      tab.dispose();
      pane.dispose();
    }
    showNumbers(false);
  }

  void showStage(String stage) {
    notes.status("Running: " + stage);
  }

  void showEnd(String words) {
    notes.status(words);
  }

  void showResponse(Run run, Response response) {
    notes.restart(run.title(), run.options());
    if (response instanceof Response.Answer answer) {
      showResult(run, answer.result());
    } else if (response instanceof Response.Shortfall shortfall) {
      Result partial = shortfall.partial();
      String kind = partial == null ? "" : "Partial result; ";
      notes.add(Notes.Tone.ERROR, kind + shortfall.message());
      if (partial != null) {
        showResult(run, partial);
      }
    } else if (response instanceof Response.FaultyModel faulty) {
      for (Problem problem : faulty.problems()) {
        notes.addLink(
            problem.severity() == Problem.Severity.ERROR ? Notes.Tone.ERROR : Notes.Tone.WARNING,
            Problems.describe(problem),
            problem.location().toString().length(),
            () -> run.model().reveal(page, problem.location()));
      }
    } else if (response instanceof Response.FaultyRequest faulty) {
      notes.add(Notes.Tone.ERROR, faulty.message());
    }
  }

  private void showResult(Run run, Result result) {
    result.warnings().forEach(warning -> notes.add(Notes.Tone.WARNING, warning));
    Summary.of(result).forEach(line -> notes.add(Notes.Tone.PLAIN, line));
    table.show(Table.rounded(result));
    table.control().setVisible(!result.measures().isEmpty());
    boolean plotted = PLOTTED.contains(run.request().analysis());
    plot.control().setVisible(plotted);
    if (plotted) {
      plot.show(() -> new Plot(result, "", run.request().quantity()));
    }
    for (Listing listing : result.details().listings()) {
      CTabItem tab = new CTabItem(listings, SWT.NONE);
      tab.setText(Summary.title(listing));
      tab.setControl(new ListingPane(listings, listing).control());
    }
    listings.setSelection(0);
    listings.setVisible(listings.getItemCount() > 0);
    numbers.layout();
    showNumbers(true);
  }

  private void showNumbers(boolean shown) {
    numbers.setVisible(shown);
    arrange();
  }

  /** The notes take what they need, but leave the numbers at least half. */
  private void arrange() {
    boolean shown = numbers.getVisible();
    int needed = notes.control().computeSize(root.getClientArea().width, SWT.DEFAULT).y;
    GridDataFactory.fillDefaults()
        .grab(true, !shown)
        .hint(0, Math.min(needed, root.getClientArea().height / 2))
        .applyTo(notes.control());
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).exclude(!shown).applyTo(numbers);
    root.layout();
  }

  void setFocus() {
    (numbers.getVisible() ? numbers : notes.control()).setFocus();
  }
}
