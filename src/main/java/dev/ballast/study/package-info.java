/** What the four studies share: their result, their input files and their threads. */
package dev.ballast.study;
