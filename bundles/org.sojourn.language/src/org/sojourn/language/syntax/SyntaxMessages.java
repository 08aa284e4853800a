package org.sojourn.language.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.MismatchedTokenException;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.conversion.ValueConverterException;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.sojourn.model.finding.Code;
import org.sojourn.model.names.Spelling;

/**
 * Words syntax errors in the terms of the manual. Each message carries a {@link Code} and, as its
 * data, the offset of the text at fault, since Xtext hangs an error on a node nearby.
 */
public final class SyntaxMessages implements ISyntaxErrorMessageProvider {
  private static final int LONGEST_WORD_SHOWN = 40;
  private static final Set<String> OTHER_KINDS = Set.of("gsmp", "taskset", "queues", "transit");

  /** The words that may start the next part within each kind of block. */
  private static final Map<String, List<String>> STARTS =
      Map.of(
          "Net",
          List.of("const", "resource", "place", "transition", "reward", "measure", "layout"),
          "Transition",
          words("delay when inhibit update reset weight precedence uses priority"),
          "Density",
          List.of("on", "at"),
          "Timing",
          words(
              "immediate deterministic exponential uniform triangular erlang interval density shape"));

  /** An error with its offset in the text. */
  public record Slip(Code code, int offset, String message) {}

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }

  /** Returns the first error of a parse, which is the one that the others follow from. */
  public static Optional<Slip> firstIn(IParseResult result) {
    List<Slip> slips = new ArrayList<>();
    for (INode node : result.getSyntaxErrors()) {
      SyntaxErrorMessage error = node.getSyntaxErrorMessage();
      int offset = Integer.parseInt(error.getIssueData()[0]);
      slips.add(new Slip(Code.withId(error.getIssueCode()), offset, error.getMessage()));
    }
    return slips.stream().min(Comparator.comparingInt(Slip::offset));
  }

  /** Explains a piece of text that is no word, number or sign of the language. */
  static String aboutStray(String text) {
    if (text.startsWith("/*")) {
      return "this comment is never closed with */";
    }
    int first = text.codePointAt(0);
    return switch (first) {
      case '\'' -> "this quoted name is not closed on its line";
      case '"', '\u2018', '\u2019', '\u201C', '\u201D' ->
          "unexpected " + Character.toString(first) + "; a name is quoted with plain ' marks";
      case '&', '|' -> "unexpected '%1$c'; did you mean '%1$c%1$c'?".formatted(first);
      case ';' -> "unexpected ';'; declarations and clauses need no separator";
      case '#' -> "unexpected '#'; a comment starts with //";
      default -> {
        if (Character.isDigit(first) || (first == '.' && text.length() > 1)) {
          yield shown(text) + " is not a number";
        }
        yield first > ' ' && first < 0x7F
            ? "unexpected " + shown(text)
            : "unexpected character U+%04X (%s)".formatted(first, nameOf(first));
      }
    };
  }

  private static String nameOf(int codePoint) {
    return Objects.requireNonNullElse(Character.getName(codePoint), "unassigned")
        .toLowerCase(Locale.ROOT);
  }

  @Override
  public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
    RecognitionException error = context.getRecognitionException();
    Token token = error.token;
    if (token instanceof ContextualLexer.Refusal refusal) {
      return message(refusal.code, refusal.getStartIndex(), refusal.reason);
    }
    boolean atEnd = token.getType() == Token.EOF;
    int offset = atEnd ? endOfLastWord((TokenStream) error.input) : startOf(token);
    String word = atEnd ? "" : token.getText();
    String rule = ruleOf(context.getCurrentNode());
    String wanted = wantedToken(context);
    if (wanted.equals("'net'") && OTHER_KINDS.contains(word)) {
      return message(
          Code.UNSUPPORTED_KIND, offset, "this version reads a 'net', but no '" + word + "'");
    }
    String found = atEnd ? "the end of the text" : shown(word);
    List<String> starts = STARTS.get(rule);
    if (starts != null && (wanted.equals("'}'") || rule.equals("Timing")) && !inTiming(wanted)) {
      String choices = String.join(", ", starts) + (rule.equals("Timing") ? "" : ", '}'");
      return message(
          Code.SYNTAX,
          offset,
          "expected one of %s, but found %s%s"
              .formatted(choices, found, Spelling.suggestion(word, starts)));
    }
    if (word.equals("=") && wantedBy(rule).equals("an expression")) {
      return message(
          Code.SYNTAX, offset, "did not expect '='; a test for equality is written '=='");
    }
    String expected = wanted.isEmpty() ? wantedBy(rule) : wanted;
    if (rule.equals("Primary")
        && wanted.isEmpty()
        && !token.equals(((TokenStream) error.input).LT(1))) {
      // The parser has looked past a name, to tell it from a call.
      expected = "an operator or the end of the expression";
    }
    return message(
        Code.SYNTAX,
        offset,
        expected.isEmpty()
            ? "did not expect " + found
            : "expected " + expected + ", but found " + found);
  }

  private static boolean inTiming(String wanted) {
    return !wanted.isEmpty() && !wanted.equals("'}'");
  }

  @Override
  public SyntaxErrorMessage getSyntaxErrorMessage(IValueConverterErrorContext context) {
    ValueConverterException error = context.getValueConverterException();
    Code code = error instanceof ElementFactory.Repetition ? Code.DUPLICATE_CLAUSE : Code.SYNTAX;
    return message(code, error.getNode().getOffset(), String.valueOf(error.getMessage()));
  }

  private static String wantedToken(IParserErrorContext context) {
    if (!(context.getRecognitionException() instanceof MismatchedTokenException mismatch)) {
      return "";
    }
    if (mismatch.expecting == Token.EOF) {
      return "the end of the text";
    }
    String name = context.getTokenNames()[mismatch.expecting];
    return name.equals("RULE_NUMBER") ? "a number" : name;
  }

  private static String wantedBy(String rule) {
    return switch (rule) {
      case "Name", "ValueName" -> "a name";
      case "Unary", "Primary" -> "an expression";
      case "Arc", "Multiplicity" -> "arcs as in 'A + 2 * B -> C'";
      default -> "";
    };
  }

  private static String ruleOf(INode node) {
    EObject element = node.getGrammarElement();
    if (element instanceof CrossReference) {
      return "Name";
    }
    AbstractRule rule =
        element instanceof RuleCall call ? call.getRule() : GrammarUtil.containingRule(element);
    return rule == null ? "" : rule.getName();
  }

  private static int startOf(Token token) {
    return ((CommonToken) token).getStartIndex();
  }

  private static int endOfLastWord(TokenStream tokens) {
    for (int i = tokens.size() - 1; i >= 0; i--) {
      if (tokens.get(i).getType() != ContextualLexer.RULE_WS) {
        return startOf(tokens.get(i)) + tokens.get(i).getText().stripTrailing().length();
      }
    }
    return 0;
  }

  private static String shown(String text) {
    String word = text.strip();
    if (word.length() > LONGEST_WORD_SHOWN) {
      word = word.substring(0, LONGEST_WORD_SHOWN) + "...";
    }
    return word.startsWith("'") ? word : "'" + word + "'";
  }

  private static SyntaxErrorMessage message(Code code, int offset, String text) {
    return new SyntaxErrorMessage(text, code.id(), new String[] {Integer.toString(offset)});
  }
}
