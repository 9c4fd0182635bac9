/** Periodic load diagrams. Newtons, and crank angles in radians. */
@NullMarked
package org.journalorbit.load;

import org.jspecify.annotations.NullMarked;
