package org.sojourn.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;
import org.sojourn.analysis.Solver;
import org.sojourn.request.Analysis;
import org.sojourn.request.Arguments;
import org.sojourn.request.Option;
import org.sojourn.request.OptionException;
import org.sojourn.request.Request;

/** Asks for the options of an analysis, checks them as they are typed, and recalls them by file. */
final class OptionsDialog extends TitleAreaDialog {
  private final ModelFile model;
  private final Analysis analysis;
  private final Solver solver;
  private final IDialogSettings memory;
  private final List<OptionField> fields = new ArrayList<>();
  private @Nullable Request request;

  OptionsDialog(Shell parent, ModelFile model, Analysis analysis, Solver solver) {
    super(parent);
    this.model = model;
    this.analysis = analysis;
    this.solver = solver;
    memory =
        DialogSettings.getOrCreateSection(
            PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(OptionsDialog.class))
                .getDialogSettings(),
            analysis.command() + " " + model.path().toUri());
    setHelpAvailable(false);
  }

  /** Returns nothing if the user cancels. */
  Optional<Request> ask() {
    return open() == OK ? Optional.ofNullable(request) : Optional.empty();
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(analysis.title());
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Point getInitialSize() {
    return getShell().computeSize(convertWidthInCharsToPixels(80), SWT.DEFAULT);
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    setTitle(analysis.title() + " of " + model.name());
    Composite form = new Composite(area, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(form);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(12, 12).spacing(12, 5).applyTo(form);
    for (Option<?> option : analysis.options()) {
      String[] last = memory.getArray(option.flag());
      OptionField field =
          OptionField.create(form, option, model, solver, last == null ? List.of() : List.of(last));
      field.control().addListener(SWT.Modify, event -> validate());
      field.control().addListener(SWT.Selection, event -> validate());
      fields.add(field);
    }
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    super.createButtonsForButtonBar(parent);
    getButton(IDialogConstants.OK_ID).setText("&Run");
    validate();
  }

  private void validate() {
    Arguments arguments = Arguments.NONE;
    for (OptionField field : fields) {
      arguments = arguments.with(field.option(), field.texts().get());
    }
    setErrorMessage(null);
    setMessage(analysis.description());
    try {
      request = new Request(analysis, arguments, solver);
    } catch (OptionException wrong) {
      request = null;
      // What the user has yet to fill in gets a prompt, not a reproach.
      if (fields.stream()
          .anyMatch(field -> wrong.concerns(field.option()) && !field.texts().get().isEmpty())) {
        setErrorMessage(wrong.withLabel());
      } else {
        setMessage(wrong.withLabel());
      }
    }
    getButton(IDialogConstants.OK_ID).setEnabled(request != null);
  }

  @Override
  protected void okPressed() {
    for (OptionField field : fields) {
      memory.put(field.option().flag(), field.texts().get().toArray(String[]::new));
    }
    super.okPressed();
  }
}
