/** Balance sheets under simulated rates and spreads, with and without the VA. */
package dev.ballast.study.simulate;
