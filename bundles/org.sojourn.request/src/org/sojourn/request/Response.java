package org.sojourn.request;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.Result;
import org.sojourn.compiler.Problem;

/** The ways in which a request can end. */
public sealed interface Response {
  /** Returns the numbers that there are to show, be they partial. */
  default Optional<Result> numbers() {
    if (this instanceof Answer answer) {
      return Optional.of(answer.result());
    }
    return this instanceof Shortfall shortfall
        ? Optional.ofNullable(shortfall.partial())
        : Optional.empty();
  }

  /** A result at the accuracy asked. */
  record Answer(Result result) implements Response {}

  /** No answer within the limits; a partial result has errors that hold but are too large. */
  record Shortfall(String message, @Nullable Result partial) implements Response {}

  /** The model has at least one error. */
  record FaultyModel(List<Problem> problems) implements Response {}

  /** The request does not fit the model, as with a reward that names no place. */
  record FaultyRequest(String message) implements Response {}
}
