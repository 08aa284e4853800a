package org.sojourn.language;

import com.google.inject.Injector;
import org.sojourn.model.check.ModelValidator;

/** Sets the language up where there is no extension registry. */
public class SojournStandaloneSetup extends SojournStandaloneSetupGenerated {
  @Override
  public void register(Injector injector) {
    ModelValidator.register();
    super.register(injector);
  }
}
