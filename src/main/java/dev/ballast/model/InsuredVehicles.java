package dev.ballast.model;

/**
 * One row of the vehicles table: the vehicles that have one limit of motor liability.
 *
 * @param policyLimit infinite if the cover is unlimited
 * @param share the undertaking's share of them, which is below 1 for accepted reinsurance
 */
public record InsuredVehicles(double policyLimit, double count, double share) {}
