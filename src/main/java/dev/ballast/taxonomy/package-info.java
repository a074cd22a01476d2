/** EIOPA's templates as a catalogue, and a submission's facts laid out in their tables. */
@NullMarked
package dev.ballast.taxonomy;

import org.jspecify.annotations.NullMarked;
