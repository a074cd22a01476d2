package dev.ballast.taxonomy;

import java.math.BigInteger;

/** The check digits of the codes that a submission holds. */
public final class CheckDigits {
  private CheckDigits() {}

  /** A legal entity identifier (ISO 17442): twenty characters, checked by ISO 7064, MOD 97-10. */
  public static boolean isLei(String code) {
    if (!code.matches("[0-9A-Z]{18}[0-9]{2}")) {
      return false;
    }
    return new BigInteger(digits(code)).mod(BigInteger.valueOf(97)).intValue() == 1;
  }

  /** An international securities identification number (ISO 6166), checked by Luhn's method. */
  public static boolean isIsin(String code) {
    if (!code.matches("[A-Z]{2}[0-9A-Z]{9}[0-9]")) {
      return false;
    }
    String digits = digits(code);
    int sum = 0;
    for (int i = 0; i < digits.length(); i++) {
      int digit = (digits.charAt(digits.length() - 1 - i) - '0') * (i % 2 + 1);
      sum += digit / 10 + digit % 10;
    }
    return sum % 10 == 0;
  }

  /** Each letter becomes two digits, from 10 for A. */
  private static String digits(String code) {
    StringBuilder digits = new StringBuilder();
    code.chars().forEach(letter -> digits.append(Character.digit(letter, Character.MAX_RADIX)));
    return digits.toString();
  }
}
