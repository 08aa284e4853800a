package org.sojourn.request;

/** An option has a wrong value. Each front end puts its own name for it before the message. */
public final class OptionException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String flag;
  private final String label;

  OptionException(Option<?> option, String message) {
    super(message);
    flag = option.flag();
    label = option.label();
  }

  /** Tells whether this is the option at fault. */
  public boolean concerns(Option<?> option) {
    return flag.equals(option.flag());
  }

  /** Returns the message for the command line. */
  public String withFlag() {
    return flag + ": " + getMessage();
  }

  /** Returns the message for a dialog. */
  public String withLabel() {
    return label + ": " + getMessage();
  }
}
