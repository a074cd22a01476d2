/** The value of a segregated fund's guarantees, after Gambaro, Casalini, Fusai and Ghilarducci. */
package dev.ballast.study.guarantees;
