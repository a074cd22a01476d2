/** The interpreter for EIOPA's validations. */
@NullMarked
package dev.ballast.validation;

import org.jspecify.annotations.NullMarked;
