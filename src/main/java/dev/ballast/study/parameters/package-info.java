/** The standardised methods for undertaking-specific parameters of premium and reserve risk. */
package dev.ballast.study.parameters;
