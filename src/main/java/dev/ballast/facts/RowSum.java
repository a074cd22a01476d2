package dev.ballast.facts;

/**
 * A row whose amount is the sum of other rows.
 *
 * @param rows how many rows add up to it; 0 if it is only called a total
 * @param chance the odds that the table has such a row by coincidence
 */
public record RowSum(
    String place, String at, double amount, int rows, double chance, boolean calledTotal) {}
