package dev.ballast.qrt;

/** The legal entity identifier of ISO 17442. */
final class Lei {
  static final String SCHEME = "http://standards.iso.org/iso/17442";

  private Lei() {}

  /** Twenty characters, the last two being check digits by ISO 7064, MOD 97-10. */
  static boolean isValid(String code) {
    int rest = 0;
    for (int digit :
        code.chars().map(letter -> Character.digit(letter, Character.MAX_RADIX)).toArray()) {
      rest = (rest * (digit < 10 ? 10 : 100) + digit) % 97;
    }
    return code.matches("[0-9A-Z]{18}[0-9]{2}") && rest == 1;
  }
}
