/**
 * Closes that are frozen, approved and replayed. What is stored must open for ever: keys and
 * migrations are only ever added.
 */
package dev.ballast.ledger;
