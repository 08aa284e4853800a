package org.sojourn.language;

import com.google.inject.Binder;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.formatting.IIndentationInformation;
import org.eclipse.xtext.formatting2.FormatterPreferenceValuesProvider;
import org.eclipse.xtext.formatting2.FormatterPreferences;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.preferences.IPreferenceValuesProvider;
import org.eclipse.xtext.resource.IFragmentProvider;
import org.eclipse.xtext.validation.IDiagnosticConverter;
import org.sojourn.language.editing.FindingMarkers;
import org.sojourn.language.editing.NamedFragments;
import org.sojourn.language.editing.TextFormatter;
import org.sojourn.language.syntax.ModelParser;
import org.sojourn.language.syntax.NameLinker;
import org.sojourn.language.syntax.ValueConverters;

/** The services that differ from Xtext's defaults. */
public class SojournRuntimeModule extends AbstractSojournRuntimeModule {
  @Override
  public Class<? extends IParser> bindIParser() {
    return ModelParser.class;
  }

  @Override
  public Class<? extends ILinker> bindILinker() {
    return NameLinker.class;
  }

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return ValueConverters.class;
  }

  @Override
  public Class<? extends IFragmentProvider> bindIFragmentProvider() {
    return NamedFragments.class;
  }

  /** Binds the markers. */
  public Class<? extends IDiagnosticConverter> bindIDiagnosticConverter() {
    return FindingMarkers.class;
  }

  /** Binds the formatter. */
  public Class<? extends IFormatter2> bindIFormatter2() {
    return TextFormatter.class;
  }

  /** Indents by two spaces. */
  public void configureFormatterPreferences(Binder binder) {
    binder.bind(IIndentationInformation.class).toInstance(() -> "  ");
    binder
        .bind(IPreferenceValuesProvider.class)
        .annotatedWith(FormatterPreferences.class)
        .to(FormatterPreferenceValuesProvider.class);
  }
}
