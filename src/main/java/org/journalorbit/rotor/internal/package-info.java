/** Lateral dynamics of a shaft with discs on linear supports. Not part of the API. */
@NullMarked
package org.journalorbit.rotor.internal;

import org.jspecify.annotations.NullMarked;
