package dev.ballast.facts;

import dev.ballast.model.IssuerType;

/**
 * Who owes the unrated exposures of a {@link Bucket}, or an {@link Exposure}.
 *
 * @param solvencyRatio an insurer's SCR ratio; 0 if it is not stated
 */
public record Issuer(IssuerType type, double solvencyRatio) {
  public static final Issuer UNSTATED = new Issuer(IssuerType.UNSTATED, 0);
}
