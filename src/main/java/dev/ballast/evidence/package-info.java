/**
 * The supervisor's evidence pack. Its outputs are a pure function of the sources that lie beside
 * them in the zip, so to verify a pack is to make it again.
 */
package dev.ballast.evidence;
