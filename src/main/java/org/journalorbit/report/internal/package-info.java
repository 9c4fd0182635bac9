/** Results as text, JSON, CSV and HTML, and the folder that they go to. Not part of the API. */
@NullMarked
package org.journalorbit.report.internal;

import org.jspecify.annotations.NullMarked;
