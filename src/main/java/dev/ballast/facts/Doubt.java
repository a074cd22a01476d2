package dev.ballast.facts;

/**
 * A sign that a valid input is wrong. It bars filing until the input is mended, or the case accepts
 * it.
 *
 * @param place the name by which the case accepts it, such as an asset's id or a group
 * @param observation a sentence that says where the input is, and what is odd about it
 * @param advice the likely cause. It is said once for all the places that share it
 */
public record Doubt(String code, String place, String observation, String advice) {}
