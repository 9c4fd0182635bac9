/** Solves the cases behind the reference values in the validation folder. Not part of the API. */
@NullMarked
package org.journalorbit.validation.internal;

import org.jspecify.annotations.NullMarked;
