package org.sojourn.ui;

import java.util.List;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.sojourn.analysis.Solver;
import org.sojourn.request.Option;
import org.sojourn.request.Options;

/** The control of one option; {@code texts} is empty while the option is at its default. */
record OptionField(Option<?> option, Control control, Supplier<List<String>> texts) {
  /** A name in quotes may hold blanks. */
  private static final Pattern NAME = Pattern.compile("'[^']*'|[^\\s,]+");

  /** Adds rows of two cells to the form. */
  static OptionField create(
      Composite form, Option<?> option, ModelFile model, Solver solver, List<String> initial) {
    boolean repeated = option.kind() == Option.Kind.REPEATED;
    Label label = new Label(form, SWT.NONE);
    if (option.kind() != Option.Kind.SWITCH) {
      label.setText(option.label() + (repeated ? ":\n(one a line)" : ":"));
    }
    OptionField field;
    if (option.kind() == Option.Kind.SWITCH) {
      field = checkBox(form, option, !initial.isEmpty());
    } else if (option.equals(Options.ENGINE)) {
      field = choice(form, option, solver.engineNames(), initial);
    } else if (option.equals(Options.FROM) || option.equals(Options.TO)) {
      field = transition(form, option, model, initial);
    } else if (option.equals(Options.FIRINGS)) {
      field = transitions(form, option, model, initial);
    } else {
      field = text(form, option, repeated, initial);
    }
    int height = repeated ? label.computeSize(SWT.DEFAULT, SWT.DEFAULT).y : SWT.DEFAULT;
    GridDataFactory.fillDefaults()
        .grab(true, repeated)
        .hint(SWT.DEFAULT, height)
        .applyTo(field.control);
    String usage = (option.flag() + " " + option.placeholder()).strip();
    String fallback = option.fallback().isEmpty() ? "" : "\nDefault: " + option.fallback() + ".";
    field.control.setToolTipText(usage + "\n" + option.description() + fallback);
    return field;
  }

  private static OptionField checkBox(Composite form, Option<?> option, boolean initial) {
    Button box = new Button(form, SWT.CHECK);
    box.setText(option.label());
    box.setSelection(initial);
    return new OptionField(option, box, () -> box.getSelection() ? List.of("true") : List.of());
  }

  /** The first of the choices is the default. */
  private static OptionField choice(
      Composite form, Option<?> option, List<String> choices, List<String> initial) {
    Combo combo = new Combo(form, SWT.READ_ONLY);
    choices.forEach(combo::add);
    combo.select(initial.isEmpty() ? 0 : Math.max(0, choices.indexOf(initial.get(0))));
    return new OptionField(
        option, combo, () -> combo.getSelectionIndex() > 0 ? List.of(combo.getText()) : List.of());
  }

  private static OptionField transition(
      Composite form, Option<?> option, ModelFile model, List<String> initial) {
    Combo combo = new Combo(form, SWT.DROP_DOWN);
    combo.setText(String.join("", initial));
    TransitionNames.offerIn(combo, model);
    return new OptionField(
        option,
        combo,
        () -> combo.getText().isBlank() ? List.of() : List.of(combo.getText().strip()));
  }

  private static OptionField transitions(
      Composite form, Option<?> option, ModelFile model, List<String> initial) {
    Text text = new Text(form, SWT.BORDER);
    text.setText(String.join(" ", initial));
    text.setMessage("names of transitions, separated by blanks");
    new Label(form, SWT.NONE).setText("Append a firing:");
    Combo next = new Combo(form, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().applyTo(next);
    TransitionNames.offerIn(next, model);
    next.addListener(
        SWT.Selection,
        event -> {
          String name = next.getText();
          if (!name.isEmpty()) {
            String word = NAME.matcher(name).matches() ? name : "'" + name + "'";
            text.setText((text.getText() + " " + word).strip());
            next.deselectAll();
          }
        });
    return new OptionField(
        option,
        text,
        () -> NAME.matcher(text.getText()).results().map(MatchResult::group).toList());
  }

  private static OptionField text(
      Composite form, Option<?> option, boolean repeated, List<String> initial) {
    Text text = new Text(form, SWT.BORDER | (repeated ? SWT.MULTI | SWT.V_SCROLL : SWT.SINGLE));
    text.setText(String.join("\n", initial));
    text.setMessage(option.fallback());
    // A field of several lines would swallow the key that leads to the next field.
    text.addListener(SWT.Traverse, event -> event.doit |= event.keyCode == SWT.TAB);
    return new OptionField(
        option,
        text,
        () ->
            (repeated ? text.getText() : text.getText().replace('\n', ' '))
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList());
  }
}
