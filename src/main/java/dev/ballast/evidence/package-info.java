/**
 * The supervisor's evidence pack. Its outputs are a pure function of the sources that are in the
 * same zip, so a pack is verified by regenerating it.
 */
package dev.ballast.evidence;
