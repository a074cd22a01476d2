package dev.ballast.validation;

/** A formula that cannot be read or run. The message says why, in words for the user. */
final class FormulaException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  FormulaException(String message) {
    super(message);
  }
}
