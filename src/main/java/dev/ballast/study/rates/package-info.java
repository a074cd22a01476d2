/** Mean-reverting factors: their prices, their fit, and correlated shocks to them. */
package dev.ballast.study.rates;
