package org.sojourn.ui;

import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.Monitor;
import org.sojourn.request.Option;
import org.sojourn.request.Request;
import org.sojourn.request.Response;

/** A request about a model. Unsaved text is taken as it was when the user asked. */
record Run(ModelFile model, @Nullable String unsavedText, Request request) {
  Response execute(Monitor monitor) {
    return request.run(overrides -> model.load(unsavedText, overrides), monitor);
  }

  String title() {
    String unsaved = unsavedText == null ? "" : " (unsaved text)";
    return request.analysis().title() + " of " + model.name() + unsaved;
  }

  /** Lists the options that were given, since they change what the numbers mean. */
  String options() {
    StringJoiner given = new StringJoiner("  ");
    for (Option<?> option : request.analysis().options()) {
      for (String text : request.arguments().texts(option)) {
        given.add(
            switch (option.kind()) {
              case SWITCH -> option.flag();
              case OPERANDS -> text;
              case SINGLE, REPEATED -> option.flag() + " " + text;
            });
      }
    }
    return given.toString();
  }
}
