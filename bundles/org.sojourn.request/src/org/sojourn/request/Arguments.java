package org.sojourn.request;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The texts that a user gave for options. Reading a wrong one throws {@link OptionException}. */
public final class Arguments {
  /** Leaves every option at its default. */
  public static final Arguments NONE = new Arguments(Map.of());

  private final Map<Option<?>, List<String>> texts;

  private Arguments(Map<Option<?>, List<String>> texts) {
    this.texts = texts;
  }

  /** Returns these arguments with other texts for one option; a switch takes "true". */
  public Arguments with(Option<?> option, List<String> given) {
    Map<Option<?>, List<String>> changed = new HashMap<>(texts);
    changed.put(option, List.copyOf(given));
    return new Arguments(changed);
  }

  /** Returns what was given for an option, as typed. */
  public List<String> texts(Option<?> option) {
    return texts.getOrDefault(option, List.of());
  }

  <T> List<T> all(Option<T> option) {
    return texts(option).stream().map(option::parse).toList();
  }

  <T> Optional<T> find(Option<T> option) {
    return all(option).stream().findFirst();
  }

  boolean isOn(Option<Boolean> option) {
    return find(option).orElse(false);
  }

  <T> T required(Option<T> option, String prompt) {
    return find(option).orElseThrow(() -> new OptionException(option, prompt));
  }
}
