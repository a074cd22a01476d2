package dev.ballast.qrt;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The kinds of reason that S.01.01 accepts for leaving a template out. */
enum Omission {
  NONE("Not reported (as|o/a) (no |risk not).*"),
  NO_DIRECT_BUSINESS("Not reported (as|o/a) no direct .*"),
  NO_MIXED_ACTIVITY_PARENT("Not reported as no parent undertaking.*"),
  BELOW_THRESHOLD("Not due in accordance.*|.*below the threshold.*"),
  FOURTH_QUARTER("Not due annually.*"),
  EXEMPT("Exempted.*"),
  SMALL_AND_NON_COMPLEX(".*small and non-complex.*"),
  OTHER("Not reported( other reason)?");

  private final Pattern label;

  Omission(String label) {
    this.label = Pattern.compile(label);
  }

  /** The first answer of this kind in a template's closed list. */
  Optional<String> in(Map<String, String> list) {
    return list.entrySet().stream()
        .filter(answer -> isOf(answer.getValue()))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  boolean isOf(String answer) {
    return label.matcher(answer).matches();
  }
}
