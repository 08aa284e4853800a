package org.sojourn.language.syntax;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.Token;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.conversion.ValueConverterException;
import org.eclipse.xtext.nodemodel.INode;
import org.jspecify.annotations.Nullable;
import org.sojourn.language.parser.antlr.internal.InternalSojournLexer;
import org.sojourn.model.names.Names;

/** Converts names and coordinates between their text and their value. */
public final class ValueConverters implements IValueConverterService {
  private static final Pattern ESCAPE = Pattern.compile("\\\\(['\\\\])");

  /** Returns the name that a word or a quoted text stands for. */
  public static String nameIn(String text) {
    String name =
        text.length() > 1 && text.startsWith("'")
            ? ESCAPE.matcher(text.substring(1, text.length() - 1)).replaceAll("$1")
            : text;
    return Names.normalized(name);
  }

  @Override
  public Object toValue(String text, String rule, @Nullable INode node) {
    return switch (simpleName(rule)) {
      case "Name", "ValueName" -> nameIn(text);
      case "Coordinate" -> coordinateIn(text, node);
      default -> text;
    };
  }

  @Override
  public String toString(Object value, String rule) {
    String text = value.toString();
    return switch (simpleName(rule)) {
      case "Name" -> isWord(text) ? text : quoted(text);
      case "ValueName" ->
          isWord(text) && !text.equals("x") && !text.equals("inf") ? text : quoted(text);
      case "Coordinate" -> BigDecimal.valueOf((Double) value).stripTrailingZeros().toPlainString();
      default -> text;
    };
  }

  private static String simpleName(String rule) {
    return rule.substring(rule.lastIndexOf('.') + 1);
  }

  private static double coordinateIn(String text, @Nullable INode node) {
    try {
      double coordinate = Double.parseDouble(text.replace(" ", ""));
      if (Double.isFinite(coordinate)) {
        return coordinate;
      }
      throw new ValueConverterException("the coordinate is too large", node, null);
    } catch (NumberFormatException malformed) {
      throw new ValueConverterException("expected a number", node, malformed);
    }
  }

  private static boolean isWord(String name) {
    if (name.isEmpty() || !(name.startsWith("_") || Character.isLetter(name.codePointAt(0)))) {
      return false;
    }
    Token first = new InternalSojournLexer(new ANTLRStringStream(name)).nextToken();
    return first.getType() != InternalSojournLexer.RULE_ANY_OTHER && name.equals(first.getText());
  }

  private static String quoted(String name) {
    return "'" + name.replace("\\", "\\\\").replace("'", "\\'") + "'";
  }
}
