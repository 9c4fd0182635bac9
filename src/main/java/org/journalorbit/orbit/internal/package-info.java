/** Newton's iteration on velocity, stepping through a cycle, and closing the orbit. Not part of the API. */
@NullMarked
package org.journalorbit.orbit.internal;

import org.jspecify.annotations.NullMarked;
