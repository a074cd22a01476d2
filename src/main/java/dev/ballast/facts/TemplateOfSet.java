package dev.ballast.facts;

/**
 * A template of the set that is being filed. An ECB variant, such as SE.02.01, goes by EIOPA's
 * code.
 *
 * @param set {@code annual}, {@code quarterly} or {@code public}
 */
public record TemplateOfSet(String code, String set) {}
