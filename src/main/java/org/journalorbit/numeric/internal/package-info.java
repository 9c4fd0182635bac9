/** Splines, banded solvers and searches. Not part of the API. */
@NullMarked
package org.journalorbit.numeric.internal;

import org.jspecify.annotations.NullMarked;
