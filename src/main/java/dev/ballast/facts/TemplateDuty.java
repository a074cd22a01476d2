package dev.ballast.facts;

/**
 * Whether a template is due.
 *
 * @param decided false if only the filer can say
 * @param answers for one that is not due, the members of S.01.01's list that fit, best first
 * @param reason a sentence for the user
 */
public record TemplateDuty(
    String code, boolean decided, boolean due, String answers, String reason) {
  public static TemplateDuty due(String code, String reason) {
    return new TemplateDuty(code, true, true, "", reason);
  }

  public static TemplateDuty notDue(String code, String answers, String reason) {
    return new TemplateDuty(code, true, false, answers, reason);
  }

  public static TemplateDuty undecided(String code, String reason) {
    return new TemplateDuty(code, false, false, "", reason);
  }

  /** Due if the undertaking has what the template is about, such as "life business". */
  public static TemplateDuty ifAny(String code, double amount, String what, String answers) {
    return amount > 0
        ? due(code, "You have " + what + ".")
        : notDue(code, answers, "You have no " + what + ".");
  }
}
