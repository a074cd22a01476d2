package dev.ballast.workbench.access;

import java.util.Set;

/** What a route asks of whoever calls it. */
public enum Need {
  NOTHING,
  SIGN_IN,
  READ,
  CALCULATE,
  PREPARE,
  APPROVE;

  /** Whether these roles in an undertaking are enough. */
  public boolean isMetBy(Set<Role> roles) {
    return switch (this) {
      case NOTHING, SIGN_IN -> true;
      case READ -> !roles.isEmpty();
      case CALCULATE -> roles.contains(Role.PREPARER) || roles.contains(Role.REVIEWER);
      case PREPARE -> roles.contains(Role.PREPARER);
      case APPROVE -> roles.contains(Role.REVIEWER);
    };
  }
}
