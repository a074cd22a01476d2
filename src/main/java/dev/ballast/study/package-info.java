/** What the four studies share: their input files, their sampling and their statistics. */
package dev.ballast.study;
