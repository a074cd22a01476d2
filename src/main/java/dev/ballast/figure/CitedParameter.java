package dev.ballast.figure;

/**
 * A regime's parameter as a close used it.
 *
 * @param value as written in the regime file
 * @param mark how well the value is established, such as {@code text} or {@code recalled}
 * @param unconfirmed whether that mark means that no legal text or second source confirms the value
 */
public record CitedParameter(
    String name, String value, String source, String mark, boolean unconfirmed) {}
