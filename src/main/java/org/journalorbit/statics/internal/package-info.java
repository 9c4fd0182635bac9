/** Equilibrium under a constant load, and the stability of a rigid rotor. Not part of the API. */
@NullMarked
package org.journalorbit.statics.internal;

import org.jspecify.annotations.NullMarked;
