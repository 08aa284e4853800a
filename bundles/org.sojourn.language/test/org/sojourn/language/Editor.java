package org.sojourn.language;

import com.google.inject.Injector;
import com.google.inject.Key;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.formatting2.FormatterPreferences;
import org.eclipse.xtext.formatting2.FormatterRequest;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.formatting2.regionaccess.ITextRegionAccess;
import org.eclipse.xtext.formatting2.regionaccess.TextRegionAccessBuilder;
import org.eclipse.xtext.preferences.IPreferenceValuesProvider;
import org.eclipse.xtext.preferences.TypedPreferenceValues;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.ExceptionAcceptor;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;

/** The services of the language, as an editor gets them. */
final class Editor {
  private static final Injector INJECTOR =
      new SojournStandaloneSetup().createInjectorAndDoEMFRegistration();

  /** A net that uses every construct, as the formatter lays it out. */
  static final String EVERYTHING =
      """
      // Every construct.
      net 'All of it' {
        const K = 3, rate = -(1 - 2)^-2 / 4
        resource cpu, bus

        place A = K, B, 'a.b \\'c\\'', delay, x // keywords are names
        transition t: A + 2 * B -> K * delay + (A + 1) * x {
          delay density {
            on [0, 1]: x * exp(-x)
            on [1, inf]: exp(-(x - 1))
            at 2: 0.5
          }
          when !(A > 1 || x != 0) && if(B, 1, (A + 1) % 2)
          inhibit B, 2 * 'a.b \\'c\\''
          update A = min(K, A + 1), B = 0
          reset u, v
          weight 2
          precedence 1
          uses cpu, bus priority 2
        }
        transition u: -> A { delay uniform(1, 2) }
        transition v: A -> { }
        /* What is asked */
        reward busy = A > 0
        measure wait = mean(busy) / throughput(u)
      }
      layout {
        A at -10, 20.5
        t at 0, 40
      }
      """;

  private Editor() {}

  static XtextResource empty() {
    return (XtextResource)
        INJECTOR.getInstance(XtextResourceSet.class).createResource(URI.createURI("model.sjn"));
  }

  static XtextResource open(String text) {
    XtextResource resource = empty();
    try {
      resource.load(
          new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
          Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return resource;
  }

  static List<Issue> issuesOf(XtextResource resource) {
    return INJECTOR
        .getInstance(IResourceValidator.class)
        .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl);
  }

  static String format(String text) {
    XtextResource resource = open(text);
    ITextRegionAccess regions =
        INJECTOR.getInstance(TextRegionAccessBuilder.class).forNodeModel(resource).create();
    FormatterRequest request = INJECTOR.getInstance(FormatterRequest.class);
    request.setTextRegionAccess(regions);
    request.setExceptionHandler(ExceptionAcceptor.THROWING);
    request.setPreferences(
        TypedPreferenceValues.castOrWrap(
            INJECTOR
                .getInstance(Key.get(IPreferenceValuesProvider.class, FormatterPreferences.class))
                .getPreferenceValues(resource)));
    String formatted =
        regions
            .getRewriter()
            .renderToString(INJECTOR.getInstance(IFormatter2.class).format(request));
    return formatted.replace(System.lineSeparator(), "\n");
  }
}
