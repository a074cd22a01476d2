/** The VA through history, and the statistics that compare regimes. */
package dev.ballast.study.backtest;
