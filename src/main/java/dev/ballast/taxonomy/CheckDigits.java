package dev.ballast.taxonomy;

import java.math.BigInteger;
import java.util.regex.Pattern;

/** The check digits of the codes that a submission holds. */
public final class CheckDigits {
  private static final Pattern LEI = Pattern.compile("[0-9A-Z]{18}[0-9]{2}");
  private static final Pattern ISIN = Pattern.compile("[A-Z]{2}[0-9A-Z]{9}[0-9]");

  private CheckDigits() {}

  /** A legal entity identifier (ISO 17442): twenty characters, checked by ISO 7064, MOD 97-10. */
  public static boolean isLei(String code) {
    if (!LEI.matcher(code).matches()) {
      return false;
    }
    return new BigInteger(digits(code)).mod(BigInteger.valueOf(97)).intValue() == 1;
  }

  /** An international securities identification number (ISO 6166), checked by Luhn's method. */
  public static boolean isIsin(String code) {
    if (!ISIN.matcher(code).matches()) {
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
