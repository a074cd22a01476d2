package dev.ballast.valuation;

import dev.ballast.model.Contract;

/** The value that one derivative's terms give. All amounts are in the reporting currency. */
interface Pricer {
  double value(Prices prices);

  /** The amount that the contract is written on, at today's prices. */
  double notional();

  /**
   * Whether the terms leave out the agreed rate or price, so that they cannot give today's value.
   */
  default boolean lacksPrice() {
    return false;
  }

  /** 1 for an option that is held, -1 for one that is written, and 0 for any other contract. */
  default int optionSide() {
    return 0;
  }

  /** The terms as they would read if these prices were today's. */
  default Contract restated(Contract contract, Prices prices) {
    return contract;
  }

  /**
   * The terms on a later day: with any price that the market value implies, and with a new fixing
   * if the old one has run out.
   */
  default Contract aged(Contract contract, double years) {
    return contract;
  }

  /**
   * Passes on the payments that are due if forward rates come true. Options and futures have none.
   */
  default void payments(Payments.Receiver receiver) {}
}
