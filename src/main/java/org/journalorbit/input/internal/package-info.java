/** Units, tables and case files. Not part of the API. */
@NullMarked
package org.journalorbit.input.internal;

import org.jspecify.annotations.NullMarked;
