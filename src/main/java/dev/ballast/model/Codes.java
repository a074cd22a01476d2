package dev.ballast.model;

import java.util.Locale;
import java.util.Set;

/** Country and currency codes, and the areas by which EIOPA publishes its curves. */
public final class Codes {
  /** The euro, as a currency and as EIOPA's area for the whole euro zone. */
  public static final String EURO = "EUR";

  /** The country code that S.06.02 uses for a supranational issuer. */
  public static final String SUPRANATIONAL = "XA";

  private static final Set<String> COUNTRIES = Set.of(Locale.getISOCountries());

  /** Currencies whose code starts with their country's code. EIOPA's own code LIC does too. */
  private static final Set<String> NATIONAL_CURRENCIES =
      Set.of(
          "AUD", "BGN", "BRL", "CAD", "CHF", "CLP", "CNY", "COP", "CZK", "DKK", "GBP", "HKD", "HRK",
          "HUF", "INR", "ISK", "JPY", "KRW", "LIC", "LTL", "LVL", "MXN", "MYR", "NOK", "NZD", "PLN",
          "RON", "RUB", "SEK", "SGD", "THB", "TRY", "TWD", "USD", "ZAR");

  private Codes() {}

  /** Normalises a country code to ISO, accepting the EU's {@code UK} and {@code EL} too. */
  public static String country(String text) {
    String code = text.strip().toUpperCase(Locale.ROOT);
    return switch (code) {
      case "UK" -> "GB";
      case "EL" -> "GR";
      default -> code;
    };
  }

  public static boolean isCountry(String code) {
    return COUNTRIES.contains(code);
  }

  /** Whether it stands for a supranational issuer or an institution of the EU. */
  public static boolean isSupranational(String code) {
    return code.equals(SUPRANATIONAL) || code.equals("EU");
  }

  public static String notACountry(String code) {
    return "'" + code + "' is not a country. Use its two-letter ISO code, such as IT.";
  }

  public static String notACurrency(String code) {
    return "'" + code + "' is not a currency. Use its three-letter ISO code, such as EUR.";
  }

  public static String currency(String text) {
    return text.strip().toUpperCase(Locale.ROOT);
  }

  public static boolean isCurrency(String code) {
    return code.length() == 3 && isCapital(code, 0) && isCapital(code, 1) && isCapital(code, 2);
  }

  private static boolean isCapital(String code, int index) {
    return code.charAt(index) >= 'A' && code.charAt(index) <= 'Z';
  }

  /** Converts a country code, a currency code or one of EIOPA's variants to EIOPA's area code. */
  public static String area(String text) {
    String code = country(text);
    if (code.equals("EU")) {
      return EURO;
    }
    return NATIONAL_CURRENCIES.contains(code) ? code.substring(0, 2) : code;
  }

  /**
   * Normalises a model bond's name: an area code for a government bond, or a corporate class such
   * as {@code EUR_Finan_2}.
   */
  public static String bond(String text) {
    String[] parts = text.strip().split("_", -1);
    if (parts.length != 3) {
      return area(text);
    }
    String sector =
        switch (parts[1].toLowerCase(Locale.ROOT)) {
          case "finan", "financials" -> "Finan";
          case "nonfinan", "non-financials" -> "Nonfinan";
          default -> parts[1];
        };
    return currency(parts[0]) + "_" + sector + "_" + parts[2];
  }
}
