package org.sojourn.language.editing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.formatting2.AbstractFormatter2;
import org.eclipse.xtext.formatting2.IFormattableDocument;
import org.eclipse.xtext.formatting2.IHiddenRegionFormatter;
import org.eclipse.xtext.formatting2.regionaccess.IHiddenRegion;
import org.eclipse.xtext.formatting2.regionaccess.ISemanticRegion;
import org.eclipse.xtext.resource.XtextResource;
import org.sojourn.model.core.Activity;
import org.sojourn.model.core.Call;
import org.sojourn.model.core.CorePackage;
import org.sojourn.model.core.Density;
import org.sojourn.model.core.Layout;
import org.sojourn.model.core.MassPoint;
import org.sojourn.model.core.Mean;
import org.sojourn.model.core.Negation;
import org.sojourn.model.core.Specification;
import org.sojourn.model.core.Throughput;
import org.sojourn.model.core.Timing;

/**
 * Lays out a text: one declaration a line, and a block either on one line or with one clause a
 * line, as its author had it. Blank lines and breaks within a clause stay. A text with a syntax
 * error is left alone.
 */
public final class TextFormatter extends AbstractFormatter2 {
  private static final Set<String> TIGHT_BEFORE = Set.of(",", ":", ")", "]", "^");
  private static final Set<String> TIGHT_AFTER = Set.of("(", "[", "!", "^");
  private static final Set<String> LINE_STARTS =
      Set.of("const resource place transition reward measure layout on }".split(" "));
  private static final Set<String> CLAUSES =
      Set.of("delay when inhibit update reset weight precedence uses".split(" "));

  @Override
  public void format(Object element, IFormattableDocument document) {
    if (element instanceof XtextResource resource
        && resource.getParseResult() != null
        && resource.getParseResult().hasSyntaxErrors()) {
      return;
    }
    IHiddenRegion start = getTextRegionAccess().regionForRootEObject().getPreviousHiddenRegion();
    document.set(start, gap -> gap.setNewLines(0, 0, start.containsComment() ? 2 : 0));
    document.set(start, IHiddenRegionFormatter::noSpace);
    Deque<Boolean> spreadBlocks = new ArrayDeque<>(List.of(true));
    for (ISemanticRegion word = start.getNextSemanticRegion();
        word != null;
        word = word.getNextSemanticRegion()) {
      if (keywordOf(word).equals("{")) {
        ISemanticRegion close =
            textRegionExtensions.regionFor(word.getSemanticElement()).keyword("}");
        spreadBlocks.push(isSpread(word, close));
        document.interior(word, close, IHiddenRegionFormatter::indent);
      } else if (keywordOf(word).equals("}")) {
        spreadBlocks.pop();
      }
      formatGapAfter(word, spreadBlocks.element(), document);
    }
  }

  private static void formatGapAfter(
      ISemanticRegion word, boolean spread, IFormattableDocument document) {
    ISemanticRegion next = word.getNextSemanticRegion();
    if (next == null) {
      document.append(word, IHiddenRegionFormatter::newLine);
    } else if (spread && startsLine(next)) {
      int most = keywordOf(next).equals("}") ? 1 : 2;
      document.append(word, gap -> gap.setNewLines(1, 1, most));
    } else if (word.getNextHiddenRegion().isMultiline() && !keywordOf(next).equals("{")) {
      document.append(word, IHiddenRegionFormatter::newLine);
      document.surround(next, IHiddenRegionFormatter::indent);
    } else {
      document.append(word, gap -> gap.setSpace(isTight(word, next) ? "" : " "));
    }
  }

  private static boolean isSpread(ISemanticRegion open, ISemanticRegion close) {
    EObject owner = open.getSemanticElement();
    EObject timing = owner instanceof Activity activity ? activity.getDelay() : owner;
    return owner instanceof Specification
        || owner instanceof Layout
        || (timing instanceof Density && timing.eContents().size() > 1)
        || open.merge(close).isMultiline();
  }

  private static boolean startsLine(ISemanticRegion word) {
    EObject owner = word.getSemanticElement();
    return LINE_STARTS.contains(keywordOf(word))
        || CLAUSES.contains(keywordOf(word))
        || (owner instanceof MassPoint && keywordOf(word).equals("at"))
        || CorePackage.Literals.POSITION__NODE.equals(word.getContainingFeature());
  }

  private static boolean isTight(ISemanticRegion word, ISemanticRegion next) {
    EObject owner = word.getSemanticElement();
    boolean applied =
        owner instanceof Timing
            || owner instanceof Call
            || owner instanceof Mean
            || owner instanceof Throughput;
    return TIGHT_BEFORE.contains(next.getText())
        || TIGHT_AFTER.contains(word.getText())
        || (owner instanceof Negation && keywordOf(word).equals("-"))
        || (applied && next.getText().equals("(") && !word.getText().equals(","));
  }

  /** Returns the text of a keyword, and nothing for a name that is spelt like one. */
  private static String keywordOf(ISemanticRegion word) {
    return word.getGrammarElement() instanceof Keyword keyword ? keyword.getValue() : "";
  }
}
