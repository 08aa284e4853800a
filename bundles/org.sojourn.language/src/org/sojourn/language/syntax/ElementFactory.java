package org.sojourn.language.syntax;

import org.antlr.runtime.Token;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.conversion.ValueConverterException;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.impl.DatatypeRuleToken;

/** Builds the model for the parser, and refuses a clause that would replace an earlier one. */
final class ElementFactory extends DefaultEcoreElementFactory {
  /** A clause that is given twice. */
  static final class Repetition extends ValueConverterException {
    private static final long serialVersionUID = 1L;

    private Repetition(String keyword, INode node) {
      super("'" + keyword + "' is given twice", node, null);
    }
  }

  ElementFactory() {
    setConverterService(new ValueConverters());
  }

  @Override
  public void set(EObject owner, String feature, Object value, String rule, INode node) {
    if (value instanceof DatatypeRuleToken words && words.getText() == null) {
      // The parser has reported that the name or number is missing.
      return;
    }
    if (value instanceof EObject && owner.eIsSet(owner.eClass().getEStructuralFeature(feature))) {
      throw new Repetition(feature.equals("guard") ? "when" : feature, node);
    }
    super.set(owner, feature, value, rule, node);
  }

  @Override
  protected Object getTokenAsStringIfPossible(Object value) {
    if (value instanceof DatatypeRuleToken words) {
      return words.getText();
    }
    return value instanceof Token token ? token.getText() : value;
  }
}
