/** The film interface, and the films that need no mesh along the shaft. Not part of the API. */
@NullMarked
package org.journalorbit.film.internal;

import org.jspecify.annotations.NullMarked;
