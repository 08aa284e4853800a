package org.sojourn.language.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.sojourn.language.parser.antlr.internal.InternalSojournLexer;
import org.sojourn.model.finding.Code;
import org.sojourn.model.finding.Limits;

/**
 * Adds to the generated lexer what depends on the words before: whether {@code x} and {@code inf}
 * are names, and the limits that keep the recursive parser within its stack and heap.
 */
final class ContextualLexer extends InternalSojournLexer {
  /** A piece of text that no rule accepts, with the reason. */
  static final class Refusal extends CommonToken {
    private static final long serialVersionUID = 1L;

    final Code code;
    final String reason;

    private Refusal(Token token, Code code, String reason) {
      super(token);
      setType(RULE_ANY_OTHER);
      this.code = code;
      this.reason = reason;
    }
  }

  private static final char UNDECODED = '\uFFFD';

  private final boolean infIsName;
  private final Deque<Integer> enclosingDepths = new ArrayDeque<>();
  private int depth;
  private int count;
  private String previous = "";
  private boolean afterOperand;
  private boolean inBounds;
  private boolean inPiece;

  ContextualLexer(String text, boolean infIsName) {
    super(new ANTLRStringStream(text));
    this.infIsName = infIsName;
  }

  @Override
  public Token nextToken() {
    Token token = super.nextToken();
    int type = token.getType();
    if (type == Token.EOF) {
      return token;
    }
    if (type != RULE_WS && ++count > Limits.TOKENS) {
      return refuseTheRest(
          token,
          "the text is longer than the limit of %s words, signs and comments"
              .formatted(Limits.TOKENS));
    }
    if (type == RULE_WS || type == RULE_ML_COMMENT || type == RULE_SL_COMMENT) {
      return token;
    }
    String text = token.getText();
    if (text.indexOf(UNDECODED) >= 0) {
      return new Refusal(
          token,
          Code.UNKNOWN_ENCODING,
          "a character here is not in UTF-8, and its encoding cannot be told; save the file as"
              + " UTF-8");
    }
    if (type == Token.INVALID_TOKEN_TYPE || type == RULE_ANY_OTHER) {
      return new Refusal(token, Code.SYNTAX, SyntaxMessages.aboutStray(text));
    }
    if ((text.equals("x") && !inPiece) || (text.equals("inf") && infIsName && !inBounds)) {
      token.setType(RULE_ID);
    }
    followDensity(text);
    followNesting(text);
    previous = text;
    afterOperand = text.equals(")") || type == RULE_NUMBER || isWord(token);
    return depth > Limits.NESTING
        ? refuseTheRest(
            token,
            "the expression is nested deeper than the limit of " + Limits.NESTING + " levels")
        : token;
  }

  private static boolean isWord(Token token) {
    return token.getType() == RULE_ID
        || token.getType() == RULE_QUOTED
        || Character.isLetter(token.getText().charAt(0));
  }

  private void followDensity(String text) {
    switch (text) {
      case "[", "]", "}" -> {
        inBounds = text.equals("[");
        inPiece = false;
      }
      case ":" -> inPiece = previous.equals("]");
      case "at" -> inPiece &= !afterOperand;
      default -> {}
    }
  }

  /** Counts open parentheses, and the signs and powers whose operand has not ended yet. */
  private void followNesting(String text) {
    switch (text) {
      case "(" -> enclosingDepths.push(++depth);
      case ")" -> depth = enclosingDepths.isEmpty() ? 0 : enclosingDepths.pop() - 1;
      case "^", "!" -> depth++;
      default -> {
        if (afterOperand) {
          depth = enclosingDepths.isEmpty() ? 0 : enclosingDepths.element();
        } else if (text.equals("-")) {
          depth++;
        }
      }
    }
  }

  private Token refuseTheRest(Token token, String reason) {
    Refusal rest = new Refusal(token, Code.LIMIT_EXCEEDED, reason);
    rest.setStopIndex(input.size() - 1);
    rest.setText(input.substring(rest.getStartIndex(), rest.getStopIndex()));
    input.seek(input.size());
    return rest;
  }
}
