/** A whole case file and its results as values, shared by the readers, reports and studies. Not part of the API. */
@NullMarked
package org.journalorbit.analysis.internal;

import org.jspecify.annotations.NullMarked;
