/** The geometry of a plain bearing: its size, bore shape, tilt and oil feeds. Metres and radians. */
@NullMarked
package org.journalorbit.bearing;

import org.jspecify.annotations.NullMarked;
