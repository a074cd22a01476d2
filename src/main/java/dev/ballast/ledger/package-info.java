/**
 * Closes that are frozen, approved and replayed. Stored data must stay readable for ever, so keys
 * and migrations are only ever added.
 */
package dev.ballast.ledger;
