package dev.ballast.figure;

/**
 * The person who prepared or approved a close. A name that was only declared has an empty issuer
 * and subject.
 *
 * @param issuer the identity provider that authenticated the person
 * @param subject the issuer's permanent id for the person
 */
public record Signatory(String name, String issuer, String subject) {
  public boolean isAuthenticated() {
    return !issuer.isEmpty();
  }

  /** {@code authenticated} or {@code declared}. */
  public String identity() {
    return isAuthenticated() ? "authenticated" : "declared";
  }

  /** For example, "Anna Rossi (declared)". */
  public String describe() {
    return "%s (%s)".formatted(name, isAuthenticated() ? "authenticated by " + issuer : identity());
  }
}
