package org.sojourn.ui;

import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Lines of text about a run, which can be selected and copied, and may start with a link. */
final class Notes {
  /** How much attention a line calls for. */
  enum Tone {
    PLAIN,
    WARNING,
    ERROR
  }

  private final StyledText text;
  private int headingLength;

  Notes(Composite parent) {
    text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    text.setAlwaysShowScrollBars(false);
    text.setMargins(8, 6, 8, 6);
    text.setCaret(null);
    text.addListener(
        SWT.MouseUp, event -> follow(text.getOffsetAtPoint(new Point(event.x, event.y))));
  }

  Control control() {
    return text;
  }

  void restart(String title, String details) {
    text.setText(details.isEmpty() ? title : title + "   " + details);
    text.setStyleRange(new StyleRange(0, title.length(), null, null, SWT.BOLD));
    headingLength = text.getCharCount();
  }

  /** Replaces all but the heading. */
  void status(String line) {
    text.replaceTextRange(headingLength, text.getCharCount() - headingLength, "\n" + line);
  }

  /** Returns the offset at which the line starts. */
  int add(Tone tone, String line) {
    if (text.getCharCount() > 0) {
      text.append("\n");
    }
    StyleRange style = new StyleRange();
    style.start = text.getCharCount();
    style.length = line.length();
    style.fontStyle = tone == Tone.WARNING ? SWT.ITALIC : SWT.NORMAL;
    style.foreground = tone == Tone.PLAIN ? null : JFaceColors.getErrorText(text.getDisplay());
    text.append(line);
    text.setStyleRange(style);
    return style.start;
  }

  /** Adds a line whose first {@code length} characters are a link. */
  void addLink(Tone tone, String line, int length, Runnable action) {
    StyleRange link = new StyleRange();
    link.start = add(tone, line);
    link.length = length;
    link.underline = true;
    link.underlineStyle = SWT.UNDERLINE_LINK;
    link.data = action;
    text.setStyleRange(link);
  }

  private void follow(int offset) {
    if (offset >= 0 && offset < text.getCharCount() && text.getSelectionCount() == 0) {
      StyleRange style = text.getStyleRangeAtOffset(offset);
      if (style != null && style.data instanceof Runnable action) {
        action.run();
      }
    }
  }
}
