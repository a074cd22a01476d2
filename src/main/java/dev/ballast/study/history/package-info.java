/** Reference portfolios month by month, and the VA that a regime's rules give on them. */
package dev.ballast.study.history;
