package org.sojourn.compiler;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.sojourn.analysis.system.Location;
import org.sojourn.analysis.system.TimedSystem;
import org.sojourn.compiler.net.NetCompiler;
import org.sojourn.compiler.term.Terms;
import org.sojourn.language.reading.Source;
import org.sojourn.language.reading.Spot;
import org.sojourn.model.check.CheckedModel;
import org.sojourn.model.check.ModelChecker;
import org.sojourn.model.finding.Code;
import org.sojourn.model.finding.Finding;
import org.sojourn.model.finding.SourceException;
import org.sojourn.model.finding.SourceFinding;
import org.sojourn.model.net.Net;

/**
 * Reads, validates and compiles models in text or XMI.
 *
 * <p>Each method takes the name that messages give the file, and new values for constants, written
 * as in a model. Each throws {@link InvalidModelException} if the model is at fault, and {@link
 * InvalidRequestException} if an override is.
 */
public final class Models {
  private static final int MOST_PROBLEMS = 100;

  private Models() {}

  /**
   * Starts to load the parser on another thread, which takes most of the time of a first load. A
   * program that has not used EMF yet may call this before it does its own setting up.
   */
  public static void prepare() {
    Thread loader = new Thread(Source::prepare, "Sojourn parser");
    loader.setDaemon(true);
    loader.start();
  }

  /** Loads a file. */
  public static Model load(Path file, String displayName, Map<String, String> overrides) {
    return compile(() -> Source.read(file), displayName, overrides);
  }

  /** Loads the content of a file. */
  public static Model load(byte[] content, String displayName, Map<String, String> overrides) {
    return compile(() -> Source.read(content), displayName, overrides);
  }

  /** Loads a text. */
  public static Model parse(String text, String displayName, Map<String, String> overrides) {
    return compile(() -> Source.read(text), displayName, overrides);
  }

  private static Model compile(
      Supplier<Source> reader, String file, Map<String, String> overrides) {
    Source source = read(reader, file);
    Function<EObject, Location> locator =
        element -> {
          Spot place = source.placeOf(element);
          return new Location(file, place.line(), place.column());
        };
    Requests requests = new Requests(source);
    CheckedModel checked = ModelChecker.check(source.model(), requests.overrides(overrides));
    List<Problem> problems =
        inOrder(
            checked.findings().stream()
                .map(
                    found ->
                        problem(found.code(), locator.apply(found.element()), found.message())));
    if (Finding.anyError(checked.findings())) {
      throw new InvalidModelException(problems);
    }
    Net net = (Net) source.model();
    Terms terms = new Terms(net.getPlaces(), net.getTransitions(), checked);
    TimedSystem system = NetCompiler.compile(net, checked.laws(), terms, locator);
    Map<String, Long> statistics = new LinkedHashMap<>();
    statistics.put("places", (long) net.getPlaces().size());
    statistics.put("transitions", (long) net.getTransitions().size());
    Queries queries = new Queries(net, requests, terms, locator, new Location(file, 0, 0));
    return new Model(net.getName(), system, problems, statistics, queries);
  }

  private static Source read(Supplier<Source> reader, String file) {
    try {
      return reader.get();
    } catch (SourceException unreadable) {
      throw new InvalidModelException(
          inOrder(unreadable.findings().stream().map(found -> problem(found, file))));
    }
  }

  private static Problem problem(SourceFinding found, String file) {
    return problem(found.code(), new Location(file, found.line(), found.column()), found.message());
  }

  private static Problem problem(Code code, Location location, String message) {
    Problem.Severity severity = code.isError() ? Problem.Severity.ERROR : Problem.Severity.WARNING;
    return new Problem(severity, location, code.id(), message);
  }

  private static List<Problem> inOrder(Stream<Problem> problems) {
    List<Problem> all =
        problems
            .sorted(
                Comparator.comparing(Problem::severity)
                    .thenComparingInt(problem -> problem.location().line())
                    .thenComparingInt(problem -> problem.location().column()))
            .toList();
    if (all.size() <= MOST_PROBLEMS) {
      return all;
    }
    Problem next = all.get(MOST_PROBLEMS);
    String rest = next.message() + " (and " + (all.size() - MOST_PROBLEMS - 1) + " more problems)";
    List<Problem> shown = new ArrayList<>(all.subList(0, MOST_PROBLEMS));
    shown.add(new Problem(next.severity(), next.location(), next.code(), rest));
    return List.copyOf(shown);
  }
}
