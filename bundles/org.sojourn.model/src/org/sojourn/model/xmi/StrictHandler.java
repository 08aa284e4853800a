package org.sojourn.model.xmi;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.UnresolvedReferenceException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.jspecify.annotations.Nullable;
import org.sojourn.model.core.Declaration;
import org.sojourn.model.core.Specification;
import org.sojourn.model.finding.Code;
import org.sojourn.model.finding.Limits;
import org.sojourn.model.finding.SourceException;
import org.sojourn.model.names.Metamodel;
import org.sojourn.model.names.Names;
import org.sojourn.model.names.Spelling;
import org.sojourn.model.net.NetPackage;
import org.xml.sax.SAXParseException;

/** Reads XMI like EMF's handler, but refuses what that would fetch, overwrite or pass over. */
final class StrictHandler extends SAXXMIHandler {
  /** The elements around an expression: model, transition, delay, piece, and a wrapper. */
  private static final int ENCLOSING_ELEMENTS = 5;

  private static final Pattern FOREIGN = Pattern.compile("\\S#");

  private final Map<EObject, XmiResource.TagEnd> tagEnds;

  StrictHandler(
      XMLResource resource,
      XMLHelper helper,
      Map<?, ?> options,
      Map<EObject, XmiResource.TagEnd> tagEnds) {
    super(resource, helper, options);
    this.tagEnds = tagEnds;
  }

  @Override
  public void startDTD(String name, String publicId, String systemId) {
    throw refusal(Code.INVALID_XMI, "a model may not have a DOCTYPE");
  }

  @Override
  public void startElement(String uri, String localName, String name) {
    if (elements.size() > Limits.NESTING + ENCLOSING_ELEMENTS) {
      throw refusal(
          Code.LIMIT_EXCEEDED,
          "the XML is nested deeper than the limit of " + Limits.NESTING + " levels");
    }
    super.startElement(uri, localName, name);
  }

  @Override
  protected EPackage getPackageForURI(@Nullable String namespace) {
    for (EPackage known : Metamodel.packages()) {
      if (known.getNsURI().equals(namespace)) {
        return known;
      }
    }
    throw refusal(
        Code.INVALID_XMI,
        "this XML is not a Sojourn model: expected the namespace %s, found %s"
            .formatted(NetPackage.eNS_URI, namespace == null ? "none" : namespace));
  }

  @Override
  protected void handleObjectAttribs(EObject element) {
    tagEnds.put(element, new XmiResource.TagEnd(getLineNumber(), getColumnNumber()));
    super.handleObjectAttribs(element);
  }

  @Override
  protected void handleProxy(InternalEObject proxy, String uri) {
    throw foreign(uri);
  }

  private SourceException foreign(String uri) {
    return refusal(Code.INVALID_XMI, "a model may not refer to another file, as in '" + uri + "'");
  }

  @Override
  protected void setValueFromId(EObject element, EReference reference, String ids) {
    if (FOREIGN.matcher(ids).find()) {
      throw foreign(ids);
    }
    if (reference.isContainment() || (!reference.isMany() && ids.strip().contains(" "))) {
      throw refusal(Code.INVALID_XMI, "'%s' is not a valid %s".formatted(ids, reference.getName()));
    }
    super.setValueFromId(element, reference, ids);
  }

  @Override
  protected void setFeatureValue(
      EObject element, EStructuralFeature feature, @Nullable Object value, int position) {
    if (!feature.isMany() && element.eIsSet(feature)) {
      throw refusal(Code.DUPLICATE_CLAUSE, "'" + feature.getName() + "' is given twice");
    }
    if (feature instanceof EReference reference
        && reference.isContainment() == (value instanceof EObject part && isAttached(part))) {
      throw refusal(Code.INVALID_XMI, "'" + feature.getName() + "' must name a declaration");
    }
    super.setFeatureValue(element, feature, value, position);
  }

  private static boolean isAttached(EObject element) {
    return element.eContainer() != null;
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    if (text == null && !new String(characters, start, length).isBlank()) {
      throw refusal(Code.INVALID_XMI, "text stands where only elements may");
    }
    super.characters(characters, start, length);
  }

  @Override
  public void fatalError(SAXParseException malformed) {
    throw new SourceException(
        Code.INVALID_XMI,
        Math.max(0, malformed.getLineNumber()),
        Math.max(0, malformed.getColumnNumber()),
        "the XML is not well formed: " + malformed.getMessage());
  }

  @Override
  public void error(XMIException error) {
    Code code =
        error instanceof UnresolvedReferenceException ? Code.UNKNOWN_NAME : Code.INVALID_XMI;
    XmiResource.TagEnd place = new XmiResource.TagEnd(error.getLine(), error.getColumn());
    if (error instanceof IllegalValueException illegal) {
      // A reference is set at the end of the document, when the parser has no position left.
      place = tagEnds.getOrDefault(illegal.getObject(), place);
    }
    throw new SourceException(
        code, Math.max(0, place.line()), Math.max(0, place.column()), explain(error));
  }

  private String explain(XMIException error) {
    if (error instanceof UnresolvedReferenceException unresolved) {
      String name = unresolved.getReference();
      List<String> declared =
          EcoreUtil.getRootContainer(unresolved.getObject()) instanceof Specification model
              ? new Names(model).matching(declaration -> true)
              : List.of();
      return "unknown name '" + name + "'" + Spelling.suggestion(name, declared);
    }
    if (error instanceof IllegalValueException illegal) {
      Object value = illegal.getValue();
      String shown = "'" + value + "'";
      if (value instanceof Declaration declaration) {
        shown = Names.describe(declaration);
      } else if (value instanceof EObject element) {
        shown = "an element of type " + element.eClass().getName();
      }
      return shown + " cannot be the value of '" + illegal.getFeature().getName() + "'";
    }
    if (error instanceof FeatureNotFoundException unknown) {
      return "unknown element or attribute '" + unknown.getName() + "'";
    }
    if (error instanceof org.eclipse.emf.ecore.xmi.ClassNotFoundException unknown) {
      return "the type '" + unknown.getName() + "' is unknown or abstract; check xsi:type";
    }
    return "the XMI cannot be read: " + error.getMessage();
  }

  private SourceException refusal(Code code, String message) {
    return new SourceException(
        code, Math.max(0, getLineNumber()), Math.max(0, getColumnNumber()), message);
  }
}
