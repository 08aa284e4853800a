package org.sojourn.request;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sojourn.analysis.Query;
import org.sojourn.compiler.Model;

/** The kinds of question that can be put to a model. Each is a command and a menu item. */
public enum Analysis {
  STEADY("Steady State", "Computes long-run averages.") {
    @Override
    public List<Option<?>> options() {
      return forAnyEngine(Options.REWARD, Options.EMBEDDED);
    }

    @Override
    Function<Model, Query> question(Arguments arguments) {
      List<String> rewards = arguments.all(Options.REWARD);
      boolean embedded = arguments.isOn(Options.EMBEDDED);
      return model -> new Query.Steady(model.steady(rewards).measures(), embedded);
    }

    @Override
    String quantity(Arguments arguments) {
      return arguments.isOn(Options.EMBEDDED) ? "average over firings" : "long-run average";
    }
  },

  TRANSIENT("Transient", "Computes expected rewards over time.") {
    @Override
    public List<Option<?>> options() {
      return forAnyEngine(
          Options.UNTIL,
          Options.STEP,
          Options.AT,
          Options.REWARD,
          Options.STOP,
          Options.CUMULATIVE);
    }

    @Override
    Function<Model, Query> question(Arguments arguments) {
      List<BigDecimal> times = Times.of(arguments);
      List<String> rewards = arguments.all(Options.REWARD);
      String stop = arguments.find(Options.STOP).orElse(null);
      boolean cumulative = arguments.isOn(Options.CUMULATIVE);
      return model -> model.transientAt(rewards, times, stop, cumulative);
    }

    @Override
    String quantity(Arguments arguments) {
      return arguments.isOn(Options.CUMULATIVE) ? "accumulated reward" : "expected reward";
    }
  },

  MEAN_TIME("Mean Time", "Computes the mean time to first reach a goal.") {
    @Override
    public List<Option<?>> options() {
      return forAnyEngine(Options.GOAL);
    }

    @Override
    Function<Model, Query> question(Arguments arguments) {
      String goal = arguments.required(Options.GOAL, "give the condition to reach");
      return model -> new Query.MeanTime(model.condition(goal, "the goal"));
    }
  },

  PATH("Path", "Computes the probability and the time of a run's first firings.") {
    @Override
    public List<Option<?>> options() {
      return List.of(
          Options.FIRINGS,
          Options.WITHIN,
          Options.SET,
          Options.ENGINE,
          Options.RELATIVE_ERROR,
          Options.TIMEOUT,
          Options.THREADS,
          Options.SEED);
    }

    @Override
    Function<Model, Query> question(Arguments arguments) {
      arguments.required(Options.FIRINGS, "name the transitions that fire, in order");
      List<String> firings = arguments.all(Options.FIRINGS);
      BigDecimal within = arguments.find(Options.WITHIN).orElse(null);
      return model -> new Query.Path(firings.stream().map(model::timer).toList(), within);
    }

    @Override
    String quantity(Arguments arguments) {
      return "probability or time";
    }
  },

  CLASSES("State Classes", "Builds the graph of state classes.") {
    @Override
    public List<Option<?>> options() {
      return List.of(Options.STOCHASTIC, Options.SET, Options.TIMEOUT, Options.MAX_STATES);
    }

    @Override
    Function<Model, Query> question(Arguments arguments) {
      Query query = new Query.Classes(arguments.isOn(Options.STOCHASTIC));
      return model -> query;
    }

    @Override
    public boolean yieldsGraph() {
      return true;
    }
  },

  BOUNDS("Time Bounds", "Finds the least and greatest time between two firings.") {
    @Override
    public List<Option<?>> options() {
      return List.of(
          Options.FROM,
          Options.TO,
          Options.SET,
          Options.ERROR,
          Options.TIMEOUT,
          Options.MAX_STATES);
    }

    @Override
    Function<Model, Query> question(Arguments arguments) {
      String from = arguments.required(Options.FROM, "name the transition that starts the clock");
      String to = arguments.required(Options.TO, "name the transition that stops the clock");
      return model -> new Query.Bounds(model.timer(from), model.timer(to));
    }
  };

  private final String title;
  private final String description;

  Analysis(String title, String description) {
    this.title = title;
    this.description = description;
  }

  /** Returns the name of the command. */
  public String command() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the name in dialogs and views. */
  public String title() {
    return title;
  }

  /** Returns a sentence on what the analysis does. */
  public String description() {
    return description;
  }

  /** Returns the options, in the order to show them. */
  public abstract List<Option<?>> options();

  /** Tells whether the answer is a graph, which has no numbers to plot. */
  public boolean yieldsGraph() {
    return false;
  }

  /** Checks the arguments at once, and leaves for later only what needs the model. */
  abstract Function<Model, Query> question(Arguments arguments);

  String quantity(Arguments arguments) {
    return "time";
  }

  private static List<Option<?>> forAnyEngine(Option<?>... own) {
    Stream<Option<?>> common =
        Stream.of(
            Options.SET,
            Options.ENGINE,
            Options.ERROR,
            Options.TIMEOUT,
            Options.MAX_STATES,
            Options.THREADS,
            Options.SEED);
    return Stream.concat(Stream.of(own), common).toList();
  }
}
