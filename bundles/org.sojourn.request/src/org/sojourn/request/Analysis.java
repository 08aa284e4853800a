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
  STEADY("Steady State", "Computes long-run time averages.") {
    @Override
    Stream<Option<?>> ownOptions() {
      return Stream.of(Options.REWARD);
    }

    @Override
    Function<Model, Query> question(Arguments arguments) {
      List<String> rewards = arguments.all(Options.REWARD);
      return model -> model.steady(rewards);
    }

    @Override
    String quantity(Arguments arguments) {
      return "long-run average";
    }
  },

  TRANSIENT("Transient", "Computes expected rewards over time.") {
    @Override
    Stream<Option<?>> ownOptions() {
      return Stream.of(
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
      boolean cumulative = arguments.find(Options.CUMULATIVE).orElse(false);
      return model -> model.transientAt(rewards, times, stop, cumulative);
    }

    @Override
    String quantity(Arguments arguments) {
      return arguments.find(Options.CUMULATIVE).orElse(false)
          ? "accumulated reward"
          : "expected reward";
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
    return name().toLowerCase(Locale.ROOT);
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
  public List<Option<?>> options() {
    Stream<Option<?>> common =
        Stream.of(
            Options.SET,
            Options.ENGINE,
            Options.ERROR,
            Options.TIMEOUT,
            Options.MAX_STATES,
            Options.THREADS,
            Options.SEED);
    return Stream.concat(ownOptions(), common).toList();
  }

  abstract Stream<Option<?>> ownOptions();

  /** Checks the arguments at once, and leaves for later only what needs the model. */
  abstract Function<Model, Query> question(Arguments arguments);

  abstract String quantity(Arguments arguments);
}
