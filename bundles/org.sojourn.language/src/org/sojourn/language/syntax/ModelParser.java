package org.sojourn.language.syntax;

import com.google.inject.Inject;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import org.antlr.runtime.RecognitionException;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parser.ParseException;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.eclipse.xtext.util.ReplaceRegion;
import org.sojourn.language.parser.antlr.SojournAntlrTokenFileProvider;
import org.sojourn.language.parser.antlr.internal.InternalSojournParser;
import org.sojourn.language.services.SojournGrammarAccess;
import org.sojourn.model.core.Specification;
import org.sojourn.model.names.Metamodel;
import org.sojourn.model.names.Names;

/** Runs the generated parser, always on a whole text, since a word's meaning may depend on it. */
public final class ModelParser implements IParser {
  private final SojournGrammarAccess grammar;
  private final AntlrTokenDefProvider tokenNames = new AntlrTokenDefProvider();

  /** Takes the grammar that the nodes will point to. */
  @Inject
  public ModelParser(SojournGrammarAccess grammar) {
    this.grammar = grammar;
    tokenNames.setAntlrTokenFileProvider(new SojournAntlrTokenFileProvider());
  }

  /** Returns a parser with a grammar of its own. */
  public static ModelParser standalone() {
    EPackage.Registry.INSTANCE.putIfAbsent(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
    Metamodel.packages().forEach(known -> EPackage.Registry.INSTANCE.put(known.getNsURI(), known));
    XtextResourceSet resources = new XtextResourceSet();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("xtextbin", new BinaryGrammarResourceFactoryImpl());
    GrammarProvider provider = new GrammarProvider("org.sojourn.language.Sojourn", () -> resources);
    return new ModelParser(new SojournGrammarAccess(provider));
  }

  /** Parses the text of a file. */
  public IParseResult parseModel(String text) {
    ParserRule rule = grammar.getSpecificationRule();
    IParseResult result = run(rule, text, false);
    return result.getRootASTElement() instanceof Specification model && declaresInf(model)
        ? run(rule, text, true)
        : result;
  }

  /** Parses an expression about a model. */
  public IParseResult parseExpression(String text, Specification model) {
    return run(grammar.getExpressionRule(), text, declaresInf(model));
  }

  private static boolean declaresInf(Specification model) {
    return Names.hasValue(new Names(model).find("inf"));
  }

  @Override
  public IParseResult parse(Reader reader) {
    return parseModel(textOf(reader));
  }

  @Override
  public IParseResult parse(ParserRule rule, Reader reader) {
    return rule.equals(grammar.getSpecificationRule())
        ? parse(reader)
        : run(rule, textOf(reader), false);
  }

  @Override
  public IParseResult parse(RuleCall call, Reader reader, int initialLookAhead) {
    return parse((ParserRule) call.getRule(), reader);
  }

  @Override
  public IParseResult reparse(IParseResult previous, ReplaceRegion change) {
    StringBuilder text = new StringBuilder(previous.getRootNode().getText());
    change.applyTo(text);
    return parseModel(text.toString());
  }

  private static String textOf(Reader reader) {
    try {
      StringWriter text = new StringWriter();
      reader.transferTo(text);
      return text.toString();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private IParseResult run(ParserRule rule, String text, boolean infIsName) {
    XtextTokenStream tokens =
        new XtextTokenStream(new ContextualLexer(text, infIsName), tokenNames);
    tokens.setInitialHiddenTokens("RULE_WS", "RULE_ML_COMMENT", "RULE_SL_COMMENT");
    InternalSojournParser parser = new InternalSojournParser(tokens, grammar);
    parser.setTokenTypeMap(tokenNames.getTokenDefMap());
    parser.setSyntaxErrorProvider(new SyntaxMessages());
    parser.setNodeModelBuilder(new NodeModelBuilder());
    parser.setSemanticModelBuilder(new ElementFactory());
    try {
      return parser.parse(rule.getName());
    } catch (RecognitionException unexpected) {
      throw new ParseException("the parser did not recover from an error", unexpected);
    }
  }
}
