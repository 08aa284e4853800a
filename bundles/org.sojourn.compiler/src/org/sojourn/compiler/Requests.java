package org.sojourn.compiler;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.language.reading.Source;
import org.sojourn.model.check.ModelChecker;
import org.sojourn.model.check.Usage;
import org.sojourn.model.core.ConstantDefinition;
import org.sojourn.model.core.CoreFactory;
import org.sojourn.model.core.Declaration;
import org.sojourn.model.core.Expression;
import org.sojourn.model.core.Reference;
import org.sojourn.model.finding.Finding;
import org.sojourn.model.finding.SourceException;
import org.sojourn.model.finding.SourceFinding;
import org.sojourn.model.names.Names;
import org.sojourn.model.names.Spelling;
import org.sojourn.model.number.Constants;
import org.sojourn.model.number.Quantities;
import org.sojourn.model.number.Real;
import org.sojourn.model.number.UndefinedException;

/** Reads the texts that come with a request, and blames the request for what is wrong in them. */
final class Requests {
  private static final int LONGEST_TEXT_SHOWN = 80;

  private final Source source;
  private final Names names;

  Requests(Source source) {
    this.source = source;
    this.names = new Names(source.model());
  }

  Map<ConstantDefinition, Real> overrides(Map<String, String> texts) {
    Map<ConstantDefinition, Real> values = new HashMap<>();
    texts.forEach(
        (name, text) -> {
          ConstantDefinition constant = declared(name, ConstantDefinition.class, "constant");
          if (values.put(constant, number(text, "the value of " + shown(name))) != null) {
            throw new InvalidRequestException(shown(name) + " is set twice");
          }
        });
    return values;
  }

  /** Returns the declaration that a name stands for, with or without its quotes. */
  <T extends Declaration> T declared(String name, Class<T> type, String kind) {
    Declaration found = names.find(name);
    if (found == null && name.length() > 1 && name.startsWith("'") && name.endsWith("'")) {
      found = names.find(name.substring(1, name.length() - 1));
    }
    if (type.isInstance(found)) {
      return type.cast(found);
    }
    if (found != null) {
      throw new InvalidRequestException(Names.describe(found) + " is not a " + kind);
    }
    List<String> known = names.matching(type::isInstance);
    String hint = Spelling.suggestion(name, known);
    if (hint.isEmpty()) {
      hint = known.isEmpty() ? "; it has none" : "; it has " + shortened(String.join(", ", known));
    }
    throw new InvalidRequestException("the model has no " + kind + " " + shown(name) + hint);
  }

  private Real number(String text, String role) {
    String subject = role + ", " + shown(text) + ",";
    Expression expression = parse(text.startsWith("+") ? text.substring(1) : text, subject);
    check(expression, Usage.CONSTANT, subject);
    Constants none = new Constants();
    if (!none.canEvaluate(expression)) {
      throw new InvalidRequestException(subject + " may hold numbers, but no names");
    }
    try {
      return Quantities.parameter(none.evaluate(expression));
    } catch (UndefinedException undefined) {
      throw new InvalidRequestException(undefined.about(subject));
    }
  }

  /** Reads an expression, in which a name that stands alone needs no quotes. */
  Expression expression(String text, String subject) {
    Declaration named = names.find(names.find(text) == null ? text.strip() : text);
    if (!Names.hasValue(named)) {
      return parse(text, subject);
    }
    Reference reference = CoreFactory.eINSTANCE.createReference();
    reference.setTarget(named);
    return reference;
  }

  private Expression parse(String text, String subject) {
    try {
      return source.expression(text);
    } catch (SourceException malformed) {
      SourceFinding first = malformed.findings().get(0);
      throw new InvalidRequestException(
          "%s is not valid at column %s: %s".formatted(subject, first.column(), first.message()));
    }
  }

  /** A request has no place for warnings, so a doubtful expression is refused too. */
  static void check(Expression expression, Usage usage, String subject) {
    List<Finding> findings = ModelChecker.check(expression, usage);
    if (!findings.isEmpty()) {
      throw new InvalidRequestException(subject + " is not valid: " + findings.get(0).message());
    }
  }

  /** Quotes a text for a message. */
  static String shown(String text) {
    return "'" + shortened(text) + "'";
  }

  private static String shortened(String text) {
    return text.length() > LONGEST_TEXT_SHOWN
        ? text.substring(0, LONGEST_TEXT_SHOWN) + "..."
        : text;
  }
}
