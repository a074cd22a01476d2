package dev.ballast.facts;

/**
 * An adverse development cover on a line, which asks for the {@link Quantity#COVER_FACTOR}.
 *
 * @param reserves the undiscounted net claims provision
 * @param premium the additional premium
 */
public record ReserveCover(
    String line, double reserves, double attachment, double size, double share, double premium) {}
