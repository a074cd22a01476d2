/** What keeps the closes and packs of earlier releases checkable: tolerances and corrections. */
@NullMarked
package dev.ballast.release;

import org.jspecify.annotations.NullMarked;
