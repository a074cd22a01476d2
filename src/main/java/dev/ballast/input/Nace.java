package dev.ballast.input;

import dev.ballast.model.IssuerType;
import java.util.regex.Pattern;

/** What a code of NACE, the EU's list of economic activities, says about a financial issuer. */
final class Nace {
  private static final Pattern BANK = Pattern.compile("64[19].*");
  private static final Pattern INSURER = Pattern.compile("65[12].*");

  private Nace() {}

  /**
   * Holding companies, funds and auxiliaries are left open: the code does not say what they are.
   */
  static IssuerType financialIssuer(String digits) {
    if (digits.equals("6411")) {
      return IssuerType.CENTRAL_BANK;
    }
    return BANK.matcher(digits).matches()
        ? IssuerType.BANK
        : INSURER.matcher(digits).matches() ? IssuerType.INSURER : IssuerType.UNSTATED;
  }
}
