package org.sojourn.language.reading;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;
import org.sojourn.language.syntax.ModelParser;
import org.sojourn.language.syntax.NameLinker;
import org.sojourn.language.syntax.SyntaxMessages;
import org.sojourn.model.core.CorePackage;
import org.sojourn.model.core.Declaration;
import org.sojourn.model.core.Expression;
import org.sojourn.model.core.Specification;
import org.sojourn.model.finding.Code;
import org.sojourn.model.finding.Limits;
import org.sojourn.model.finding.SourceException;
import org.sojourn.model.finding.SourceFinding;
import org.sojourn.model.names.Names;
import org.sojourn.model.xmi.XmiResource;

/**
 * A linked model, not yet validated, with the text or XMI that it was read from. Every method
 * throws {@link SourceException} for input that it cannot read.
 */
public final class Source {
  private static final Pattern LINE_END = Pattern.compile("\r\n?|[\u0085\u2028\u2029]");

  /** Loading the grammar starts EMF, whose classes deadlock if two threads start it at once. */
  private static final class Shared {
    static final ModelParser PARSER = ModelParser.standalone();
  }

  private final Specification model;
  private final Lines lines;

  private Source(Specification model, Lines lines) {
    this.model = model;
    this.lines = lines;
  }

  /** Loads what every reading needs, or waits for the thread that is doing so. */
  public static void prepare() {
    Objects.requireNonNull(Shared.PARSER);
  }

  /** Reads a file. Its content tells text from XMI, and its name does not matter. */
  public static Source read(Path file) {
    if (Files.isDirectory(file)) {
      throw new SourceException(Code.UNREADABLE_FILE, "this is a folder, not a model file");
    }
    try (InputStream input = Files.newInputStream(file)) {
      return read(input.readNBytes(Limits.FILE_BYTES + 1));
    } catch (NoSuchFileException missing) {
      throw new SourceException(Code.UNREADABLE_FILE, "there is no such file");
    } catch (AccessDeniedException denied) {
      throw new SourceException(Code.UNREADABLE_FILE, "there is no permission to read the file");
    } catch (IOException failure) {
      String cause =
          failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
      throw new SourceException(Code.UNREADABLE_FILE, "the file cannot be read: " + cause);
    }
  }

  /** Reads the content of a file. */
  public static Source read(byte[] bytes) {
    checkSize(bytes.length);
    return read(Decoder.decode(bytes));
  }

  /** Reads the content of a file that is already decoded. */
  public static Source read(String content) {
    checkSize(content.length());
    String text = cleaned(content);
    refuseBinary(text);
    if (text.isBlank()) {
      throw new SourceException(
          Code.EMPTY_FILE, "the file is empty; a model starts with: net Name {");
    }
    prepare();
    Lines lines = new Lines(text);
    return new Source(
        text.stripLeading().startsWith("<") ? fromXmi(text, lines) : fromText(text, lines), lines);
  }

  private static void checkSize(int size) {
    if (size > Limits.FILE_BYTES) {
      throw new SourceException(
          Code.LIMIT_EXCEEDED,
          "the file is larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MiB");
    }
  }

  /** Text holds none of the control characters that come before the bell. */
  private static void refuseBinary(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '\u0007') {
        throw new SourceException(
            Code.BINARY_FILE,
            ("this is a binary file, not a model in text or XMI: line %s holds the control"
                    + " character U+%04X")
                .formatted(new Lines(text).at(i).line(), (int) text.charAt(i)));
      }
    }
  }

  /** Drops byte-order marks and the end mark of DOS, and ends all lines alike. */
  private static String cleaned(String text) {
    int start = 0;
    while (text.startsWith("\uFEFF", start)) {
      start++;
    }
    int end = text.length() - (text.endsWith("\u001A") ? 1 : 0);
    return LINE_END.matcher(text.substring(start, end)).replaceAll("\n");
  }

  private static Specification fromXmi(String text, Lines lines) {
    int undecoded = text.indexOf('\uFFFD');
    if (undecoded >= 0) {
      String message = "a character here is not in the file's encoding; save the file as UTF-8";
      throw new SourceException(List.of(lines.at(undecoded, Code.UNKNOWN_ENCODING, message)));
    }
    return (Specification) XmiResource.read(text).getContents().get(0);
  }

  private static Specification fromText(String text, Lines lines) {
    IParseResult result = Shared.PARSER.parseModel(text);
    checkSyntax(result, lines);
    Specification model = (Specification) result.getRootASTElement();
    link(result, new Names(model), lines);
    return model;
  }

  private static void checkSyntax(IParseResult result, Lines lines) {
    SyntaxMessages.Slip slip = SyntaxMessages.firstIn(result).orElse(null);
    if (slip != null) {
      throw new SourceException(List.of(lines.at(slip.offset(), slip.code(), slip.message())));
    }
  }

  private static void link(IParseResult result, Names names, Lines lines) {
    List<SourceFinding> unknown =
        NameLinker.link(result.getRootNode(), names).stream()
            .map(name -> lines.at(name.node().getOffset(), Code.UNKNOWN_NAME, name.message()))
            .toList();
    if (!unknown.isEmpty()) {
      throw new SourceException(unknown);
    }
  }

  /** Returns the model. */
  public Specification model() {
    return model;
  }

  /** Reads an expression that may name the model's declarations. */
  public Expression expression(String text) {
    Lines own = new Lines(text);
    IParseResult result = Shared.PARSER.parseExpression(text, model);
    checkSyntax(result, own);
    link(result, new Names(model), own);
    return (Expression) result.getRootASTElement();
  }

  /** Returns where an element of the model starts, or for a declaration where its name does. */
  public Spot placeOf(EObject element) {
    if (element.eResource() instanceof XmiResource xmi) {
      XmiResource.TagEnd end = xmi.tagEndOf(element);
      return end == null ? new Spot(1, 1) : lines.tagStart(end.line(), end.column());
    }
    INode node =
        element instanceof Declaration
            ? NodeModelUtils.findNodesForFeature(element, CorePackage.Literals.DECLARATION__NAME)
                .get(0)
            : NodeModelUtils.findActualNodeFor(element);
    return lines.at(node.getOffset());
  }
}
