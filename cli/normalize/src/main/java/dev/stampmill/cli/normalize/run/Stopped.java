package dev.stampmill.cli.normalize.run;

/** Ends a run that was asked to stop before the end of its input. */
public final class Stopped extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Stopped() {
    super("Stopped before the end of the input");
  }
}
