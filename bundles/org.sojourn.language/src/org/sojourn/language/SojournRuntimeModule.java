package org.sojourn.language;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.parser.IParser;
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
}
