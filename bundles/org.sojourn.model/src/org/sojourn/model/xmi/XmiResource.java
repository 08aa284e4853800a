package org.sojourn.model.xmi;

import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.jspecify.annotations.Nullable;
import org.sojourn.model.core.Specification;
import org.sojourn.model.finding.Code;
import org.sojourn.model.finding.SourceException;
import org.sojourn.model.names.Fragments;
import org.sojourn.model.names.Names;
import org.xml.sax.InputSource;
import org.xml.sax.helpers.DefaultHandler;

/**
 * A model in XMI, with references by name. Loading reads nothing but the given input, and stops at
 * the first error with a {@link SourceException}.
 */
public final class XmiResource extends XMIResourceImpl {
  /** Where the start tag of an element ends, which is all that an XML parser tells. */
  public record TagEnd(int line, int column) {}

  private final Map<EObject, TagEnd> tagEnds = new HashMap<>();
  private @Nullable Names namesWhileLoading;

  /** Creates an empty resource. */
  public XmiResource(URI uri) {
    super(uri);
    setEncoding("UTF-8");
    getDefaultSaveOptions().put(OPTION_LINE_DELIMITER, "\n");
    getDefaultLoadOptions().put(OPTION_DEFER_IDREF_RESOLUTION, true);
    getDefaultLoadOptions().put(OPTION_USE_LEXICAL_HANDLER, true);
    getDefaultLoadOptions()
        .put(
            OPTION_PARSER_FEATURES,
            Map.of(
                "http://xml.org/sax/features/external-general-entities", false,
                "http://xml.org/sax/features/external-parameter-entities", false,
                "http://apache.org/xml/features/nonvalidating/load-external-dtd", false));
  }

  /** Reads a document that is already decoded. */
  public static XmiResource read(String text) {
    XmiResource resource = new XmiResource(URI.createURI("model.xmi"));
    try {
      resource.load(new InputSource(new StringReader(text)), null);
    } catch (IOException failure) {
      Throwable cause = failure.getCause() == null ? failure : failure.getCause();
      throw new SourceException(Code.INVALID_XMI, "the XML cannot be read: " + cause.getMessage());
    }
    if (resource.getContents().size() != 1
        || !(resource.getContents().get(0) instanceof Specification)) {
      throw new SourceException(Code.INVALID_XMI, "an XMI file must hold exactly one model");
    }
    return resource;
  }

  /** Returns where an element was read, or null if it was not. */
  public @Nullable TagEnd tagEndOf(EObject element) {
    return tagEnds.get(element);
  }

  @Override
  public String getURIFragment(EObject element) {
    String named = Fragments.of(element);
    return named != null ? named : super.getURIFragment(element);
  }

  @Override
  protected @Nullable EObject getEObjectByID(String id) {
    EObject identified = getIDToEObjectMap().get(id);
    if (identified != null
        || getContents().isEmpty()
        || !(getContents().get(0) instanceof Specification model)) {
      return identified;
    }
    if (!isLoading()) {
      return Fragments.resolve(new Names(model), id);
    }
    // References are resolved at the end of the document, so one table serves them all.
    if (namesWhileLoading == null) {
      namesWhileLoading = new Names(model);
    }
    return Fragments.resolve(namesWhileLoading, id);
  }

  @Override
  protected XMLLoad createXMLLoad() {
    namesWhileLoading = null;
    tagEnds.clear();
    return new XMILoadImpl(createXMLHelper()) {
      @Override
      protected DefaultHandler makeDefaultHandler() {
        return new StrictHandler(resource, helper, options, tagEnds);
      }
    };
  }
}
