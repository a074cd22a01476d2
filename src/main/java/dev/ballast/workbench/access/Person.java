package dev.ballast.workbench.access;

import dev.ballast.ledger.Stamp;
import dev.ballast.model.Names;
import dev.ballast.model.Refusal;
import dev.ballast.release.ThisBuild;
import java.time.Clock;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Who is using the workbench.
 *
 * @param issuer the identity provider that vouches for the subject; empty for the one user of a
 *     workbench without sign-in
 * @param roles by the id of each undertaking
 */
public record Person(String name, String issuer, String subject, Map<String, Set<Role>> roles) {
  public static final Person NOBODY = new Person("", "", "", Map.of());

  static final Person ALONE = new Person("The holder of the link", "", "", Map.of());

  /**
   * Each claim is an undertaking's id and a role, such as {@code example-life:preparer}. Other
   * claims are for other programs.
   */
  static Person signedIn(String name, String issuer, String subject, List<?> claims) {
    Map<String, Set<Role>> roles = new HashMap<>();
    for (Object claim : claims) {
      String[] parts = String.valueOf(claim).split(":", 2);
      Stream.of(Role.values())
          .filter(role -> parts.length == 2 && Names.of(role).equals(parts[1]))
          .forEach(
              role -> roles.computeIfAbsent(parts[0], id -> EnumSet.noneOf(Role.class)).add(role));
    }
    return new Person(name, issuer, subject, roles);
  }

  public boolean isAuthenticated() {
    return !issuer.isEmpty();
  }

  public Set<Role> rolesIn(String insurer) {
    return equals(ALONE) ? EnumSet.allOf(Role.class) : roles.getOrDefault(insurer, Set.of());
  }

  /** The declared name counts only where nobody is signed in. */
  public Stamp stamp(String declared, Clock clock) {
    if (isAuthenticated()) {
      return Stamp.signedIn(name, issuer, subject, clock, ThisBuild.release());
    }
    if (declared.codePoints().noneMatch(Character::isLetterOrDigit)) {
      throw new Refusal("Give your name. The ledger keeps it with the close.");
    }
    return Stamp.of(declared, clock, ThisBuild.release());
  }
}
