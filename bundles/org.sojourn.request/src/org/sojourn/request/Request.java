package org.sojourn.request;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.Monitor;
import org.sojourn.analysis.Query;
import org.sojourn.analysis.Result;
import org.sojourn.analysis.Settings;
import org.sojourn.analysis.Solver;
import org.sojourn.analysis.system.ModelFault;
import org.sojourn.compiler.InvalidModelException;
import org.sojourn.compiler.InvalidRequestException;
import org.sojourn.compiler.Model;
import org.sojourn.compiler.Problem;

/** An analysis whose arguments have passed every check that needs no model. */
public final class Request {
  private final Analysis analysis;
  private final Arguments arguments;
  private final Solver solver;
  private final Function<Model, Query> question;
  private final Map<String, String> overrides = new LinkedHashMap<>();
  private final Settings settings;

  /** Reads a model from wherever a front end has it. */
  public interface Source {
    /** Returns the model with these values for its constants. */
    Model load(Map<String, String> overrides);
  }

  /**
   * Checks the arguments.
   *
   * @throws OptionException for the first that is wrong
   */
  public Request(Analysis analysis, Arguments arguments, Solver solver) {
    this.analysis = analysis;
    this.arguments = arguments;
    this.solver = solver;
    question = analysis.question(arguments);
    for (Map.Entry<String, String> constant : arguments.all(Options.SET)) {
      if (overrides.put(constant.getKey(), constant.getValue()) != null) {
        throw new OptionException(Options.SET, "'" + constant.getKey() + "' is set twice");
      }
    }
    String engine = arguments.find(Options.ENGINE).orElse(Settings.DEFAULT.engine());
    if (!solver.engineNames().contains(engine)) {
      String known = String.join(", ", solver.engineNames());
      throw new OptionException(
          Options.ENGINE, "there is no engine '" + engine + "'; choose among " + known);
    }
    settings =
        new Settings(
            engine,
            arguments
                .find(Options.ERROR)
                .or(() -> arguments.find(Options.RELATIVE_ERROR))
                .orElse(null),
            arguments.find(Options.TIMEOUT).orElse(null),
            arguments.find(Options.MAX_STATES).orElse(null),
            arguments.find(Options.SEED).orElse(Settings.DEFAULT.seed()),
            arguments.find(Options.THREADS).orElse(Settings.DEFAULT.threads()));
  }

  /** Returns the kind of question. */
  public Analysis analysis() {
    return analysis;
  }

  /** Returns the options as the user gave them. */
  public Arguments arguments() {
    return arguments;
  }

  /** Says what the values of the answer are, for the axis of a plot. */
  public String quantity() {
    return analysis.quantity(arguments);
  }

  /**
   * Loads the model and solves it. The model's warnings come first among the result's.
   *
   * @throws java.util.concurrent.CancellationException if the monitor cancels
   */
  public Response run(Source source, Monitor monitor) {
    List<Problem> warnings = List.of();
    try {
      Model model = source.load(overrides);
      warnings = model.warnings();
      Result result = solver.solve(model.system(), question.apply(model), settings, monitor);
      return new Response.Answer(warned(result, warnings));
    } catch (LimitException limit) {
      Result partial = limit.partial();
      return new Response.Shortfall(
          String.valueOf(limit.getMessage()), partial == null ? null : warned(partial, warnings));
    } catch (InvalidModelException invalid) {
      return new Response.FaultyModel(invalid.problems());
    } catch (ModelFault fault) {
      return new Response.FaultyModel(List.of(Problems.of(fault)));
    } catch (InvalidRequestException invalid) {
      return new Response.FaultyRequest(String.valueOf(invalid.getMessage()));
    }
  }

  private static Result warned(Result result, List<Problem> warnings) {
    return result.withWarnings(
        Stream.concat(warnings.stream().map(Problems::describe), result.warnings().stream())
            .toList());
  }
}
