/** The library's front door: a {@link org.journalorbit.analysis.BearingCase} and its results. SI, with radians and kelvin. */
@NullMarked
package org.journalorbit.analysis;

import org.jspecify.annotations.NullMarked;
