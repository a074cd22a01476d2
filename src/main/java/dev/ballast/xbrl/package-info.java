/** Reads and writes XBRL instances. */
@NullMarked
package dev.ballast.xbrl;

import org.jspecify.annotations.NullMarked;
