package dev.ballast.facts;

/** Goes with the {@link Licence} of an undertaking that writes only reinsurance. */
public record ReinsuranceLicence(boolean captive) {}
