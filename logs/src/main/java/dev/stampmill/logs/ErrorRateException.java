package dev.stampmill.logs;

/** The share of dead letters has reached {@code max_error_rate}. */
public final class ErrorRateException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ErrorRateException(String message) {
    super(message);
  }
}
